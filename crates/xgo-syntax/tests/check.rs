//! The faults that `check` finds in XGo, and how it shows them.

use xgo_syntax::{Error, Language, Position, check, source, tree};

fn faults(source: impl AsRef<[u8]>) -> Vec<check::Fault> {
    check::bytes(Language::xgo(), source.as_ref()).unwrap()
}

fn lines(source: impl AsRef<[u8]>) -> Vec<String> {
    faults(source).iter().map(|fault| check::short("", fault)[1..].to_owned()).collect()
}

#[test]
fn a_malformed_literal_is_marked_exactly_and_its_cause_named() {
    for (literal, marked, message) in [
        ("1__0", "1__0", "`_` must separate digits"),
        ("2.5e_3i", "2.5e_3i", "`_` must separate digits"),
        ("0x", "0x", "hexadecimal number has no digits"),
        ("019", "019", "invalid digit `9` in octal number"),
        ("0b1.0", "0b1.0", "binary number cannot have a point"),
        ("3e+", "3e+", "exponent has no digits"),
        ("0o7e1", "0o7e1", "`e` exponent needs a decimal number"),
        ("3p1", "3p1", "`p` exponent needs a hexadecimal number"),
        ("0x2.8e-1", "0x2.8e-1", "hexadecimal number with a point needs a `p` exponent"),
        ("''", "''", "empty rune"),
        ("'hi'", "'hi'", "too many characters in rune"),
        ("'h", "'h", "rune is not closed: missing `'`"),
        (r"'\777'", r"'\777'", "octal escape over 255"),
        (r#""C:\dir""#, r"\d", r"unknown escape `\d`"),
        (r#""a\x4z""#, r"\x4", "too few hexadecimal digits: this escape needs 2"),
        (r#""\uDC00""#, r"\uDC00", "escape is a surrogate half, which is not a character"),
        (r#"c"\U00200000""#, r"\U00200000", "invalid Unicode code point: the last one is 10FFFF"),
        ("\"open", "\"open", "string is not closed: missing `\"`"),
        ("`open", "`open\n", "raw string is not closed: missing backquote"),
        ("1 /* open", "/*", "comment is not closed: missing `*/`"),
        (r#""${a""#, "${a", "`${` is not closed: missing `}`"),
        (r#""${} b""#, "${}", "`${...}` must contain one expression"),
        ("`${/}\nb`", "${/}", "`${...}` must contain one expression"),
        ("`${#a}\nb`", "${#a}", "a comment in `${...}` hides the closing `}`"),
        (r#""${f(\"a\")}""#, r#"${f(\"a\")}"#, r#"`${...}` cannot contain `\"`"#),
        (r#""${a} $b""#, "$", "lone `$` in a string that also has `${` or `$$`"),
    ] {
        let source = format!("x := {literal}\n");
        let found: Vec<_> = faults(&source).into_iter().map(|fault| (&source[fault.range], fault.message)).collect();
        assert_eq!(found, [(marked, message.to_owned())]);
    }
}

#[test]
fn a_dollar_that_the_compiler_takes_is_no_fault() {
    assert_eq!(lines(r#"echo "$5 or $6", "${price}$", "$$${", `$a`"#), [""; 0]);
}

#[test]
fn a_syntax_error_has_its_place_and_cause() {
    for (source, expected) in [
        ("greet(name\necho 1\n", "1:11: missing `)`"),
        ("xs := [1, 2\nys := 3\n", "1:12: missing `]`"),
        ("if ok {\n\techo 1\n", "2:8: missing `}`"),
        ("echo 1)\n", "1:7: `)` has no matching opening bracket"),
        ("x := f(a b)\n", "1:9: missing `,` before `b`"),
        ("f(1,\n\t2\n)\n", "2:3: missing `,` at the end of the line"),
        ("x := 1 +\n", "1:9: missing a value after `+`"),
        ("x := := 2\n", "1:6: expected a value, found `:=`"),
        ("var 3 int\n", "1:5: expected a name, found `3`"),
        ("a := 1 b := 2\n", "1:8: unexpected `b`"),
        ("if a {\n}\nelse {\n}\n", "3:1: `else` must be on the line of the `}` before it"),
        ("if a\n{\n}\n", "2:1: `{` must be at the end of the line above"),
        ("func f()\n{\n}\n", "2:1: `{` must be at the end of the line above"),
        ("a.b := 1\n", "1:1: only a name can come before `:=`"),
        ("x := 1；\n", "1:7: unexpected character `；` (U+FF1B)"),
        ("greet(\"open)\necho 1\n", "1:7: string is not closed: missing `\"`"),
    ] {
        assert_eq!(lines(source), [expected], "{source}");
    }
}

#[test]
fn help_says_how_to_mend_common_slips() {
    assert_eq!(
        faults("if n = 1 {\n}\n")[0].help.as_deref(),
        Some("`=` assigns, and `==` compares; write `if n == 1 {`")
    );
    assert_eq!(faults("echo “hi”\n")[0].help.as_deref(), Some("type the plain `\"` instead; write `echo \"hi\"`"));
}

#[test]
fn every_fault_is_reported_in_order() {
    let expected = ["1:4: missing `)`", "2:4: missing `)`", "4:6: empty rune", "4:10: `_` must separate digits"];
    assert_eq!(lines("f(a\ng(b\necho 1\necho '', 1_\n"), expected);
}

#[test]
fn the_mark_stands_under_the_place_despite_tabs_and_wide_characters() {
    let expected = "\
a.xgo:2:10: error[unknown-escape]: unknown escape `\\q`
  |
2 |     echo \"日本\\q\"
  |               ^^
  |
  = help: write `\\\\` for a backslash
";
    assert_eq!(check::human("a.xgo", &faults("\n\techo \"日本\\q\"\r\n")[0], false), expected);
}

#[test]
fn a_long_line_is_cut_but_its_column_is_true() {
    let report = check::human("a", &faults(format!("x := [{}1_]", "1, ".repeat(9000)))[0], false);
    assert!(report.starts_with("a:1:27007: ") && report.len() < 500, "{report}");
}

#[test]
fn the_way_a_file_is_saved_changes_nothing() {
    let source = "x := 1_\necho \"a\nf(b";
    for variant in [format!("\u{FEFF}{source}"), source.replace('\n', "\r\n"), format!("{source}\n")] {
        assert_eq!(lines(variant), lines(source));
    }
}

#[test]
fn lines_that_end_in_cr_alone_are_not_taken_for_one_comment() {
    assert_eq!(lines("// Greets.\recho 1\r"), ["1:11: lines end in CR alone, and are read as one line"]);
    for valid in ["echo 1\r\r", "echo `a\rb`", "echo `a\rb\rc`\n"] {
        assert_eq!(faults(valid), []);
    }
}

#[test]
fn bad_bytes_are_placed_and_hide_no_other_fault() {
    let expected = ["1:10: invalid UTF-8 (byte 0xE9)", "2:7: NUL byte", "3:6: empty rune"];
    assert_eq!(lines(b"echo \"caf\xE9 \xE9\"\necho 1\0\necho ''"), expected);
    assert_eq!(lines(b"\xFF\xFEa\0"), ["1:1: the compiler accepts only UTF-8, and this file is UTF-16"]);
    assert_eq!(lines("echo 1 // \u{FEFF}"), ["1:11: byte-order mark after the start of the file"]);
}

#[test]
fn control_characters_never_reach_a_report() {
    let report = check::human("\x1b[2J", &faults("x := \"\x1b]0;\u{9b}\u{202E}\\\x1b\"")[0], false);
    assert!(report.starts_with("␛[2J:1:13: error[unknown-escape]: unknown escape `\\␛`"), "{report}");
    assert!(report.contains("\"␛]0;<U+009B><U+202E>\\␛\""), "{report}");
}

#[test]
fn a_thousand_brackets_of_the_costliest_kind_are_within_the_limit() {
    let source = format!("{}{}", "run([{1: func() {\n".repeat(250), "}}])\n".repeat(250));
    assert_eq!(faults(source), []);
    assert_eq!(faults(format!("{}{}", "go run(func() {\n".repeat(1000), "})\n".repeat(1000))), []);
}

#[test]
fn each_fault_deep_in_one_expression_is_reported() {
    let columns: Vec<usize> = faults("a ? \\ ".repeat(2000)).iter().map(|fault| fault.start.column).collect();
    assert_eq!(columns, (0..2000).map(|index| 6 * index + 5).collect::<Vec<_>>());
}

#[test]
fn inputs_past_the_limits_are_refused() {
    let refusal = |source: String| check::bytes(Language::xgo(), source.as_bytes()).unwrap_err();
    let deep = tree::MAX_DEPTH + 1;
    assert!(matches!(refusal(format!("{}1{}", "(".repeat(deep), ")".repeat(deep))), Error::TooDeep(_)));
    assert!(matches!(refusal(format!("x := {}1", "!".repeat(deep))), Error::TooDeep(_)));
    assert!(matches!(refusal("[".repeat(20_000_000)), Error::TooDeep(Position { line: 1, .. })));
    assert!(matches!(refusal(" ".repeat(source::MAX_SIZE + 1)), Error::TooLarge));
    assert_eq!(faults(format!("echo `{}`", "(".repeat(5 * deep))), []);
}
