//! Errors whose cause is not where the parser fails: unfinished lines, and code in the wrong place.

use xgo_syntax::{
    Document, Language,
    check::{self, Fault, FileKind, Fix},
};

fn faults(source: &str) -> Vec<Fault> {
    check::bytes_of_kind(Language::xgo(), FileKind::Plain, source.as_bytes()).unwrap()
}

fn said(source: &str) -> Vec<String> {
    faults(source).iter().map(|fault| format!("{}: {}", fault.start.line, fault.message)).collect()
}

fn applied(source: &str, fix: &Fix) -> String {
    let mut document = Document::new(Language::xgo(), FileKind::Plain, source).unwrap();
    document.edit(&fix.edits).unwrap();
    document.text().into()
}

#[track_caller]
fn assert_mended(source: &str, error: &str, mended: &str) {
    for line_end in ["\n", "\r\n"] {
        let source = source.replace('\n', line_end);
        assert_eq!(said(&source), [error], "{source}");
        let fix = faults(&source)[0].fixes.first().expect(&source).clone();
        assert_eq!(applied(&source, &fix), mended.replace('\n', line_end));
    }
    assert_eq!(faults(mended), []);
}

const UNFINISHED: [(&str, &str); 16] = [
    ("total :=", "missing a value after `:=`"),
    ("total = 分数 *", "missing a value after `*`"),
    ("type", "missing a name after `type`"),
    ("type 猫", "missing a type after `猫`"),
    ("type Cat struct", "missing `{` at the end of the line"),
    ("var pets []", "missing a type after `]`"),
    ("const", "missing a name after `const`"),
    ("if", "missing a value after `if`"),
    ("if lives > 0", "missing `{` at the end of the line"),
    ("for key, value", "missing `in` at the end of the line"),
    ("for pet in", "missing a value after `in`"),
    ("for i := 0; i <", "missing a value after `<`"),
    ("onClick =>", "missing `{` or a value after `=>`"),
    ("name := cat.", "missing a name after `.`"),
    ("low, high", "missing `=` or `:=` after `high`"),
    ("draw(1,", "missing `)`"),
];

#[test]
fn an_unfinished_line_is_marked_at_its_end() {
    for (line, message) in UNFINISHED {
        for below in ["echo 2, 3", "next := 2", "\n// Then:\nfor x in xs {\n}"] {
            let sources = [format!("step\n{line}\n{below}\n"), format!("if ok {{\n\t{line} // é\n\t{below}\n}}\n")];
            for (indent, source) in sources.iter().enumerate() {
                assert_eq!(said(source), [format!("2: {message}")], "{source}");
                assert_eq!(faults(source)[0].start.column, indent + line.chars().count() + 1, "{source}");
            }
        }
        assert_eq!(said(&format!("func f() {{\n\t{line}\n}}\n")), [format!("2: {message}")]);
    }
}

#[test]
fn unfinished_declarations_and_items() {
    assert_eq!(said("import\necho 1\n"), ["1: missing a path in double quotes after `import`"]);
    assert_eq!(said("func\nfunc g() {\n}\n"), ["1: missing a name after `func`"]);
    assert_eq!(said("func (c Cat)\nfunc g() {\n}\n"), ["1: missing a name after `)`"]);
    assert_eq!(said("func f\necho 1\n"), ["1: missing `(` at the end of the line"]);
    assert_eq!(said("m := {\n\t\"a\":\n\t\"b\": 2,\n}\n"), ["2: missing a value after `:`"]);
    assert_eq!(said("const (\n\ta = iota\n\tb\n\tc =\n)\n"), ["4: missing a value after `=`"]);
    assert_eq!(said("if a >\n\tstep 1\n}\n"), ["1: missing a value after `>`"]);
    assert_eq!(said("draw(cat.)\n"), ["1: missing a name after `.`"]);
}

#[test]
fn other_errors_keep_their_lines() {
    assert_eq!(said("a :=\nb :=\necho a, b\n"), ["1: missing a value after `:=`", "2: missing a value after `:=`"]);
    assert_eq!(said("a :=\necho 1\nf(1,, 2)\n").iter().map(|it| &it[..1]).collect::<String>(), "13");
    assert_eq!(faults("a := 1 +\n\tf(b c)\n")[0].start.line, 2);
}

#[test]
fn no_fix_reaches_the_line_below_an_unfinished_one() {
    let lines = UNFINISHED.iter().map(|(line, _)| *line).chain(["var", "var total", "total ="]);
    for line in lines {
        for below in ["total = 2\n", "next := 2\n"] {
            let source = format!("{line}\n{below}");
            for fix in faults(&source).iter().flat_map(|fault| &fault.fixes) {
                let mended = applied(&source, fix);
                assert_eq!(faults(mended.strip_suffix(below).expect(&mended)), [], "{mended}");
            }
        }
    }
}

#[test]
fn braces_on_their_own_lines_are_one_error_in_each_statement() {
    let brace = "2: `{` must be at the end of the line above";
    assert_mended("if a\n{\n\tn++\n}\nelse\n{\n\tn--\n}\n", brace, "if a {\n\tn++\n} else {\n\tn--\n}\n");
    assert_mended(
        "func f()\n{\n\tswitch n // which\n\t{\n\tcase 1:\n\t\tfor\n\t\t{\n\t\t}\n\t}\n}\n",
        brace,
        "func f() {\n\tswitch n { // which\n\tcase 1:\n\t\tfor {\n\t\t}\n\t}\n}\n",
    );
    assert_mended("p := Point\n{\n\tx: 1,\n}\n", brace, "p := Point {\n\tx: 1,\n}\n");
    assert_mended(
        "if a {\n}\n// or\nelse if b {\n}\nelse {\n}\n",
        "4: `else` must be on the line of the `}` before it",
        "if a {\n// or\n} else if b {\n} else {\n}\n",
    );
    let two = faults("for a\n{\n\tn++\n}\nif b\n{\n\tn++\n}\nelse\n{\n}\n");
    assert_eq!(Vec::from_iter(two.iter().map(|it| (it.start.line, it.fixes.len()))), [(2, 1), (6, 1)]);
}

#[test]
fn an_else_below_an_inner_block_has_lost_its_brace() {
    let inner = "if a {\n\tif b {\n\t\tstep\n\t}\n";
    assert_mended(
        &format!("{inner}else {{\n}}\n"),
        "5: missing `}` before `else`",
        &format!("{inner}}} else {{\n}}\n"),
    );
}

#[test]
fn a_keyword_that_is_joined_to_a_name_gets_its_space() {
    assert_mended("funcmain() {\n}\n", "1: missing a space after `func`", "func main() {\n}\n");
    assert_mended(
        "n := 1\nifn > 1 {\n\tstep 1\n}\n",
        "2: missing a space after `if`",
        "n := 1\nif n > 1 {\n\tstep 1\n}\n",
    );
}

#[test]
fn wide_braces_are_reported_at_the_first() {
    let error = "1: unexpected character `｛` (U+FF5B)";
    assert_mended("onStart => ｛\n\tsay “a”\n｝\n", error, "onStart => {\n\tsay \"a\"\n}\n");
}

#[test]
fn the_word_in_is_not_offered_as_a_name() {
    for source in ["func f() [] {\n\tstep 1\n}\n", "var xs [Point]\n"] {
        for fix in faults(source).iter().flat_map(|fault| &fault.fixes) {
            assert!(!applied(source, fix).contains(" in "), "{}", fix.title);
        }
    }
}

#[test]
fn brackets_that_hold_no_list_are_not_told_to_add_a_comma() {
    let error = |line, token| format!("{line}: in a comprehension, `{token}` must be on the line above");
    assert_mended("a := [x for x in xs\n]\n", &error(2, "]"), "a := [x for x in xs]\n");
    assert_mended("a := [x for x in xs,\n]\n", &error(2, "]"), "a := [x for x in xs]\n");
    assert_mended("a := {x: 1 for x in xs // all\n}\n", &error(2, "}"), "a := {x: 1 for x in xs} // all\n");
    assert_mended("a := [x\n\tfor x in xs\n\tif x > 1\n]\n", &error(2, "for"), "a := [x for x in xs if x > 1]\n");
    assert_mended("a := (1 + 2\n)\n", "2: `)` must be at the end of the line above", "a := (1 + 2)\n");
    assert_eq!(said("f(\n\t(1 + 2\n)\n").iter().find(|it| it.contains("line above")), None);
    assert_mended("f(\n\t1\n)\n", "2: missing `,` at the end of the line", "f(\n\t1,\n)\n");
}

#[test]
fn a_quote_in_an_interpolation_ends_the_string() {
    let error = "1: this quote ends the string, although it is inside `${...}`";
    assert_mended("echo \"${m[\"a\"]} or ${f(\"é b\")}\", 1\n", error, "echo \"${m[`a`]} or ${f(`é b`)}\", 1\n");
    assert_mended("echo `${m[`a`]}`\n", error, "echo `${m[\"a\"]}`\n");
    let with_escape = r#"echo "${len("a\n")}""#;
    assert_eq!(said(with_escape), [error]);
    assert_eq!(faults(with_escape)[0].fixes, []);
    assert_eq!(said(r#"echo "${a", "}""#), ["1: `${` is not closed: missing `}`"]);
}

#[test]
fn a_method_moves_out_of_its_struct() {
    let error = "3: a method cannot be declared inside a `struct`";
    assert_mended(
        "type Cat struct {\n\t// Its age.\n\tfunc (c Cat) age() int {\n\t\treturn c.n\n\t}\n\tn int\n}\necho 1\n",
        error,
        "type Cat struct {\n\tn int\n}\n\n// Its age.\nfunc (c Cat) age() int {\n\treturn c.n\n}\necho 1\n",
    );
    assert_mended(
        "type Cat struct {\n\tn int\n\tfunc a() { this.n++ }\n\tb() { self.n-- }\n}\n",
        error,
        "type Cat struct {\n\tn int\n}\n\nfunc (this *Cat) a() { this.n++ }\n\nfunc (self *Cat) b() { self.n-- }\n",
    );
    // Moving it would leave `n` undefined.
    let with_bare_field = "type Cat struct {\n\tn int\n\tfunc a() {\n\t\techo \"${n}\"\n\t}\n}\n";
    assert_eq!(said(with_bare_field), [error]);
    assert_eq!(faults(with_bare_field)[0].fixes, []);
    assert_mended(
        "type Pet interface {\n\tfunc age() int\n}\n",
        "2: a method of an `interface` is written without `func`",
        "type Pet interface {\n\tage() int\n}\n",
    );
}
