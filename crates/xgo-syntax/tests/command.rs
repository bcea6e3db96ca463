//! The command, run as a user runs it.

mod process;

use std::io::Write;

use process::{command, finish, folder_with, run, run_in, with_slashes};

#[test]
fn colour_is_off_in_a_pipe_and_under_no_color_unless_asked_for() {
    let coloured = "\x1b[35mreturn\x1b[0m\n";
    assert_eq!(run("highlight -", b"return\n").output, "return\n");
    assert_eq!(finish(command("highlight -").env("CLICOLOR_FORCE", "1"), b"return\n").output, coloured);
    let no_color = [("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")];
    assert_eq!(finish(command("highlight -").envs(no_color), b"return\n").output, "return\n");
    assert_eq!(finish(command("highlight --color always -").envs(no_color), b"return\n").output, coloured);
}

#[test]
fn highlight_prints_spans_as_json() {
    let expected = concat!(
        r#"{"spans":[{"start_byte":0,"end_byte":4,"capture":"function.builtin"},"#,
        r#"{"start_byte":4,"end_byte":5,"capture":null}]}"#,
        "\n",
    );
    assert_eq!(run("highlight --json -", b"echo\n").output, expected);
    assert_eq!(run("highlight --json -", b"").output, "{\"spans\":[]}\n");
}

#[test]
fn highlight_prints_a_fragment_or_a_page() {
    let folder = folder_with(&[("private/a.xgo", "echo 1")]);
    assert!(run_in(folder.path(), "highlight --html private/a.xgo").output.starts_with("<div class=\"highlight"));
    assert!(run_in(folder.path(), "highlight --standalone private/a.xgo").output.contains("<title>a.xgo</title>"));
}

#[test]
fn parse_prints_the_tree_and_exits_1_for_faults() {
    let expected = "\
(source_file [0, 0] - [0, 4]
  (expression_statement [0, 0] - [0, 4]
    (command_call [0, 0] - [0, 4]
      function: (identifier [0, 0] - [0, 2])
      arguments: (argument_list [0, 3] - [0, 4]
        (int_literal [0, 3] - [0, 4])))))
";
    let outcome = run("parse -", b"ls 1");
    assert_eq!((outcome.code, outcome.output.as_str()), (Some(0), expected));
    assert_eq!(run("parse -", b"ls 1_").code, Some(1));
    assert!(run("parse --lang tpl -", b"a = b").output.contains("rule"));
}

#[test]
fn marked_utf8_and_utf16_are_decoded() {
    let text = "echo \"é😀\"\n";
    let units = || "\u{FEFF}".encode_utf16().chain(text.encode_utf16());
    let little: Vec<u8> = units().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = units().flat_map(u16::to_be_bytes).collect();
    for bytes in [little, big, format!("\u{FEFF}{text}").into_bytes()] {
        assert_eq!(run("highlight -", &bytes).output, text);
        assert_eq!(run("parse -", &bytes).output, run("parse -", text.as_bytes()).output);
    }
}

#[test]
fn bytes_that_are_no_text_are_refused_with_cause_and_place() {
    for (bytes, message) in [
        (&b"a\n\xC3\xA9\xFF"[..], "invalid UTF-8 (byte 0xFF), at line 2, column 2"),
        (b"ab\0", "NUL byte, at line 1, column 3"),
        (b"\xFF\xFEa\0\0\xD8", "invalid UTF-16: a surrogate half, at line 1, column 2"),
        (b"\xFF\xFEa\0b", "invalid UTF-16: the last character is cut short, at line 1, column 2"),
        (b"\xFF\xFE\0\0", "saved as UTF-32, and must be UTF-8, at line 1, column 1"),
    ] {
        let outcome = run("highlight -", bytes);
        assert_eq!((outcome.code, outcome.errors), (Some(2), format!("xgo-syntax: <stdin>: {message}\n")));
    }
}

#[test]
fn a_closed_pipe_is_no_trouble() {
    let mut child = command("parse -").spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all("echo 1\n".repeat(5000).as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn check_walks_folders_in_order_and_honours_gitignore() {
    let bad = "x := ''";
    let folder = folder_with(&[
        ("src/z.xgo", bad),
        ("src/deep/B.gox", bad),
        ("src/a.spx", bad),
        ("src/good.xgo", "echo 1"),
        ("src/notes.txt", bad),
        ("src/tool", "#!/usr/bin/env -S xgo run\nx := ''"),
        ("src/out/made.xgo", bad),
        ("src/.gitignore", "out/"),
    ]);
    let outcome = run_in(folder.path(), "check --format short src src/z.xgo");
    let places = ["src/a.spx:1:6", "src/deep/B.gox:1:6", "src/tool:2:6", "src/z.xgo:1:6"];
    assert_eq!(with_slashes(&outcome.output), places.map(|place| format!("{place}: empty rune\n")).concat());
    assert_eq!(outcome.code, Some(1));
    assert_eq!(run_in(folder.path(), "check src/out/made.xgo").code, Some(1));
    assert_eq!(run_in(folder.path(), "check src/good.xgo").code, Some(0));
}

#[test]
fn an_unreadable_file_exits_2_and_does_not_stop_the_others() {
    let folder = folder_with(&[("b.xgo", "x := 1_")]);
    let outcome = run_in(folder.path(), "check --format json a.xgo b.xgo");
    let mut report: serde_json::Value = serde_json::from_str(&outcome.output).unwrap();
    assert!(report["unreadable"][0]["message"].take().as_str().unwrap().contains("os error 2"));
    let expected = serde_json::json!({
        "checked": 1,
        "faults": [{
            "file": "b.xgo", "line": 1, "column": 6, "end_line": 1, "end_column": 8, "start_byte": 5, "end_byte": 7,
            "code": "misplaced-separator",
            "message": "`_` must separate digits",
            "help": "put one `_` between two digits, as in `1_000`",
            "fixes": [],
        }],
        "warnings": [],
        "unreadable": [{ "file": "a.xgo", "message": null }],
    });
    assert_eq!((outcome.code, report), (Some(2), expected));
    assert!(outcome.errors.starts_with("xgo-syntax: a.xgo: "));
}

#[test]
fn a_wrong_call_exits_2() {
    for arguments in
        ["check", "check --format xml .", "parse --lang cobol -", "colour", "check --stdin-filename a.xgo ."]
    {
        assert_eq!(run(arguments, b"").code, Some(2), "{arguments}");
    }
}

const LATE_IMPORT: &str = "echo 1\nimport \"os\"\n";

#[test]
fn the_name_of_a_file_decides_how_strict_check_is() {
    let script = format!("#!/usr/bin/env xgo\n{LATE_IMPORT}");
    let folder = folder_with(&[("a.xgo", LATE_IMPORT), ("a.spx", LATE_IMPORT), ("a.go", LATE_IMPORT), ("a", &script)]);
    for (name, code) in [("a.xgo", 1), ("a.spx", 1), ("a.go", 0), ("a", 0)] {
        assert_eq!(run_in(folder.path(), &format!("check {name}")).code, Some(code), "{name}");
    }
    assert_eq!(run("check -", LATE_IMPORT.as_bytes()).code, Some(0));
}

#[test]
fn stdin_filename_gives_the_kind_the_language_and_the_name() {
    for (format, name) in
        [("human", "src/a.xgo:2:1: "), ("short", "src/a.xgo:2:1: "), ("json", r#""file":"src/a.xgo""#)]
    {
        let outcome = run(&format!("check --format {format} --stdin-filename src/a.xgo -"), LATE_IMPORT.as_bytes());
        assert!(outcome.code == Some(1) && outcome.output.contains(name), "{}", outcome.output);
    }
    assert_eq!(run("check --stdin-filename a.spx", b"forever {\n\tstep 1\n}\n").code, Some(0));
    assert_eq!(run("check --stdin-filename a.xgo", b"forever {\n\tstep 1\n}\n").code, Some(1));
    assert_eq!(run("check --stdin-filename a.xgo", b"x := 1 + 2\n").code, Some(0));
    #[cfg(feature = "berg")]
    assert_eq!(run("check --stdin-filename a.berg", b"x := `a`\n").code, Some(1));

    let folder = folder_with(&[("a.xgo", "x := ''")]);
    let mut both = command("check --format short --stdin-filename a.xgo - a.xgo");
    assert_eq!(finish(both.current_dir(folder.path()), LATE_IMPORT.as_bytes()).output.lines().count(), 2);
}

#[test]
fn cr_line_ends_get_a_warning() {
    for arguments in ["parse -", "highlight -", "highlight --json -"] {
        let outcome = run(arguments, b"// one\recho 2\r");
        assert!(outcome.errors.starts_with("xgo-syntax: <stdin>: warning: lines end in CR alone"), "{arguments}");
        assert!(outcome.code == Some(0) && !outcome.output.contains("warning"));
        assert_eq!(run(arguments, b"// one\r\necho 2\r\n").errors, "");
    }
    #[cfg(feature = "berg")]
    assert_eq!(run("parse --lang berg -", b"a\rb\r").errors, "");
}

#[cfg(unix)]
#[test]
fn an_interrupted_fix_leaves_whole_files_and_no_others() {
    use std::{fs, io::Read, os::unix::process::ExitStatusExt, process::Command};

    let (old, new) = ("f(a,, b)\n", "f(a, b)\n");
    // The reports of these names are more than a pipe holds, so the command cannot end before the signal.
    let names = Vec::from_iter((0..200).map(|number| format!("{0}/{0}/{number:0200}.xgo", "a".repeat(200))));
    for (signal, number) in [("INT", 2), ("TERM", 15)] {
        let folder = folder_with(&Vec::from_iter(names.iter().map(|name| (name.as_str(), old))));
        let mut child = command("check --fix .").current_dir(folder.path()).spawn().unwrap();
        child.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
        Command::new("sh").args(["-c", &format!("kill -{signal} {}", child.id())]).status().unwrap();
        assert_eq!(child.wait().unwrap().signal(), Some(number));
        let entries = fs::read_dir(folder.path().join(&names[0]).parent().unwrap()).unwrap();
        let texts = Vec::from_iter(entries.map(|entry| fs::read_to_string(entry.unwrap().path()).unwrap()));
        assert!(texts.len() == names.len() && texts.iter().all(|text| text == old || text == new));
    }
}

#[test]
fn in_a_diff_a_tab_ends_a_name_that_has_a_space() {
    let folder = folder_with(&[("my game.xgo", "f(a,, b)\n")]);
    let diff = with_slashes(&run_in(folder.path(), "check --diff .").output);
    assert!(diff.starts_with("--- ./my game.xgo\t\n+++ ./my game.xgo\t\n@@"), "{diff}");
}

#[test]
fn an_error_has_the_same_message_in_the_middle_of_a_long_text() {
    for line in ["x := add(a, [1", "x := a +* )", "if a > {", "f(a b)"] {
        for (open, other, close) in [("onStart => {\n", "\tstep 1, f(2)\n", "}\n"), ("", "func f() {}\n", "")] {
            let [short, long] = [2, 1000].map(|count| {
                let (others, inner) = (other.repeat(count), format!("\t{line}\n\tstep 1\n"));
                let inner = if open.is_empty() { format!("func g() {{\n{inner}}}\n") } else { inner };
                let output =
                    run("check --format short -", format!("{open}{others}{inner}{others}{close}").as_bytes()).output;
                output.splitn(3, ':').nth(2).unwrap().replace(|it: char| it.is_ascii_digit(), "")
            });
            assert_eq!(short, long, "{line}");
        }
    }
}
