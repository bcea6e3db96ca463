#![cfg(feature = "gentee")]

mod common;

use std::path::Path;

use xgo_syntax::{Language, check, highlight};

fn gentee() -> &'static Language {
    Language::named("gentee").unwrap()
}

#[track_caller]
fn assert_only_fault(program: &str, line: usize, marked: &str, message: &str) {
    let faults = check::bytes(gentee(), program.as_bytes()).unwrap();
    let found: Vec<_> = faults.iter().map(|it| (it.start.line, &program[it.range.clone()], &*it.message)).collect();
    assert_eq!(found, [(line, marked, message)], "{program}");
}

/// Each statement, set between good lines, has one fault: on the marked text, with these words.
#[track_caller]
fn assert_causes(cases: &[(&str, &str, &str)]) {
    for &(statement, marked, message) in cases {
        assert_only_fault(&format!("run {{\n  int a = 1\n  {statement}\n  Print(a)\n}}\n"), 3, marked, message);
    }
}

#[track_caller]
fn assert_literals(cases: &[(&str, &str)]) {
    for &(literal, message) in cases {
        assert_causes(&[(&format!("a = {literal}"), literal, message)]);
    }
}

#[test]
fn is_known_by_extension_and_by_shebang() {
    assert_eq!(Language::detect(Path::new("a.g"), b""), gentee());
    assert_eq!(Language::detect(Path::new("a"), b"#!/usr/local/bin/gentee\n"), gentee());
}

#[test]
fn is_highlighted() {
    let html = highlight::html_fragment(gentee(), "run : return 7").unwrap();
    assert!(html.contains(r#"<span class="pl-k">run</span>"#), "{html}");
}

#[test]
fn line_ends_of_windows_change_nothing() {
    let example = common::examples(gentee()).remove(0).replace('\n', "\r\n");
    assert_eq!(check::bytes(gentee(), example.as_bytes()).unwrap(), []);
}

#[test]
fn an_edit_far_after_a_node_can_change_it() {
    for (before, removed, inserted) in [
        ("run {\n  if a {}\n\n  elsa {}\n}", "elsa", "else"),
        ("run {\n  switch a\n  case 1 : b\n  // c\n  fault : d\n}", "fault", "default"),
        ("run { a = b + origin.width() }", "()", ""),
        ("run { a = #key.part() }", "()", ""),
    ] {
        let start = before.find(removed).unwrap();
        common::assert_reparsed(gentee(), before, start..start + removed.len(), inserted);
    }
}

#[test]
fn numbers() {
    assert_literals(&[
        ("089", "invalid digit `8` in octal number"),
        ("0x", "hexadecimal number has no digits"),
        ("0xFG", "invalid digit `G` in hexadecimal number"),
        ("1_000", "a number cannot contain `_`"),
        ("12ab", "invalid digit `a` in decimal number"),
        ("7.f", "invalid digit `f` in decimal number"),
        ("1e3x", "invalid digit `x` in decimal number"),
        ("1e", "exponent has no digits"),
        ("2.5e+", "exponent has no digits"),
        ("0e1", "a lone `0` cannot have an exponent"),
        ("01.5", "octal number cannot have a point"),
        ("9223372036854775808", "number is too large for `int`, which has 64 bits"),
        ("0x8000000000000000", "number is too large for `int`, which has 64 bits"),
        ("1e309", "number is too large for `float`, which has 64 bits"),
    ]);
}

#[test]
fn the_largest_numbers_fit() {
    let program = "run { Print(9223372036854775807, 0x7fffffffffffffff, 0777, 0, 00, 1e308, 234.e-2, 5.) }";
    assert_eq!(check::bytes(gentee(), program.as_bytes()).unwrap(), []);
}

#[test]
fn chars() {
    assert_literals(&[
        ("''", "empty char"),
        ("'ab'", "too many characters in char"),
        (r#"'\"\''"#, "too many characters in char"),
        ("'a", "char is not closed: missing `'`"),
        (r#"'"'"#, "`\"` needs a backslash in a char"),
        (r"'\q'", r"unknown escape `\q`"),
        (r"'\uD800'", "escape is a surrogate half, which is no character"),
    ]);
}

#[test]
fn strings() {
    assert_literals(&[
        ("\"open", "string is not closed: missing `\"`"),
        ("`open", "string is not closed: missing backquote"),
    ]);
    assert_causes(&[
        (r#"Print("a\$")"#, r"\$", r"unknown escape `\$`"),
        (r#"Print("\x4")"#, r"\x4", "too few hexadecimal digits: this escape needs 2"),
        (r#"Print("\400")"#, r"\400", "octal escape over 255"),
        ("Print(`${a + 1}`)", "${a + 1}", "`${...}` must hold the name of an environment variable"),
    ]);
}

#[test]
fn names() {
    assert_causes(&[
        ("int _b = 1", "_b", "a name must start with a letter"),
        ("int MAX = 1", "MAX", "only a constant can have a name in capitals"),
        ("str file = ``", "file", "`file` is the name of a type"),
        ("a = list[0].size", ".size", "a field must directly follow a variable's name"),
    ]);
    assert_only_fault("const { low = 1 }\n", 1, "low", "the name of a constant must be in capitals");
    assert_only_fault("const IOTA { A b }\n", 1, "b", "the name of a constant must be in capitals");
}

#[test]
fn lines_and_blocks() {
    assert_causes(&[
        ("if a : while b : c", ":", "only one `:` in a line can open a block"),
        ("if a { int b }", "", "missing line end after a variable without a value"),
        ("Print(a", "", "missing `)`"),
    ]);
    assert_only_fault("run : $ pwd", 1, "", "missing line end after a `$` command");
    assert_only_fault("run {}\n/* a\nb\n", 2, "/*", "comment is not closed: missing `*/`");
    assert_only_fault("###\nrun {}\n", 1, "###", "header is not closed: missing `###`");
}
