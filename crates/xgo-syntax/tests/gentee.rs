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
fn an_edit_far_after_a_node_can_change_it() {
    for (before, removed, inserted) in [
        ("run {\n  if a {}\n\n  elsa {}\n}", "elsa", "else"),
        ("run {\n  switch a\n  case 1 : b\n  // c\n  fault : d\n}", "fault", "default"),
        ("run { a = b + origin.width() }", "()", ""),
        ("run { a = #key.part() }", "()", ""),
        ("run { a + b.c /* d */ += 1 }", "+=", "#="),
        ("run { a + b.c /* d */ #= 1 }", "#=", "+"),
        ("run { f(a.b..c) }", "..", " .. "),
        ("func f\n  (int a)\n  int\n  if\n  b\n}", "if", "{"),
        ("run {\n  a = `b\n  c\n  d` e\n}", " e", ""),
        ("run {\n  if a {\n    b\n  // c\n}\nfunc f {}", "// c", "}"),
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
        (r"'\uD800'", "escape is a surrogate half, which is not a character"),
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
        ("Print(`${a + 1}`)", "${a + 1}", "`${...}` must contain the name of an environment variable"),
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

#[track_caller]
fn assert_help(program: &str, help: &str) {
    let faults = check::bytes(gentee(), program.as_bytes()).unwrap();
    assert_eq!(
        Vec::from_iter(faults.iter().map(|it| it.help.as_ref()?.split("; insert").next())),
        [Some(help)],
        "{program}"
    );
}

#[track_caller]
fn assert_clean(program: &str) {
    assert_eq!(check::bytes(gentee(), program.as_bytes()).unwrap(), [], "{program}");
}

#[test]
fn a_range_after_a_name_needs_spaces() {
    assert_causes(&[
        ("for i in a..b {}", "a..b", "`a..b` is read as one name"),
        ("for i in *box.rows..9 {}", "box.rows..9", "`box.rows..9` is read as one name"),
    ]);
    assert_help("run : for i in a..b {}", "a range needs spaces here: write `a .. b`");
    assert_help("run : for i in LOW..Max(a, b) {}", "a range needs spaces here: write `LOW .. Max(...)`");
    assert_clean("run : f(1..b, a..(b), a[0]..b, g()..b, a ..b, a/**/..b, a..b #= 1)");
}

#[test]
fn only_a_variable_can_be_changed_or_indexed() {
    assert_causes(&[
        ("1 = 2", "1", "`=` can change only a variable"),
        ("a + b = 2", "a + b", "`=` can change only a variable"),
        ("(f()) *= 2", "(f())", "`*=` can change only a variable"),
        ("LIMIT = go {}", "LIMIT", "`=` can change only a variable"),
        ("$HOME += `/bin`", "$HOME", "`+=` can change only a variable"),
        ("-a++", "-a", "`++` can change only a variable"),
        ("--7", "7", "`--` can change only a variable"),
        (r#"Print("a"[0])"#, r#""a""#, "only a variable can have an index"),
        ("f()[0][1] = 2", "f()", "only a variable can have an index"),
    ]);
    assert_help("run : #key = 1", "set a value of the context with `key #= value`");
    assert_clean("run : (/* b */ a) = 1; a.b[0][1]++; (a)[0] += 1; $HOME = `/`; a = b = 1");
}

#[test]
fn a_path_is_plain_text() {
    let message = "a path cannot contain an expression";
    assert_only_fault(r#"include { "lib\{1}.g" }"#, 1, r"\{1}", message);
    assert_only_fault("import : `%{a}/%{b}.g`", 1, "%{a}", message);
    assert_only_fault("include : `${HOME}/lib.g`", 1, "${HOME}", message);
    assert_clean(r#"include : "${HOME}/lib\x2Eg""#);
}

#[test]
fn unprintable_characters() {
    let message = |what| format!("{what} is not allowed, even in a string or comment");
    assert_causes(&[
        ("a = \"b\x01\x02\"", "\x01", &message("control character U+0001")),
        ("a = `\x1B[0m`", "\x1B", &message("control character U+001B")),
        ("a = '\x07'", "\x07", &message("control character U+0007")),
        ("$ ls \x7F", "\x7F", &message("control character U+007F")),
        ("// \u{9F}", "\u{9F}", &message("control character U+009F")),
        ("/* \u{200B} */", "\u{200B}", &message("unprintable character U+200B")),
    ]);
    assert_help("run : `\x1B`", r"delete it, or write `\u001B` in double quotes");
    assert_clean("# \x01\nrun : `\t\x0B\x0C\r\u{85}\u{A0}é`");
}

#[test]
fn a_line_end_that_comes_too_early_is_blamed() {
    assert_causes(&[
        ("a = true &&\n false", "", "a line cannot end after `&&`"),
        ("if a > // why\n    1 {\n    a = 2\n  }", "", "a line cannot end after `>`"),
        ("a +=\n  1", "", "missing a value at the end of the line"),
        ("a = !\n  b", "", "missing a value at the end of the line"),
    ]);
    assert_clean("run {\n  a = (true &&\n false)\n}");
}

#[test]
fn a_lost_opening_brace_gives_one_fault() {
    let message = "missing `{` at the end of the line";
    assert_causes(&[
        ("for i in 1..3\n    Print(\"a b\")\n  }", "", message),
        ("if a\n\n    // why\n    a = 2\n  }", "", message),
        ("local f(int n)\n    int k = n\n  }", "", message),
        ("while a > 1", "", message),
        ("for i\n    a = 2\n  }", "", "missing `,` or `in` at the end of the line"),
        ("whle a {\n    a = 2\n  }", "whle", "`whle` is not a keyword, but `while` is"),
        ("whilst a {\n    a = 2\n  }", "{", "unexpected `{`"),
        ("{ a = 2 }", "{", "this block does not belong to any statement"),
    ]);
    for program in
        ["run\n  Print(1)\n", "const\n  A = 1\n}\n", "struct box\n  int size\n}\n", "run\r\n\tint a\r\n}\r\n"]
    {
        assert_only_fault(program, 1, "", message);
    }
    assert_only_fault("func f(int n) in\n Print(\"a b\")\n}\n", 1, "in", "expected a name, found `in`");
}

#[test]
fn a_lost_closing_brace_gives_one_fault() {
    assert_only_fault("func f {\n  if a {\n    b\n\nfunc g {}\n", 3, "", "missing `}`");
    assert_help("run {\n  while a {\n    if b {\n      c", "the `{` on line 3 is not closed");
    assert_help("run {\n  if a {\n    b\n  c\n}\nfunc g {}\n", "the `{` on line 2 is not closed");
}

#[test]
fn code_outside_a_function_gives_one_fault() {
    let message = "expected a declaration, such as `func` or `run`";
    assert_only_fault("int a = 1\nPrint(a)\nrun {}\n", 1, "int", message);
    assert_only_fault("fun f(int a) {\n  a = 1\n}\nrun {}\n", 1, "fun", "`fun` is not a keyword, but `func` is");
    assert_only_fault("procedure f(int a) {\n  a = 1\n}\nrun {}\n", 1, "procedure", message);
    assert_help("run {\n  whi\n    a\n  }\n  b\n}\n", "a `{` is probably missing on this line or above it");
    assert_only_fault("run {}\n}\n", 2, "}", "`}` has no matching opening bracket");
    assert_only_fault("@\nrun {}\n", 1, "@", "unexpected character `@` (U+0040)");
    assert_causes(&[("func g() {}", "func", "unexpected `func`")]);
}

#[test]
fn a_lost_backquote_takes_only_its_line() {
    for below in ["$ echo ${USER}", "a = `/tmp`", "a = `(%{b})`", "a = `</td>`", "a = ``", "a = `\n  b\n`", "a = `/*`"]
    {
        assert_causes(&[(&format!("a = `open\n  {below}"), "`open", "string is not closed: missing backquote")]);
    }
}

#[test]
fn indentation_does_not_change_a_valid_tree() {
    let lines = ["func", "f", "(int a)", "int", "{", "if a", "{", "b", "}", "}", "const", "IOTA", "{", "A", "}"];
    let tree = |text: String| gentee().parser().parse(text, None).unwrap().root_node().to_sexp();
    let flat = tree(lines.join("\n"));
    assert_clean(&lines.join("\n"));
    for indented in 0..1_usize << lines.len() {
        let line = |(index, line)| format!("{}{line}\n", " ".repeat(indented >> index & 1));
        assert_eq!(tree(lines.iter().enumerate().map(line).collect()), flat, "{indented:b}");
    }
}

#[test]
fn looking_ahead_takes_linear_time() {
    for (start, repeated) in [
        ("func f", "\n"),
        ("", "func f\n"),
        ("run {\n", "  if a\n    b\n"),
        ("run {\n", "if a {\n"),
        ("run {\n", "  a = `b\n  `\n"),
        ("run {\n  a = `", "%{b}\n"),
        ("run {\n  a = \"", "\\t\n"),
        ("run {\n", "  a = `(\n"),
        ("run {\n  ", "a.1."),
        ("run {\n  ", "a.."),
        ("", "a\n}\n"),
        ("run {\n  f((((((((((((((((((((", "\n"),
    ] {
        common::assert_linear(gentee(), |size| format!("{start}{}", repeated.repeat(size)));
    }
}
