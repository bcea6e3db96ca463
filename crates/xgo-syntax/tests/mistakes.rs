//! The advice that `check` gives for everyday mistakes.

use serde::Deserialize;
use xgo_syntax::{
    Document, Language,
    check::{self, Fault, FileKind},
};

#[derive(Deserialize)]
struct Table {
    mistake: Vec<Row>,
}

#[derive(Deserialize)]
struct Row {
    code: String,
    fix: Option<String>,
    examples: Vec<[String; 2]>,
}

fn rows() -> Vec<Row> {
    toml::from_str::<Table>(include_str!("../src/languages/xgo/mistakes/mistakes.toml")).unwrap().mistake
}

fn faults(kind: FileKind, source: &str) -> Vec<Fault> {
    check::bytes_of_kind(Language::xgo(), kind, source.as_bytes()).unwrap()
}

fn places(source: &str) -> Vec<String> {
    faults(FileKind::Plain, source).iter().map(|fault| format!("{} {}", fault.start.line, fault.code)).collect()
}

#[test]
fn each_wrong_example_gets_one_fault_and_each_right_one_none() {
    for Row { code, fix, examples } in rows() {
        assert!(!examples.is_empty(), "a row for {code} has no example");
        for [wrong, right] in examples {
            assert_eq!(faults(FileKind::Plain, &right), [], "{right}");
            let saved = [wrong.clone(), format!("\u{FEFF}{wrong}\n"), format!("// é\n{wrong}\n").replace('\n', "\r\n")];
            for (source, kind) in saved.iter().flat_map(|it| [(it, FileKind::Plain), (it, FileKind::Class)]) {
                let found = faults(kind, source);
                assert_eq!(Vec::from_iter(found.iter().map(|it| it.code)), [&code], "{kind:?}: {source}");
                if fix.is_some() {
                    let help = found[0].help.as_deref().expect(source);
                    let mut document = Document::new(Language::xgo(), kind, source).unwrap();
                    document.edit(&found[0].fixes.first().expect(source).edits).unwrap();
                    assert_eq!(faults(kind, document.text()), [], "{source}");
                    assert!(right.lines().any(|line| help.ends_with(&format!("write `{}`", line.trim()))), "{help}");
                }
            }
        }
    }
}

#[test]
fn the_help_mends_every_mistake_of_the_line() {
    let expected = "\
a.xgo:1:1: error[while-loop]: XGo has no `while`
  |
1 | while 分数 < 3 or not done: # again
  | ^^^^^^
  |
  = help: every loop is written with `for`; \"or\" is written `||`; \"not\" is written `!`; a block starts with `{` at \
the end of its first line, and ends with `}` on a line of its own; write `for 分数 < 3 || !done {`
";
    let found = faults(FileKind::Plain, "while 分数 < 3 or not done: # again\n\tstep\n");
    assert_eq!(check::human("a.xgo", &found[0], false), expected);
}

#[test]
fn a_mistake_hides_no_other_fault() {
    let source = "while a {\n\tx := a and b\n\techo 1_\n}\nif b or '' {\n}\ns := \"\"\"it's\n\"\"\"\nvar 3 int\n";
    let expected = [
        "1 while-loop",
        "2 word-operator",
        "3 misplaced-separator",
        "5 word-operator",
        "5 empty-rune",
        "7 triple-quotes",
        "9 unexpected",
    ];
    assert_eq!(places(source), expected);
}

#[test]
fn of_several_bad_escapes_the_first_is_reported() {
    assert_eq!(places("x := \"\\uDC00 \\x4\"\n"), ["1 surrogate-half"]);
}

#[test]
fn a_pattern_sees_no_string_or_comment() {
    assert_eq!(places("x := \"a and b\" 2 // c ? d : e\n"), ["1 missing"]);
    assert_eq!(places("x := `\nwhile a {\n` 2\n"), ["3 missing"]);
}

#[test]
fn a_valid_line_that_looks_like_a_mistake_is_left_alone() {
    assert_eq!(places("while := 1\nand, not := 2, 3\necho and\ntry.load()\nx := 1 2\n"), ["5 unexpected"]);
    assert_eq!(faults(FileKind::Unknown, "while a {\n\tstep\n}\n"), []);
}

#[test]
fn a_lost_bracket_is_reported_where_the_indentation_ends_it() {
    for (source, line, opener) in [
        ("func f() {\n\tfor {\n\t\tstep\n\tstop\n}\n\nfunc g() {\n}\n", 3, "`{` on line 2"),
        ("onStart => {\n\tstep\n\nonClick => {\n\tstop\n}\n", 2, "`{` on line 1"),
        ("const (\n\ta = 1\n\tb = 2\n\nfunc f() {\n}\n", 3, "`(` on line 1"),
    ] {
        let found: Vec<_> =
            faults(FileKind::Class, source).into_iter().map(|it| (it.start.line, it.help.unwrap())).collect();
        let is_right = |(found, help): &(usize, String)| {
            *found == line && help.starts_with(&format!("the {opener} is not closed; insert"))
        };
        assert!(found.len() == 1 && is_right(&found[0]), "{source}");
    }
}

#[test]
fn one_broken_statement_gets_one_syntax_error() {
    assert_eq!(places("area(w int) (size int) {\n\treturn w\n}\nx := 1 2\n"), ["1 missing", "4 unexpected"]);
    assert_eq!(places("func f() {\n\tstep\n\t}\n}\n"), ["3 unexpected"]);
    assert_eq!(places("xs := []T{\n\t{1}\n\t{2},\n}\n"), ["2 missing"]);
}

#[test]
fn thousands_of_mistakes_are_each_reported() {
    for mistake in ["while a {\n\tstep\n}\n", "if a:\n\tstep\n", "<<<<<<< a\nb\n>>>>>>> c\n"] {
        assert_eq!(places(&mistake.repeat(2000)).len(), 2000, "{mistake}");
    }
}
