//! The fixes that `check` offers, and `--fix` and `--diff`.

mod process;

use std::fs;

use process::{folder_with, run, run_in};
use xgo_syntax::{Document, FileKind, Language, check};

fn document(language: &str, text: &str) -> Document {
    Document::new(Language::named(language).unwrap(), FileKind::Plain, text).unwrap()
}

/// The only error's line and code, the text after its first fix, and whether that fix is safe.
#[track_caller]
fn mended(language: &str, text: &str) -> (usize, &'static str, String, bool) {
    let broken = document(language, text);
    let [fault] = &check::document(&broken).unwrap()[..] else { panic!("{text}") };
    assert!((1..=3).contains(&fault.fixes.len()), "{text}: {fault:?}");
    let texts = fault.fixes.iter().map(|fix| {
        let mut copy = broken.clone();
        copy.edit(&fix.edits).unwrap();
        assert_eq!(check::document(&copy).unwrap(), [], "{text}");
        copy.text().to_owned()
    });
    (fault.start.line, fault.code, Vec::from_iter(texts).remove(0), fault.fixes[0].is_safe)
}

#[test]
fn a_slip_is_blamed_on_its_own_line_and_undone() {
    for (wrong, line, code, right) in [
        ("share := 5%\nsay share\n", 1, "missing", "share := 5\nsay share\n"),
        ("if a {\n\tb := c.\n}\n", 2, "missing", "if a {\n\tb := c\n}\n"),
        ("if a {\n\tdefer stop\n}\n", 2, "missing", "if a {\n\tdefer stop()\n}\n"),
        ("onKey KeyA {\n\tstep 1\n}\n", 1, "trailing-block", "onKey KeyA, => {\n\tstep 1\n}\n"),
        ("repeat 3 {\n\tstep 1\n}\n", 1, "trailing-block", "repeat 3, => {\n\tstep 1\n}\n"),
        ("get \"/\", ctx {\n\tshow ctx\n}\n", 1, "trailing-block", "get \"/\", ctx => {\n\tshow ctx\n}\n"),
        ("say len(xs, 2\n", 1, "missing", "say len(xs), 2\n"),
        ("say \"a\" 2\n", 1, "missing", "say \"a\", 2\n"),
        ("f(\"a:, b)\nb++\n", 1, "unclosed-string", "f(\"a:\", b)\nb++\n"),
        ("f(it's http://a\", 1)\n", 1, "unclosed-rune", "f(\"it's http://a\", 1)\n"),
        ("get \"http://a.example/p\n", 1, "unclosed-string", "get \"http://a.example/p\"\n"),
        ("println(\"a + b, 1)\n", 1, "unclosed-string", "println(\"a + b\", 1)\n"),
        ("a, b := 1, 2\nprintln(\"a + b, 1)\n", 2, "unclosed-string", "a, b := 1, 2\nprintln(\"a + b\", 1)\n"),
        ("b := f()\nprintln(\"Hi + b, 1)\n", 2, "unclosed-string", "b := f()\nprintln(\"Hi\" + b, 1)\n"),
        ("echo \"他说“好”\n", 1, "unclosed-string", "echo \"他说“好”\"\n"),
        (
            "m := [][]int{\n\t{\n\t\t1,\n\t,\n\t{\n\t\t2,\n\t},\n}\n",
            4,
            "missing",
            "m := [][]int{\n\t{\n\t\t1,\n\t},\n\t{\n\t\t2,\n\t},\n}\n",
        ),
        ("m := [\n\t[\n\t\t1,\n\t,\n]\n", 4, "missing", "m := [\n\t[\n\t\t1,\n\t],\n]\n"),
        ("xs := [1. 2]\n", 1, "unexpected", "xs := [1, 2]\n"),
        ("n =: 2\n", 1, "unexpected", "n := 2\n"),
        ("if a =! b {\n}\n", 1, "unexpected", "if a != b {\n}\n"),
        ("p := T{a: 1, b 2}\n", 1, "missing", "p := T{a: 1, b: 2}\n"),
        ("fro i in 1:3 {\n\tsay i\n}\n", 1, "misspelt-keyword", "for i in 1:3 {\n\tsay i\n}\n"),
        ("If a > 1 {\n\tstep\n}\n", 1, "keyword-case", "if a > 1 {\n\tstep\n}\n"),
        ("Import \"os\"\n\nfunc f() {\n}\n", 1, "keyword-case", "import \"os\"\n\nfunc f() {\n}\n"),
        ("func f()\n\tstep 1\n}\n", 1, "missing", "func f() {\n\tstep 1\n}\n"),
        ("if a {\n\tstep // on\n\t// more\n\nstop\n", 2, "missing", "if a {\n\tstep // on\n\t// more\n}\n\nstop\n"),
        ("if a // why\n{\n}\n", 2, "brace-on-next-line", "if a { // why\n}\n"),
        ("if a {\n}\nelse {\n}\n", 3, "unexpected", "if a {\n} else {\n}\n"),
        ("for n in xs\n\tsay n\n", 1, "missing", "for n in xs {\n\tsay n\n}\n"),
        ("m := {\"a\" = 1}\n", 1, "unexpected", "m := {\"a\" : 1}\n"),
        ("if not n > 3 {\n}\n", 1, "word-operator", "if !(n > 3) {\n}\n"),
        (
            "if a:\n\tif b:\n\t\tstep\nelse:\n\tstop\n",
            1,
            "colon-block",
            "if a {\n\tif b {\n\t\tstep\n\t}\n} else {\n\tstop\n}\n",
        ),
    ] {
        // In a long file, the search works on a section.
        let long = "var filler = 1\n".repeat(if wrong.contains("Import") { 0 } else { 300 });
        for (above, line_end) in [("", "\n"), ("\u{FEFF}", "\r\n"), (&long, "\n")] {
            let saved = |text: &str| format!("{above}{text}").replace('\n', line_end);
            let found = mended("xgo", &saved(wrong));
            assert_eq!(
                (found.0 - above.matches('\n').count(), found.1, found.2),
                (line, code, saved(right)),
                "{wrong}"
            );
        }
    }
}

#[test]
fn text_that_a_lost_backquote_turns_into_code_gets_no_fix() {
    let text = "a := `one\ntwo`\nb := `\nadd \"salt\" 2\nwhile it boils {\n`\necho a, b\n";
    for (lost, _) in text.match_indices('`').take(3) {
        let faults = check::document(&document("xgo", &[&text[..lost], &text[lost + 1..]].concat())).unwrap();
        let [fault] = &faults[..] else { panic!("{faults:?}") };
        assert_eq!((fault.code, fault.start.line, fault.fixes.len()), ("unclosed-string", 6, 0));
        assert!(fault.help.as_ref().unwrap().starts_with("a backquote may be missing on or above line 4"));
    }
    // A string that has just been opened hides no other error.
    let faults = check::document(&document("xgo", "say `a` 2\nb := `\n")).unwrap();
    assert_eq!(Vec::from_iter(faults.iter().map(|it| it.code)), ["missing", "unclosed-string"]);
}

#[test]
fn a_slip_inside_tpl_is_mended() {
    for (wrong, right) in
        [("a = (B | C\n", "a = (B | C)\n"), ("a = B => {\n\tn =: 1\n}\n", "a = B => {\n\tn := 1\n}\n")]
    {
        let literal = |rules| format!("g := tpl`\n{rules}`!\n");
        assert_eq!(mended("xgo", &literal(wrong)).2, literal(right));
    }
}

#[test]
fn each_wide_mark_gets_the_one_right_fix() {
    for (wrong, right) in [
        ("say \"好\"。", "say \"好\""),
        ("pen。down", "pen.down"),
        ("a := 【1，2】", "a := [1,2]"),
        ("say ‘你好，世界’, “a”", "say \"你好，世界\", \"a\""),
        ("n := 1 ／／ 你好，世界！", "n := 1 // 你好，世界！"),
        ("say \"他说“好”了”", "say \"他说“好”了\""),
        ("say（“a（b”） // ，", "say(\"a（b\") // ，"),
        ("if a ≥ 1 ｛\n\tstep\n｝", "if a >= 1 {\n\tstep\n}"),
        ("if a {\n\tstep\n｝", "if a {\n\tstep\n}"),
        ("li\u{200B}ves := 3", "lives := 3"),
    ] {
        let (_, code, text, is_safe) = mended("xgo", wrong);
        assert_eq!((code, text.as_str(), is_safe), ("stray-character", right, true));
    }
}

#[test]
fn no_fix_is_better_than_a_wrong_one() {
    for text in [
        "x := 1 2",
        "var 3 int",
        "n := 10 mod 3",
        "func select() {\n}",
        "func f(a int, b) int {\n}",
        "for i := 0; i < 3 {\n}",
        "while line = read() {\n\tstep\n}",
        "xs := [0] * 10",
        "while (line = read()) != \"\" {\n\tstep\n}",
        "function add(a, b) {\n\treturn a + b\n}",
        "n := a > b ? a : b",
    ] {
        let faults = check::document(&document("xgo", text)).unwrap();
        assert_eq!(Vec::from_iter(faults.iter().map(|fault| fault.fixes.len())), [0], "{text}");
    }
    assert!(!mended("xgo", "say f(a, b").3 && !mended("xgo", "say Good day to you").3);
}

#[test]
fn each_of_several_errors_has_its_own_fix() {
    let broken = document("xgo", "func f() {\n\tg(1,, 2)\n\tstep\n\tn =: 1\n}\nwhile a {\n\tstep\n}\n");
    let faults = check::document(&broken).unwrap();
    assert_eq!(Vec::from_iter(faults.iter().map(|fault| fault.start.line)), [2, 4, 6]);
    for fault in &faults {
        let mut copy = broken.clone();
        copy.edit(&fault.fixes[0].edits).unwrap();
        assert_eq!(check::document(&copy).unwrap().len(), 2);
    }
}

#[test]
fn the_users_text_in_a_help_is_not_renumbered() {
    let text = "\n\n\np := tpl`\na = INT => {\n\treturn f(\"see line 7\"\n}\n`\n";
    let help = check::document(&document("xgo", text)).unwrap().remove(0).help.unwrap();
    assert!(help.starts_with("the `(` on line 6 is not closed; write `return f(\"see line 7\")`"), "{help}");
}

#[cfg(all(feature = "gentee", feature = "berg", feature = "stack_lang"))]
#[test]
fn the_search_serves_every_language() {
    for (language, wrong, right) in [
        ("tpl", "a = (b | c\n", "a = (b | c)\n"),
        ("gentee", "run {\n  whlie a {\n    b++\n  }\n}\n", "run {\n  while a {\n    b++\n  }\n}\n"),
        ("berg", "f(a\n", "f(a)\n"),
        ("stack_lang", "[1 2]]\n", "[1 2]\n"),
    ] {
        assert_eq!(mended(language, wrong).2, right);
    }
}

#[test]
fn json_and_diff_show_the_fix() {
    let report: serde_json::Value = serde_json::from_str(&run("check --format json -", b"n =: 1\n").output).unwrap();
    let edits = serde_json::json!([{ "start_byte": 2, "end_byte": 4, "text": ":=" }]);
    let fix = serde_json::json!({ "title": "Replace `=:` with `:=`", "safe": true, "edits": edits });
    assert_eq!(report["faults"][0]["fixes"], serde_json::json!([fix]));

    let outcome = run("check --diff --stdin-filename a.xgo", b"n =: 1 // \x1b\nx := ''\n");
    assert_eq!(outcome.output, "--- a.xgo\n+++ a.xgo\n@@ -1,2 +1,2 @@\n-n =: 1 // ␛\n+n := 1 // ␛\n x := ''\n");
    assert!(outcome.code == Some(1) && outcome.errors.contains("errors without a safe fix: 1"));
    assert_eq!(run("check --fix -", b"").code, Some(2));
}

#[test]
fn fix_keeps_the_form_of_a_file_and_reports_what_is_left() {
    let many = "say（1）\n".repeat(3000);
    let folder =
        folder_with(&[("a.xgo", "\u{FEFF}if a {\r\n\tstep\r\n"), ("b.xgo", "n =: 1\nx := ''\n"), ("d.xgo", &many)]);
    let undecodable = b"n =: 1 // \xFF\n";
    fs::write(folder.path().join("c.xgo"), undecodable).unwrap();
    let read = || ["a.xgo", "b.xgo", "c.xgo", "d.xgo"].map(|name| fs::read(folder.path().join(name)).unwrap());
    let first = run_in(folder.path(), "check --fix --format short .");
    let plain = "say(1)\n".repeat(3000);
    let expected =
        ["\u{FEFF}if a {\r\n\tstep\r\n}\r\n".as_bytes(), b"n := 1\nx := ''\n", undecodable, plain.as_bytes()];
    assert_eq!((first.code, read()), (Some(1), expected.map(Vec::from)));
    assert!(first.output.contains("b.xgo:2:6: empty rune") && !first.output.contains("a.xgo"), "{}", first.output);

    let second = run_in(folder.path(), "check --fix --format short .");
    assert_eq!((second.output, second.errors, read()), (first.output, String::new(), expected.map(Vec::from)));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 4);
}

#[test]
fn a_file_that_changed_meanwhile_is_left_alone() {
    let folder = folder_with(&[("a.xgo", "n =: 2\n")]);
    let error = check::fix(document("xgo", "n =: 1\n")).unwrap().write(&folder.path().join("a.xgo")).unwrap_err();
    assert_eq!(error.to_string(), "it was changed by another program");
    assert_eq!(fs::read_to_string(folder.path().join("a.xgo")).unwrap(), "n =: 2\n");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn fix_keeps_the_mode_and_symbolic_links() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = folder_with(&[("a.xgo", "n =: 1\n"), ("notes.txt", "n =: 1\n")]);
    let path = |name| folder.path().join(name);
    fs::set_permissions(path("a.xgo"), fs::Permissions::from_mode(0o751)).unwrap();
    symlink("a.xgo", path("link.xgo")).unwrap();
    assert_eq!(run_in(folder.path(), "check --fix link.xgo a.xgo").code, Some(0));
    assert!(path("link.xgo").is_symlink() && fs::read(path("a.xgo")).unwrap() == b"n := 1\n");
    assert_eq!(path("a.xgo").metadata().unwrap().permissions().mode() & 0o777, 0o751);

    symlink("notes.txt", path("other.xgo")).unwrap();
    let outcome = run_in(folder.path(), "check --fix .");
    assert!(outcome.code == Some(2) && outcome.errors.contains("not fixed: it is a link to another kind of file"));
    assert_eq!(fs::read(path("notes.txt")).unwrap(), b"n =: 1\n");
}
