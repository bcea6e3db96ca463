#![cfg(feature = "stack_lang")]

use std::path::Path;

use xgo_syntax::{Language, check, highlight};

fn stack_lang() -> &'static Language {
    Language::named("stack_lang").unwrap()
}

fn faults(source: &str) -> Vec<check::Fault> {
    check::bytes(stack_lang(), source.as_bytes()).unwrap()
}

/// Each source, set between good lines, has one fault: on the marked text, with these words.
#[track_caller]
fn assert_causes(cases: &[(&str, &str, &str)]) {
    for &(source, marked, message) in cases {
        let program = format!("1 dup\n{source}\n2 *\n");
        let faults = faults(&program);
        let found: Vec<_> = faults.iter().map(|it| (it.start.line, &program[it.range.clone()], &*it.message)).collect();
        assert_eq!(found, [(2, marked, message)], "{source}");
    }
}

#[track_caller]
fn assert_whole(cases: &[(&str, &str)]) {
    assert_causes(&cases.iter().map(|&(source, message)| (source, source, message)).collect::<Vec<_>>());
}

#[test]
fn is_known_by_extension_and_by_shebang() {
    assert_eq!(Language::detect(Path::new("a.stack"), b""), stack_lang());
    assert_eq!(Language::detect(Path::new("a"), b"#!/usr/bin/env stack_lang\n"), stack_lang());
}

#[test]
fn is_highlighted() {
    let html = highlight::html_fragment(stack_lang(), "7 ::days const").unwrap();
    assert!(html.contains(r#"<span class="pl-k">const</span>"#), "{html}");
}

#[test]
fn numbers() {
    assert_whole(&[
        ("0x", "hexadecimal number has no digits"),
        ("0b_", "binary number has no digits"),
        ("0b102", "invalid digit `2` in binary number"),
        ("-0o8", "invalid digit `8` in octal number"),
        ("0xfg:u8", "invalid digit `g` in hexadecimal number"),
        ("2é", "invalid digit `é` in decimal number"),
        ("3eggs", "invalid digit `e` in decimal number"),
        ("0XFF", "base prefix `0X` is in upper case"),
        ("1e5", "a number cannot have an exponent"),
        ("2.5E-3", "a number cannot have an exponent"),
        ("0x1.8", "hexadecimal number cannot have a point"),
        ("1.2.3", "number has more than one point"),
        ("1.", "a point needs a digit on each side"),
        ("-.5", "a point needs a digit on each side"),
        ("1__0", "`_` must separate digits"),
        ("1_.5", "`_` must separate digits"),
        ("0x_1", "`_` must separate digits"),
    ]);
}

#[test]
fn chars() {
    assert_whole(&[
        ("''", "empty char"),
        ("'ab'", "too many characters in char"),
        (r"'\n\x41'", "too many characters in char"),
        ("'e\u{301}'", "too many characters in char"),
        ("'a", "char is not closed: missing `'`"),
        (r"'\'", "char is not closed: missing `'`"),
        (r"'\", "nothing follows this backslash"),
    ]);
}

#[test]
fn escapes_in_chars_and_strings() {
    const BRACES: &str = r"`\u` needs one to six hexadecimal digits in braces";
    for (escape, message) in [
        (r"\a", r"unknown escape `\a`"),
        (r"\é", r"unknown escape `\é`"),
        (r"\x", "too few hexadecimal digits: this escape needs 2"),
        (r"\x4", "too few hexadecimal digits: this escape needs 2"),
        (r"\u", BRACES),
        (r"\u{}", BRACES),
        (r"\u{41", BRACES),
        (r"\u{4G}", BRACES),
        (r"\u{0000041}", BRACES),
        (r"\u{FFFFFFFFF}", BRACES),
        (r"\u{DFFF}", "escape is a surrogate half, which is not a character"),
        (r"\u{110000}", "invalid Unicode code point: the last one is 10FFFF"),
    ] {
        assert_whole(&[(&format!("'{escape}'"), message)]);
        assert_causes(&[(&format!("\"a{escape}\""), escape, message)]);
    }
}

#[test]
fn a_code_point_is_good_exactly_where_rust_has_a_char() {
    let edges = [0_u32, 0xF, 0xFF, 0xFFF, 0xCFFF, 0xD7FF, 0xDFFF, 0xFFFF, 0xF_FFFF, 0x10_FFFF];
    for value in edges.into_iter().flat_map(|edge| [edge, edge + 1]) {
        for width in 1..=6 {
            let source = format!("'\\u{{{value:0width$x}}}' \"\\u{{{value:0width$X}}}\"");
            assert_eq!(faults(&source).len(), if char::from_u32(value).is_some() { 0 } else { 2 }, "{source}");
        }
    }
}

#[test]
fn an_open_string() {
    assert_whole(&[("\"open", "string is not closed: missing `\"`")]);
}

#[test]
fn names() {
    assert_whole(&[
        ("a#b", "a name cannot contain `#`"),
        ("::a.b", "a name cannot contain `.`"),
        (":::a", "a name cannot contain `:`"),
        ("a\u{A0}b", "a name cannot contain U+00A0"),
        ("A::b::c", "a name can have only one `::`"),
        ("::9", "a name cannot start with a digit"),
        ("::", "`::` must be directly followed by a name"),
        ("Math::", "`::` must be directly followed by a name"),
    ]);
}

#[test]
fn types() {
    assert_causes(&[
        ("1: i32", ":", "`:` must be directly followed by a type"),
        ("[1 :]", ":", "`:` must be directly followed by a type"),
        ("1:32", ":32", "a name cannot start with a digit"),
        ("[1 :a.b]", ":a.b", "a name cannot contain `.`"),
    ]);
}

#[test]
fn definitions() {
    assert_causes(&[("1 one const", "const", "`const` must follow `::name`")]);
    let codes = |source| faults(source).iter().map(|fault| fault.code).collect::<Vec<_>>();
    assert_eq!(codes("// first\n::one const"), ["missing-value"]);
    assert_eq!(codes("1 1 + ::two const { ::any const }"), [""; 0]);
}

#[test]
fn marks() {
    assert_causes(&[("[1, 2]", ",", "unexpected character `,`"), ("1 .", ".", "unexpected character `.`")]);
}

#[test]
fn brackets() {
    for (source, bracket) in [("[1 2", "`]`"), ("{1", "`}`"), ("1 ]", "`]`")] {
        assert!(faults(source)[0].message.contains(bracket), "{source}");
    }
}

#[test]
fn names_after_values_never_fork_the_parser() {
    // Forks here would make the time grow with the square of the length.
    let mut parser = stack_lang().parser();
    let (sender, log) = std::sync::mpsc::channel();
    parser.set_logger(Some(Box::new(move |_, line| sender.send(line.to_owned()).unwrap())));
    parser.parse("{1} ::a 2 ::b ::c ::d 3 ::e const", None).unwrap();
    let steps: Vec<_> = log.try_iter().filter(|line| line.contains("version_count:")).collect();
    assert!(!steps.is_empty());
    assert!(steps.iter().all(|step| step.contains("version_count:1,")), "{steps:?}");
}
