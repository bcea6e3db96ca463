//! What `check` refuses in each kind of file, beyond what the grammar does.

use std::path::Path;

use xgo_syntax::{
    Error, Language,
    check::{
        self, Fault,
        FileKind::{self, Class, Plain, Unknown},
    },
};

fn faults(kind: FileKind, text: &str) -> Vec<Fault> {
    check::bytes_of_kind(Language::xgo(), kind, text.as_bytes()).unwrap()
}

fn codes(kind: FileKind, text: &str) -> Vec<&'static str> {
    faults(kind, text).iter().map(|fault| fault.code).collect()
}

/// `marked` has one fault, between `«` and `»`.
#[track_caller]
fn only_fault(kind: FileKind, marked: &str, code: &str) -> Fault {
    let text = marked.replace(['«', '»'], "");
    let mut found = faults(kind, &text);
    let place = marked.find('«').unwrap()..marked.find('»').unwrap() - '«'.len_utf8();
    assert_eq!(found.iter().map(|it| (it.code, it.range.clone())).collect::<Vec<_>>(), [(code, place)], "{marked:?}");
    found.remove(0)
}

/// Each is a code and a program, which is refused in the `kinds` and in no other.
#[track_caller]
fn assert_refused(kinds: &[FileKind], cases: &[(&str, &str)]) {
    for &(code, marked) in cases {
        for kind in [Plain, Class, Unknown] {
            if kinds.contains(&kind) {
                only_fault(kind, marked, code);
            } else {
                assert_eq!(faults(kind, &marked.replace(['«', '»'], "")), [], "{kind:?}: {marked:?}");
            }
        }
    }
}

#[track_caller]
fn assert_clean(programs: &[&str]) {
    for text in programs {
        for kind in [Plain, Class, Unknown] {
            assert_eq!(faults(kind, text), [], "{kind:?}: {text:?}");
        }
    }
}

#[test]
fn the_extension_gives_the_kind() {
    for (kind, names) in [
        (Plain, &["a.xgo", "a.gop", "A.XGO", "a.spx/b.xgo"][..]),
        (Class, &["a.gox", "a_test.gox", "a.spx", "a.gmx", "a.gsh", "a.yap", "a.rdx"]),
        (Unknown, &["a.go", "a.txt", "script", "-", "a.berg", ".xgo"]),
    ] {
        names.iter().for_each(|name| assert_eq!(FileKind::for_path(Path::new(name)), kind, "{name}"));
    }
}

#[test]
fn imports_come_first_and_functions_before_statements() {
    assert_refused(
        &[Plain, Class],
        &[
            ("import-too-late", "var n int\n«import» \"os\"\n"),
            ("import-too-late", "func f() {}\n«import» \"os\"\nimport \"io\"\n"),
            ("import-too-late", "import \"io\";;«import» \"os\"\n"),
            ("function-too-late", "n := 1\n«func» f() {}\nf\nfunc g() {}\n"),
            ("function-too-late", "wait\n«func» (p Pen) draw() {}\n"),
            ("function-too-late", "wait\n@twice\n«func» f() {}\n"),
            ("function-too-late", "wait\n«func» (Pen).draw = (\n\tline\n)\n"),
            ("function-too-late", "func() {}()\n«func» f()\n"),
            ("nameless-function", "«func»() {}"),
            ("nameless-function", "«func»() {}().size\n"),
        ],
    );
    assert_clean(&[
        "package a\n// why\nimport \"os\"\nimport \"io\"\nvar n int\nfunc f() {};\ntype T int\nf\n",
        "wait\nvar n int\nconst c = 1\ntype T int\nfunc() {}().size\n",
        // The compiler reads these as statements.
        "wait\nfunc (a T) * (b T) {}\n",
        "wait\nfunc (Pen).draw = (line)\n",
    ]);
}

#[test]
fn a_fault_of_order_names_the_line_and_counts_the_others() {
    let text = format!("var n int\n\necho n\n«func» a() {{}}\n{}", "func b() {}\n".repeat(4));
    let fault = only_fault(Plain, &text, "function-too-late");
    assert_eq!(fault.message, "a function must be declared before the first statement, which is on line 3");
    assert!(fault.help.unwrap().starts_with("move this function and the next 4 above line 3"));
    let fault = only_fault(Plain, "// a\nvar n int\necho n\n«import» \"os\"\n", "import-too-late");
    assert_eq!(fault.help.unwrap(), "move this import above line 2");
    let fault = only_fault(Plain, "var n int\n;\n«func» f() {}\n", "function-too-late");
    assert!(fault.help.unwrap().starts_with("delete the extra `;` on line 2"));
}

#[test]
fn a_syntax_error_brings_no_further_faults() {
    for text in [
        "func f() {\n\tif ok\n\t\techo 1\n\t}\n\techo 2\n}\nfunc g() {}\n",
        "func f() {\n}\n\techo 2\n}\nfunc g() {}\n",
        "fun f(a int) {\n\techo a\n}\nfunc g() {}\n",
        "if a {\n} elif b {\n\techo 1\n}\nfunc g() {}\n",
        "\"s\" type T int\nfunc g() {}\n",
        "echo 1\npackage main\nimport \"os\"\nfunc g() {}\n",
        "import os\nimport \"io\"\n",
        "func f[T any]() {\n\tx := * / 2\n}\n",
        "echo \"open\nfunc g() {}\n",
        "func f()\n{\n\techo 1\n}\nfunc g() {}\n",
    ] {
        assert_ne!(faults(Unknown, text), [], "{text:?}");
        let errors = |kind| Vec::from_iter(faults(kind, text).into_iter().map(|it| (it.code, it.message, it.range)));
        assert_eq!(errors(Plain), errors(Unknown), "{text:?}");
    }
    only_fault(Plain, "method add(a, b) «{»\n\treturn a + b\n}\nfunc g() {}\n", "trailing-block");
    assert_eq!(codes(Plain, "echo 1_\nfunc g() {}\n"), ["misplaced-separator", "function-too-late"]);
}

#[test]
fn a_plain_file_has_no_forms_of_a_class() {
    assert_refused(
        &[Plain],
        &[
            ("trailing-block", "forever «{»\n\tstep 1\n}\n"),
            ("var-without-type", "var «count»\n"),
            ("class-file-only", "var (\n\t«*Pen»\n\tart.Brush\n\tInk\n\tn int `n`\n)\n"),
            ("class-file-only", "const «.limit» = 3\n"),
            ("class-file-only", "func «.make»() {}\n"),
            ("misplaced-tag", "var name string «\"Ann\"»\n"),
        ],
    );
    assert_clean(&["var Pen.count int\nfunc Pen.make() {}\nvar p art . Pen\n"]);
}

#[test]
fn a_class_has_its_fields_at_the_top() {
    for (code, marked) in [
        ("var-without-type", "wait\nvar «Pen»\n"),
        ("misplaced-field", "func f() {\n\tvar (\n\t\t«*Pen»\n\t)\n}\n"),
        ("misplaced-tag", "var f = => {\n\tvar (\n\t\tn int «`tag`»\n\t)\n}\n"),
        ("space-at-dot", "var (\n\t*art «.»Pen\n)\n"),
        ("space-at-dot", "var «.» count int\n"),
    ] {
        only_fault(Class, marked, code);
    }
    assert_refused(&[Class], &[("unended-field", "var (x, y int«)»\n")]);
    assert_eq!(faults(Class, "func f() {}\nvar (\n\tPen\n)\nwait\nvar .count int\nvar (x int)\n"), []);
}

#[test]
fn generic_code_can_be_used_but_not_declared() {
    assert_refused(
        &[Plain, Class],
        &[
            ("generic-declaration", "func first«[T ~int | ~string]»(list []T) T {}\n"),
            ("generic-declaration", "type Box«[T interface{ ~int }]» struct{}\n"),
            ("type-constraint", "type Number interface {\n\t«int | float64»\n}\n"),
            ("type-constraint", "type Boxed interface{ «Box[int]» }\n"),
            ("type-constraint", "var b Box[«~int»]\n"),
            ("type-constraint", "var b Box[«int | bool»]\n"),
            ("generic-in-tuple", "var pair (int, «Box[int]»)\n"),
        ],
    );
    assert_clean(&[
        "type Both interface {\n\tio.Reader\n\tSizer\n\tsize() int\n}\nvar b Box[int]\ntype Row [n * m]int\n",
        "type Buffer [sizes[0] * n]byte\n",
        "func f(Box[a | b]) {}\nfunc g(Box[Box[a | b]]) {}\nvar pair (Box[int], Box[int])\n",
    ]);
}

#[test]
fn declarations_are_checked() {
    assert_refused(
        &[Plain, Class],
        &[
            ("bad-import-path", "import «\"\"»\n"),
            ("bad-import-path", "import «\"os, io\"»\n"),
            ("bad-import-path", "import «`a\\b`»\n"),
            ("bad-import-path", "import «\"a\\x20b\"»\n"),
            ("bad-import-path", "import «\"a\\xffb\"»\n"),
            ("bad-import-path", "import «\"a\u{200B}b\"»\n"),
            ("bad-import-path", "import «\"a\u{A0}b\"»\n"),
            ("operator-parameters", "func (a T) -«()» T {}\n"),
            ("operator-parameters", "func +«(a T, b T)» T {}\n"),
            ("operator-parameters", "func +«(a?, b T)» T {}\n"),
            ("space-at-dot", "const Pen «.»limit = 3\n"),
            ("brace-on-next-line", "func add = (\n\tfunc(a int)\n\t«{»}\n)\n"),
        ],
    );
    assert_refused(&[Plain, Class, Unknown], &[("misplaced-optional", "type Pair (a«?», b int)\n")]);
    only_fault(Unknown, "func f[A«?», B any]() {}\n", "misplaced-optional");
    assert_clean(&[
        "import \"a.b/c-d_e~f+g@v2/e\u{301}世\"\nfunc +(a, b T) T {}\nfunc -(a T?) T {}\nfunc f(a?, b int) {}\n",
    ]);
}

#[test]
fn expressions_end_where_the_compiler_ends_them() {
    assert_refused(
        &[Plain, Class],
        &[
            ("tuple-operand", "x := (a, b)«(»c)\n"),
            ("tuple-operand", "x := (a, b) «+» c + d\n"),
            ("tuple-operand", "x := -(a, b)«.»0\n"),
            ("tuple-operand", "switch v := (a, b)«.»(type) {}\n"),
            ("lambda-result", "f := x => «()»\n"),
            ("lambda-result", "f := x => (x + 1) «*» 2\n"),
            ("lambda-result", "f := x => (a, b) «+» 2\n"),
            ("list-read-as-type", "zeros := [0] «*» 10\n"),
            ("list-read-as-type", "n := [7][0] «*» 2\n"),
            ("space-at-dot", "x := pair «.0»\n"),
            ("space-at-dot", "x := nil «.0»\n"),
            ("keyword-as-value", "x := «type»\ny := 2\n"),
            ("keyword-as-value", "say «break»\n"),
            ("missing", "all := doc.«*»"),
            ("literal-in-header", "if p := «Point{1, 2}»; ok {}\n"),
            ("leading-brace", "if «{»a: 1} {}\n"),
            ("leading-brace", "a, «{»b} = 1, 2\n"),
            ("leading-brace", "x := T{«{»a: 1}.a}\n"),
        ],
    );
    assert_clean(&[
        "x := c + (a, b) * d\nf := x => ((x + 1) * 2)\ng := => (a, b)\n",
        "x := [a, b] * 2\ny := [n]*T{}\nz := ([0]) * 10\nsay .5\nnil .5\nx = pair.0\nx = f(type)\nall := doc.*;\n",
        "if p := f(Point{1, 2}); ok {}\nfor x in []int{1} {}\nif x == {a: 1} {}\nx := T{{a: 1}}\n",
    ]);
}

#[test]
fn statements_and_comments_are_checked() {
    assert_refused(
        &[Plain, Class],
        &[
            ("trailing-block", "enum n < 3 «{»\n\tn++\n}\n"),
            ("lone-label", "«done»:\n"),
            ("unended-case", "switch {\ncase a: n++ «default»:\n}\n"),
            ("misplaced-send", "select {\ncase «c <- 1, 2»:\n}\n"),
            ("misplaced-send", "for «p.c <- 1»; ; {}\n"),
            ("too-many-variables", "for a, b, «c» := range list {}\n"),
            ("too-many-variables", "switch a, «b» := x.(type) {}\n"),
            ("not-a-name", "select {\ncase «a.b» := <-c:\n}\n"),
            ("unclosed-comment", "«#*»** title ***\nwait\n"),
            ("bad-line-directive", "«//line 3: the total»\nwait\n"),
            ("bad-line-directive", "wait «/*line a.xgo:0:1*/»\n"),
        ],
    );
    assert_clean(&[
        "func f() {\ndone:\n}\nswitch {\ncase a: n++; default:\n}\nfor a.b = range list {}\n",
        "//line a.xgo:3:1\n// line 3: the total\n//line up\n# ***\n#* a */\n",
    ]);
}

#[test]
fn tpl_and_its_actions_are_checked_in_every_kind() {
    assert_refused(
        &[Plain, Class, Unknown],
        &[
            ("unclosed-string", "p := tpl`\nsum = INT % «\"+»\n`\n"),
            ("unknown-escape", "p := tpl`sum = \"«\\q»\"`\n"),
            ("invalid", "p := tpl`sum = «++»INT`\n"),
            ("misplaced-separator", "é := tpl`\na = INT\nb = INT => {\n\treturn «1__0»\n}\n`\n"),
            ("trailing-block", "p := tpl`a = INT => {\n\tforever «{»\n\t\tstep 1\n\t}\n}`\n"),
        ],
    );
    assert_clean(&["p := tpl``\nq := json`a = = b`\nr := tpl`\na = *(INT \"}\") => {\n\treturn \"}\" // }\n}\n`!\n"]);
    let [fault] = &faults(Plain, "\n\np := tpl`\na = INT => {\n\treturn f(1\n}\n`\n")[..] else { panic!() };
    assert_eq!(
        (fault.start.line, fault.help.as_deref()),
        (5, Some("the `(` on line 5 is not closed; write `return f(1)`"))
    );
    assert_eq!(faults(Plain, "p := tpl`\na = | INT\nb = a\n`\n").len(), 1);
}

#[test]
fn an_action_that_is_too_deep_is_refused_at_its_place() {
    let text = format!("\n\np := tpl`\na = b => {{\n{}\n}}`\n", "(".repeat(30_000));
    let outcome = check::bytes(Language::xgo(), text.as_bytes());
    assert!(matches!(outcome, Err(Error::TooDeep(position)) if position.line == 5), "{outcome:?}");
}
