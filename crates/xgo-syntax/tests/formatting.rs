//! Formatting: the style, the command and the server.

mod client;
mod process;

use std::fs;

use client::{Client, position, range};
use process::{folder_with, run, run_in, with_slashes};
use serde_json::{Value, json};
use xgo_syntax::{
    Document, Edit, FileKind, Language,
    format::{self, Formatted, Refusal},
};

fn try_format(text: &str, options: &format::Options) -> Result<Formatted, Refusal> {
    format::run(&Document::new(Language::xgo(), FileKind::Plain, text).unwrap(), options)
}

#[track_caller]
fn formatted(text: &str) -> String {
    try_format(text, &format::Options::default()).unwrap().new
}

/// A case is a line `=== title`, the source, a line `---`, and the result.
fn assert_cases(cases: &str) {
    for case in cases.replace("\r\n", "\n").split("=== ").skip(1) {
        let (title, texts) = case.split_once('\n').unwrap();
        let (source, expected) = texts.split_once("---\n").unwrap();
        assert_eq!(formatted(source), expected, "{title}");
        assert_eq!(formatted(expected), expected, "{title}, again");
        assert_eq!(formatted(&source.replace('\n', "\r\n")), expected.replace('\n', "\r\n"), "{title}, with CRLF");
    }
}

/// The results in this file are those of `xgo fmt` at commit 359fef55.
#[test]
fn the_style_is_that_of_xgo_fmt() {
    assert_cases(include_str!("formatting/as_xgo_fmt.txt"));
}

#[test]
fn what_xgo_fmt_refuses_or_damages_is_formatted_too() {
    assert_cases(include_str!("formatting/beyond_xgo_fmt.txt"));
}

#[test]
fn the_mark_and_the_first_line_end_are_kept() {
    assert_eq!(formatted("\u{FEFF}a:=1 // x \r\nb:=`\n`\n"), "\u{FEFF}a := 1 // x\r\nb := `\n`\r\n");
    assert_eq!(formatted("a:=1\nb:=2\r\n"), "a := 1\nb := 2\n");
    assert_eq!(formatted(""), "\n");
    assert_eq!(formatted("\n\n// only this"), "// only this\n");
}

/// The compiler takes the line after a bare `#` for a part of the comment.
#[test]
fn an_empty_comment_keeps_one_space() {
    assert_eq!(formatted("#   \necho 1\n"), "# \necho 1\n");
}

#[test]
fn a_layout_that_calls_for_another_is_finished_in_one_run() {
    assert_eq!(formatted("f(x => {a}, 1,\n)"), formatted(&formatted("f(x => {a}, 1,\n)")));
    assert_eq!(formatted("f(a, // why\n)\n"), "f(a) // why\n");
}

#[test]
fn deep_nesting_needs_no_deep_stack() {
    let nested = |open: &str, close: &str, depth| format!("x := {}a{}\n", open.repeat(depth), close.repeat(depth));
    let work = move || {
        assert_eq!(formatted(&nested("( ", " )", 9000)), "x := (a)\n");
        assert_eq!(formatted(&nested("[ ", " ]", 9000)), nested("[", "]", 9000));
        assert_eq!(formatted(&nested("f( ", " )", 4000)), nested("f(", ")", 4000));
        assert_eq!(formatted(&nested("", "+b", 9000)), nested("", " + b", 9000));
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn errors_are_refused_even_where_the_tree_has_none() {
    for text in ["f(a", "x:=4__2", "echo  \"\\k\"", "a.b:=1", "a  /* open", "func() {}"] {
        let Err(Refusal::SyntaxErrors(faults)) = try_format(text, &format::Options::default()) else {
            panic!("{text}")
        };
        assert_eq!(faults.len(), 1, "{text}");
    }
    assert_eq!(formatted("echo  unknownName"), "echo unknownName\n");
}

#[test]
fn the_edits_touch_no_word_that_stays() {
    let edits = try_format("if (a){  // why\r\n\r\n\r\nb;c}", &format::Options::default()).unwrap().edits();
    let expected = [(3..4, ""), (5..6, " "), (8..9, ""), (17..19, ""), (21..21, "\t"), (22..23, "\r\n\t")];
    assert_eq!(edits[..6], expected.map(|(range, text)| Edit::new(range, text)));
}

#[test]
fn a_range_grows_to_whole_statements() {
    let text = "a:=1\nif ok{\nb:=f(1,\n2)\nc:=3\n}\nd:=4\n";
    let in_range = |from: &str, length: usize| {
        let (mut options, start) = (format::Options::default(), text.find(from).unwrap());
        options.range = Some(start..start + length);
        try_format(text, &options).unwrap().new
    };
    assert_eq!(in_range("a:=", 5), text.replace("a:=", "a := "));
    assert_eq!(in_range("2)", 0), "a:=1\nif ok{\n\tb := f(1,\n\t\t2)\nc:=3\n}\nd:=4\n");
    assert_eq!(in_range("ok", 1), "a:=1\nif ok {\n\tb := f(1,\n\t\t2)\n\tc := 3\n}\nd:=4\n");
    assert_eq!(in_range("d:=", 999), text.replace("d:=", "d := "));
}

#[test]
fn the_command_formats_xgo_and_leaves_the_rest() {
    let others = [
        ("bad.xgo", "f(a  "),
        ("lib.go", "package  a"),
        ("b.g", "run  {}"),
        (".hidden.xgo", "a:=1"),
        ("notes.md", "#  a "),
    ];
    let folder = folder_with(&[&others[..], &[("game/Cat.spx", "step  1"), ("right.xgo", "a := 1\n")]].concat());
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    let modified = || fs::metadata(folder.path().join("right.xgo")).unwrap().modified().unwrap();
    let before = modified();

    let outcome = run_in(folder.path(), "fmt .");
    assert_eq!((outcome.code, outcome.output.as_str()), (Some(1), ""));
    assert!(outcome.errors.contains("missing `)`") && outcome.errors.contains("bad.xgo: not formatted"));
    assert_eq!((read("game/Cat.spx").as_str(), modified()), ("step 1\n", before));

    let outcome = run_in(folder.path(), "fmt lib.go b.g notes.md");
    assert_eq!((outcome.code, outcome.errors.matches("only XGo is formatted").count()), (Some(0), 3));
    others.iter().for_each(|(name, text)| assert_eq!(read(name), *text));

    assert_eq!(run_in(folder.path(), "fmt --lang xgo lib.go notes.md").code, Some(0));
    assert_eq!([read("lib.go"), read("notes.md")], ["package  a", "#  a\n"]);
    assert_eq!(run_in(folder.path(), "fmt missing.xgo").code, Some(2));
}

#[test]
fn check_and_diff_change_nothing() {
    let folder = folder_with(&[("game/a.xgo", "a:=1\n"), ("game/b.xgo", "b := 2\n")]);
    let listed = run_in(folder.path(), "fmt --check game");
    assert_eq!((listed.code, with_slashes(&listed.output).as_str()), (Some(1), "game/a.xgo\n"));
    let shown = run_in(folder.path(), "fmt --diff game");
    let diff = "--- game/a.xgo\n+++ game/a.xgo\n@@ -1 +1 @@\n-a:=1\n+a := 1\n";
    assert_eq!((shown.code, with_slashes(&shown.output).as_str()), (Some(1), diff));
    assert_eq!(fs::read_to_string(folder.path().join("game/a.xgo")).unwrap(), "a:=1\n");
    let clean = run_in(folder.path(), "fmt --check game/b.xgo");
    assert_eq!((clean.code, clean.output + &clean.errors), (Some(0), String::new()));
}

#[test]
fn standard_input_is_filtered() {
    for (arguments, input, code, output, error) in [
        ("fmt -", &b"a:=1"[..], 0, "a := 1\n", ""),
        ("fmt -", b"a := \"\x1b[1m\"\n", 0, "a := \"\x1b[1m\"\n", ""),
        ("fmt --stdin-filename Cat.spx", b"step  1", 0, "step 1\n", ""),
        ("fmt --check - --stdin-filename Cat.spx", b"step  1", 1, "Cat.spx\n", ""),
        ("fmt - --stdin-filename a.go", b"package  a", 0, "package  a", "only XGo"),
        ("fmt - --stdin-filename Cat.spx", b"f(a", 1, "", "Cat.spx:1:4"),
        ("fmt -", b"a:=\"\xE9\"", 1, "", "UTF-8"),
        ("fmt -", b"a:=\"\0\"", 1, "", "NUL"),
        ("fmt -", b"// a\rb:=1\rc:=2\r", 1, "", "CR alone"),
        ("fmt - a.xgo", b"", 2, "", "cannot be combined"),
        ("fmt a.xgo --stdin-filename b.xgo", b"", 2, "", "must be -"),
    ] {
        let outcome = run(arguments, input);
        assert_eq!((outcome.code, outcome.output.as_str()), (Some(code), output), "{arguments}: {}", outcome.errors);
        assert!(outcome.errors.contains(error) && outcome.errors.is_empty() == error.is_empty(), "{}", outcome.errors);
    }
}

#[test]
fn a_read_only_file_stays_and_the_others_are_formatted() {
    let folder = folder_with(&[("a.xgo", "a:=1"), ("b.xgo", "b:=2")]);
    let mut permissions = fs::metadata(folder.path().join("a.xgo")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(folder.path().join("a.xgo"), permissions).unwrap();
    let outcome = run_in(folder.path(), "fmt .");
    assert!(outcome.code == Some(2) && outcome.errors.contains("read-only"), "{}", outcome.errors);
    assert_eq!(
        ["a.xgo", "b.xgo"].map(|name| fs::read_to_string(folder.path().join(name)).unwrap()),
        ["a:=1", "b := 2\n"]
    );
}

#[test]
fn the_server_answers_with_small_edits() {
    const URI: &str = "untitled:Untitled-1";
    let mut client = Client::start(env!("CARGO_BIN_EXE_xgo-syntax"), json!({ "capabilities": {} }));
    let mut request = json!({ "textDocument": { "uri": URI }, "options": { "tabSize": 2, "insertSpaces": true } });
    let edit = |place, text| json!({ "range": range(place), "newText": text });
    client.open(URI, "xgo", "if ok {\r\nsay \"😀\",a\r\nstep  1\r\n}\r\n");
    let edits = [edit([1, 0, 0], "\t"), edit([1, 9, 9], " "), edit([2, 0, 0], "\t"), edit([2, 5, 6], "")];
    assert_eq!(client.ask("textDocument/formatting", request.clone()), json!(edits));
    request["range"] = json!({ "start": position(2, 1), "end": position(3, 0) });
    assert_eq!(client.ask("textDocument/rangeFormatting", request.clone()), json!(edits[2..]));

    for (language, text) in [("xgo", "f(a  "), ("gentee", "run  {}")] {
        client.open(URI, language, text);
        assert_eq!(client.ask("textDocument/formatting", request.clone()), Value::Null);
    }
}
