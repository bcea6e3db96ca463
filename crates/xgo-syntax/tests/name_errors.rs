//! The errors that need the meanings of names. Each rule has programs that must get it, and programs that must not.

use std::{path::Path, sync::Arc};

use xgo_syntax::{
    Document, FileKind, Language,
    check::{self, Fault, Program},
    resolve::{File, Library, MemorySystem, Package},
};

const FOLDER: &str = if cfg!(windows) { r"C:\home\game" } else { "/home/game" };
const GO_ROOT: &str = if cfg!(windows) { r"C:\go" } else { "/go" };
const GO_FILES: [(&str, &str); 6] = [
    ("fmt", "package fmt\nfunc Println(a ...any) (int, error)"),
    (
        "strings",
        "package strings\ntype Builder struct{}\nfunc Split(s, sep string) []string\nfunc ToUpper(s string) string",
    ),
    ("math/rand", "package rand\nfunc Intn(n int) int"),
    ("crypto/rand", "package rand\nfunc Read(b []byte) (int, error)"),
    ("os/user", "package user\nfunc Current() int"),
    ("runtime", "package runtime"),
];

/// A program is the text of `main.xgo`, or else files that each start with `@NAME `. The first is checked.
fn package(program: &str) -> Package {
    let mut system = MemorySystem::default().with_variable("GOROOT", GO_ROOT);
    for (path, text) in GO_FILES {
        system = system.with_file(Path::new(GO_ROOT).join("src").join(path).join("a.go"), text);
    }
    let program = if program.starts_with('@') { format!("\n{program}") } else { format!("\n@main.xgo {program}") };
    let files = Vec::from_iter(program.split("\n@").skip(1).map(|file| file.split_once(' ').unwrap()));
    for (name, text) in &files {
        system = system.with_file(Path::new(FOLDER).join(name), format!("{text}\n"));
    }
    let (name, text) = files[0];
    let document = Document::new(Language::xgo(), FileKind::for_path(Path::new(name)), format!("{text}\n")).unwrap();
    Package::in_folder([File::new(name, document)], Path::new(FOLDER), &Library::new(Arc::new(system)))
}

fn faults_of(package: &Package) -> Vec<Fault> {
    let mut options = check::Options::default();
    options.names = true;
    check::run(Program::in_package(package, 0), &options).unwrap()
}

fn faults(program: &str) -> Vec<Fault> {
    faults_of(&package(program))
}

/// Such as `2 unknown-name`, with the line, and with a `?` for a warning.
fn codes(program: &str) -> Vec<String> {
    let code =
        |fault: &Fault| format!("{} {}{}", fault.start.line, fault.code, if fault.is_error() { "" } else { "?" });
    faults(program).iter().map(code).collect()
}

/// Each case is a program, the code of its one error, and the program after the first fix.
fn assert_fixed(cases: &[(&str, &str, &str)]) {
    for (program, code, expected) in cases {
        let package = package(program);
        let [fault] = &faults_of(&package)[..] else { panic!("{program}: {:?}", codes(program)) };
        let fix = fault.fixes.first().unwrap_or_else(|| panic!("{program}: no fix"));
        let mut document = package.files()[0].document().clone();
        document.edit(&fix.edits).unwrap();
        assert_eq!((fault.code, document.text().trim_end()), (*code, *expected), "{program}");
        assert!(fault.fixes.iter().all(|fix| !fix.is_safe), "{program}");
    }
}

/// Each case is a program, its one error as [`codes`] writes it, and a part of that error's message or help.
fn assert_reported(cases: &[(&str, &str, &str)]) {
    for (program, code, words) in cases {
        assert_eq!(codes(program), [*code], "{program}");
        let fault = faults(program).remove(0);
        let text = format!("{}; {}", fault.message, fault.help.unwrap_or_default());
        assert!(text.contains(words), "{program}: {text}");
    }
}

fn assert_silent(programs: &[&str]) {
    for program in programs {
        assert_eq!(codes(program), [""; 0], "{program}");
    }
}

#[test]
fn a_misspelt_name_is_one_error_with_a_guess() {
    let cart = "type Cart struct{ items int }\nfunc (c Cart) Total() int { return 0 }\n";
    assert_fixed(&[
        ("ecko 1", "unknown-name", "echo 1"),
        ("price := 1\necho \"${prise}\", prise", "unknown-name", "price := 1\necho \"${price}\", price"),
        ("echo True", "unknown-name", "echo true"),
        ("@Cat.gox fi true {\n\techo 1\n}", "unknown-name", "if true {\n\techo 1\n}"),
        ("const size = 1\nfunc sing(n int) {}\nsine 1", "unknown-name", "const size = 1\nfunc sing(n int) {}\nsing 1"),
        ("var s strng", "unknown-name", "var s string"),
        ("println 1\nprintn 2", "unknown-name", "println 1\nprintln 2"),
        ("echo sise()\n@b.xgo func size() int { return 1 }", "unknown-name", "echo size()"),
        (&format!("{cart}echo Cart{{}}.itmes"), "unknown-member", &format!("{cart}echo Cart{{}}.items")),
        (&format!("{cart}echo Cart{{itms: 1}}"), "unknown-member", &format!("{cart}echo Cart{{items: 1}}")),
        (&format!("{cart}echo Cart{{}}.totl"), "unknown-member", &format!("{cart}echo Cart{{}}.total")),
        (
            "import \"strings\"\necho strings.toUper(\"\")",
            "unknown-member",
            "import \"strings\"\necho strings.toUpper(\"\")",
        ),
    ]);
    assert_reported(&[("if true {\n\tn := 1\n}\necho n", "4 unknown-name", "the `n` on line 2 can be used only")]);
}

#[test]
fn a_name_gets_the_receiver_or_the_package_that_it_lacks() {
    let method = |body: &str| format!("type Cat struct{{ age int }}\nfunc (c *Cat) grow() {{ {body} }}");
    assert_fixed(&[
        (&method("age = age + 1"), "unknown-name", &method("c.age = c.age + 1")),
        (&method("self.age++"), "unknown-name", &method("c.age++")),
        (&method("age.add 1"), "unknown-name", &method("c.age.add 1")),
        (&method("this.grow"), "unknown-name", &method("c.grow")),
        ("echo sqrt(2)", "unknown-name", "import \"math\"\n\necho math.sqrt(2)"),
        ("import s \"strings\"\necho toUpper(\"\")", "unknown-name", "import s \"strings\"\necho s.toUpper(\"\")"),
    ]);
    for program in ["log \"hi\"", "import \"math\"\nlog \"hi\"", "echo sqrt", &method("echo weight")] {
        assert_eq!(faults(program)[0].fixes, [], "{program}");
    }
}

#[test]
fn a_property_is_changed_with_its_setter() {
    assert_fixed(&[("@Cat.spx xpos = 10\nxpos += -1", "unknown-name", "setXpos 10\nchangeXpos -1")]);
    assert_fixed(&[("@Cat.spx lives = 3\nsay lives", "unknown-name", "lives := 3\nsay lives")]);
}

#[test]
fn a_variable_that_is_out_of_reach_says_how_to_declare_it() {
    assert_reported(&[
        ("func f() { echo n }\nn := 1\necho n", "1 unknown-name", "a function cannot see the `n` on line 2"),
        ("@Cat.gox var score", "1 unknown-name", "as in `score int`"),
        ("for n in :3 {\n\ttotal += n\n}", "2 unknown-name", "as in `total := 0`"),
    ]);
}

#[test]
fn parameters_without_types_or_with_their_types_first_are_one_error() {
    assert_reported(&[
        ("func add(a, b) int { return a + b }", "1 parameter-form", "the parameter `a` has no type"),
        ("f := func(n) { echo n }\nf 1", "1 parameter-form", "the parameter `n` has no type"),
        ("func add(a, b) {}", "1 parameter-form", "the parameter `a` has no type"),
        ("func feed(Cat) {}", "1 unknown-name", "there is no type `Cat`"),
        ("func show(strng) {}", "1 unknown-name", "did you mean `string`?"),
    ]);
    assert_fixed(&[("func f(int a, int b) { echo a, b }", "parameter-form", "func f(a int, b int) { echo a, b }")]);
    assert_silent(&["type n int\nfunc f(n) { echo n(1) }", "type b int\nfunc f(int b) { echo int }"]);
}

#[test]
fn only_the_first_parameters_are_compared_with_all_types() {
    let program = String::from_iter((0..30).map(|number| format!("func f{number}(lives{number}) {{}}\n")));
    let with_code = |code: &str| faults(&program).iter().filter(|fault| fault.code == code).count();
    assert_eq!((with_code("parameter-form"), with_code("unknown-name")), (20, 10));
}

#[test]
fn each_name_needs_one_value() {
    assert_reported(&[
        ("a, b := 0\necho a, b", "1 result-count", "one value is on the right, but 2 names are on the left"),
        ("price := 1,5\necho price", "1 result-count", "2 values are on the right, but one name is on the left"),
        ("var a, b int = 1, 2, 3", "1 result-count", "3 values"),
    ]);
    assert_silent(&["var v any\nn, ok := v.(int)\nn, ok = 1, true\necho n, ok", "const a, b = 1, 2\nvar c, d int"]);
}

#[test]
fn a_guess_that_causes_another_error_is_not_offered() {
    let fixes = |program| Vec::from_iter(faults(program).remove(0).fixes.into_iter().map(|fix| fix.title));
    assert_eq!(fixes("func mova() {}\nfunc move(n int) {}\nmovx 1"), ["Replace `movx` with `move`"]);
    assert_eq!(fixes("echo rand.intn(6)"), ["Add `import \"math/rand\"`"]);
    assert_eq!(fixes("if true {\n\tx = 1\n}\necho x"), [""; 0]);
    assert_eq!(fixes("a := 1\necho a, b"), [""; 0]);
}

#[test]
fn nothing_is_said_about_what_is_not_known() {
    let exec = "func XGo_Exec(name string, arguments ...any) {}\n";
    assert_silent(&[
        "import \"a.example/pen\"\npen.drow 1\nvar p pen.Pen\np.anything 1, 2",
        "import . \"a.example/pen\"\ndraw 1",
        "@get.yap json {\"id\": ${id}}\nx := new\nx.run",
        "@main.spx stepp 1\n@go.mod module m\nrequire github.com/goplus/spx/v2 v2.0.0 //xgo:class",
        &format!("@Shell.gox {exec}func one(n int) {{}}\nls \"-l\"\none 1, 2"),
        "@Shell.gox func XGo_Env(name string) string { return name }\necho \"${HOME}\"",
        "m := {\"a\": 1}\necho m.length",
        "func f(v any) { echo v.anything }",
        "func Shape.make() {}\nfunc Add(a int) {}\nfunc sum = (add; func() {})",
        "new(Rect).main\n@Rect.gox echo 1",
        "type T struct{}\nfunc (t T) + (u T) T { return t }\necho T{}.XGo_Add(T{})",
        "func New(name string) int { return 0 }\ntype T struct{ n int }\necho new(T).n",
        "@a.go package main\nfunc f() { ecko() }",
        "func f() {}\nf\n@other.xgo func f() {}\nf",
    ]);
}

#[test]
fn a_file_outside_the_package_says_that_it_is_not_checked() {
    for program in ["@_draft.xgo helper", "@A.XGO helper", "@script helper"] {
        assert_eq!(codes(program), ["1 names-not-checked?"]);
    }
}

#[test]
fn a_syntax_error_hides_only_the_names_that_it_could_declare() {
    assert_eq!(codes("total := := 1\necho total\necko 1"), ["1 unexpected", "3 unknown-name"]);
    assert_eq!(codes("n := 0\nwhile n < 3 {\n\tbreak\n}\necho n.lenn"), ["2 while-loop", "5 unknown-member"]);
    assert_eq!(codes("func f(a int) {\n\techo 1\n\t}\n\techo a\n}"), ["3 unexpected"]);
    assert_eq!(codes("helper\necko 1\n@b.xgo func helper(,) {}"), ["2 unknown-name"]);
    assert_eq!(codes("func twicen int) int {\n\treturn n * 2\n}\necko 1"), ["1 missing", "4 unknown-name"]);
    assert_eq!(codes("n := 1\necho 1 +"), ["2 missing"]);
    assert_eq!(codes("import \"\nfmt.println 1"), ["1 unclosed-string"]);
    assert_eq!(codes("func twicen int) {}\ntwice 1"), ["1 missing"]);
    assert_silent(&["helper\n@b.xgo /* never closed\nfunc helper() {}"]);
}

#[test]
fn a_guessed_spx_gives_only_warnings() {
    assert_reported(&[
        ("@Cat.spx onStart => {\n\twiat 1\n}", "2 unknown-name?", "did you mean `wait`?"),
        ("@Cat.spx wait", "1 argument-count?", "your version may differ"),
        ("@Cat.spx this.sya 1", "1 unknown-member?", "did you mean `say`?"),
        ("@Cat.spx func f(n int) {}\nf", "2 argument-count", "`f(n int)`"),
    ]);
}

#[test]
fn a_lost_import_is_added_in_its_sorted_place() {
    let call = "echo strings.split(\"\", \"\")";
    for (before, after) in [
        ("", "import \"strings\"\n\n"),
        ("#!/usr/bin/env xgo\n// Splits.\n", "#!/usr/bin/env xgo\nimport \"strings\"\n\n// Splits.\n"),
        ("package main\n\n", "package main\n\nimport \"strings\"\n\n"),
        ("import \"fmt\"\nimport \"time\"\n", "import \"fmt\"\nimport \"strings\"\nimport \"time\"\n"),
        ("import \"time\"\r\n", "import \"strings\"\r\nimport \"time\"\r\n"),
        ("import (\"fmt\")\n", "import (\"fmt\")\nimport \"strings\"\n"),
        (
            "import (\n  \"fmt\" // prints\n\n  pen \"a.example/pen\"\n)\n",
            "import (\n  \"fmt\" // prints\n  \"strings\"\n\n  pen \"a.example/pen\"\n)\n",
        ),
    ] {
        assert_fixed(&[(&format!("{before}{call}"), "missing-import", &format!("{after}{call}"))]);
    }
    assert_fixed(&[("var b strings.Builder", "missing-import", "import \"strings\"\n\nvar b strings.Builder")]);
    assert_reported(&[("echo user.age", "1 unknown-name", "`user` is not declared")]);
    assert_silent(&["strings := [\"a\"]\necho strings.join(\"\")"]);
}

#[test]
fn completion_adds_the_import() {
    for (program, word, expected) in [
        ("echo strings.to", "toUpper", "import \"strings\"\n\n"),
        ("echo stri", "strings", "import \"strings\"\n\n"),
        ("import \"strings\"\necho strings.to", "toUpper", ""),
    ] {
        let items = package(program).completions(0, program.len());
        let item = items.iter().find(|item| item.word == word).unwrap();
        assert_eq!(String::from_iter(item.edits.iter().map(|edit| edit.text.as_str())), expected, "{program}");
    }
}

#[test]
fn the_other_operator_is_offered() {
    assert_fixed(&[
        ("x = 1\necho x, x", "unknown-name", "x := 1\necho x, x"),
        ("a, b = 1, 2\necho a, b", "unknown-name", "a, b := 1, 2\necho a, b"),
        ("for i = 0; i < 3; i++ {\n}", "unknown-name", "for i := 0; i < 3; i++ {\n}"),
        ("total := 0\ntotl = 1\necho total", "unknown-name", "total := 0\ntotal = 1\necho total"),
        ("x := 1\nx := 2\necho x", "no-new-variable", "x := 1\nx = 2\necho x"),
        ("func f(n int) {\n\tn := 2\n}", "no-new-variable", "func f(n int) {\n\tn = 2\n}"),
    ]);
    assert_silent(&["x := 1\nif x > 0 {\n\tx := 2\n\techo x\n}", "x := 1\nx, y := 2, 3\necho x, y"]);
}

#[test]
fn a_second_declaration_names_the_first() {
    assert_reported(&[
        ("func f() {}\nfunc f() {}", "2 redeclared", "the other declaration is on line 1"),
        ("func f() {}\n@b.xgo \nvar f int", "1 redeclared", "in b.xgo, line 2"),
        ("func f() {\n\tvar n int\n\tvar n bool\n\techo n\n}", "3 redeclared", "on line 2"),
        ("func f(a int, a string) {}", "1 redeclared", "`a` is declared twice"),
        ("type T struct{ n int }\nfunc (T) n() {}", "2 redeclared", "on line 1"),
        ("@Rect.gox var w int\nfunc w() {}", "2 redeclared", "on line 1"),
        ("const top = 1\nconst top = 2", "2 redeclared", "on line 1"),
        ("func main() {}\necho 1", "2 redeclared", "outside `func main`"),
    ]);
    assert_silent(&[
        "const top = 1\nconst top = 0x1\nconst n = 2\nconst n = top + 1",
        "func init() {}\nfunc init() {}\nvar _, _ int",
        "type A const (None = iota; One)\ntype B const (None = iota; Two)",
        "type A int\ntype B int\nfunc (A) f() {}\nfunc (B) f() {}\nfunc f() {}",
        "func f() {}\n@f_plan9.go package main\nfunc f() {}",
    ]);
}

#[test]
fn a_jump_needs_its_label_or_its_loop() {
    assert_fixed(&[
        ("outer:\nfor {\n\tbreak outr\n}", "unknown-label", "outer:\nfor {\n\tbreak outer\n}"),
        ("for {\n\tif true { break }\n}", "jump-before-brace", "for {\n\tif true { break; }\n}"),
    ]);
    assert_reported(&[
        ("if true {\n\tbreak\n}", "2 misplaced-jump", "`break` is not inside a loop"),
        ("switch {\ndefault:\n\tcontinue\n}", "3 misplaced-jump", "`continue` is not inside a loop"),
        ("for {\n\tfunc() {\n\t\tbreak\n\t}()\n}", "3 misplaced-jump", "write `return`"),
    ]);
    assert_silent(&["switch {\ndefault:\n\tbreak\n}\ngoto end\nend:\necho \"break\"", "@a.yap repeat 3 {\n\tbreak\n}"]);
}

#[test]
fn a_wrong_number_of_values_shows_the_signature() {
    let add = "func add(a, b int) int { return a + b }\n";
    assert_reported(&[
        (
            &format!("{add}add 1"),
            "2 argument-count",
            "too few arguments for `add`; `add` is declared as `add(a int, b int) int`",
        ),
        (&format!("{add}echo add(1, 2, 3)"), "2 argument-count", "too many arguments"),
        (&format!("{add}x, y := add(1, 2)\necho x, y"), "2 result-count", "returns one value, but 2 variables"),
        ("n := \"1\".int\necho n", "1 result-count", "`int() (int, error)`"),
        ("echo \"a\".split", "1 argument-count", "`split(separator string) []string`"),
        ("func f() (int, bool) {\n\treturn 1\n}", "2 result-count", "returns `(int, bool)`"),
        ("func f() {\n\treturn 1\n}", "2 result-count", "too many values"),
    ]);
    assert_fixed(&[("func Sum(n ...int) {}\necho sum", "argument-count", "func Sum(n ...int) {}\necho sum()")]);
    assert_silent(&[
        &format!("{add}func two() (int, int) {{ return 1, 2 }}\npair := (1, 2)\necho add(two()), add(pair)"),
        &format!("import \"a.example/pen\"\n{add}at := pen.place()\necho add(at), add(pen.place())"),
        "func f(a int, b int?, c ...int) {}\nf 1\nf 1, 2, [3]...",
        "func f(a int, options map[string]any) {}\nf 1, x = 2, y = 3",
        "func f() (n int, ok bool) {\n\treturn\n}\nfunc g() (int, bool) {\n\treturn f()\n}",
        "m := {1: 2}\nv, ok := m[1]\necho v, ok, \"1\".int!",
    ]);
}

#[test]
fn a_function_with_results_must_end_in_a_terminating_statement() {
    let function = |body: &str| format!("func f(n int) int {{\n{}\n}}", body.replace('|', "\n"));
    for body in [
        "",
        "if n > 0 {|return 1|}",
        "for i in 0:n {|return i|}",
        "for {|if n > 0 {|break|}|}",
        "outer:|for {|for {|break outer|}|}",
        "switch n {|case 1:|return 1|}",
    ] {
        assert_eq!(codes(&function(body)), [format!("{} missing-return", body.split('|').count() + 2)], "{body}");
    }
    for body in [
        "if n > 0 {|return 1|} else if n < 0 {|return 2|} else {|panic \"zero\"|}",
        "for {|switch n {|default:|break|}|}",
        "switch n {|case 1:|fallthrough|default:|return 1 // done|}",
        "select {}",
        "again:|goto again",
    ] {
        assert_silent(&[&function(body)]);
    }
    assert_reported(&[("func f(g func() int) {}\nf => {\n}", "3 missing-return", "returns `int`")]);
}

#[test]
fn the_fields_of_a_class_are_joined_or_moved() {
    assert_fixed(&[
        (
            "@Rect.gox var w int // wide\n\n// High.\nvar h int\n\nfunc f() { echo this.h }",
            "misplaced-fields",
            "var (\n\tw int // wide\n\t// High.\n\th int\n)\n\nfunc f() { echo this.h }",
        ),
        (
            "@Rect.gox var (\n\tw int\n)\nvar (\n\th int\n\td int\n)",
            "misplaced-fields",
            "var (\n\tw int\n\th int\n\td int\n)",
        ),
        (
            "@Rect.gox // Shows.\nfunc f() { echo w }\n\n// Wide.\nvar w int",
            "misplaced-fields",
            "// Wide.\nvar w int\n\n// Shows.\nfunc f() { echo w }",
        ),
    ]);
    assert_silent(&[
        "var w int\nfunc f() {}\nvar h int",
        "@Rect.gox const c = 1\nvar w int\necho w\nvar local int\necho local",
        "echo Rect{}.h\n@Rect.gox var w int\nvar h int",
    ]);
}

#[test]
fn a_name_that_became_a_parameter_gets_its_comma() {
    let on_key = "const Up = 1\nfunc onKey(key int, handler func()) {}\n";
    assert_fixed(&[
        (&format!("{on_key}onKey Up => {{\n}}"), "missing-comma", &format!("{on_key}onKey Up, => {{\n}}")),
        ("@Cat.spx onKey KeyUp => {\n}", "missing-comma", "onKey KeyUp, => {\n}"),
    ]);
    assert_reported(&[(&format!("{on_key}onKey key => {{\n}}"), "3 argument-count", "too few")]);
    assert_silent(&["const Up = 1\nfunc onAny(handler func(int)) {}\nonAny Up => {\n}"]);
}

#[test]
fn a_habit_from_another_language_gets_the_xgo_way() {
    assert_fixed(&[
        ("let n = 1\nn++\necho n", "foreign-declaration", "n := 1\nn++\necho n"),
        ("double d = 1\necho d", "foreign-declaration", "var d float64 = 1\necho d"),
        ("int n = 1", "foreign-declaration", "var n int = 1"),
        ("var int n = 1\necho n", "unknown-name", "var n int = 1\necho n"),
        ("type P struct {\n\tstring name\n}", "unknown-name", "type P struct {\n\tname string\n}"),
        ("var n number", "unknown-name", "var n float64"),
        ("console.log 1\nconsole.log(2)", "unknown-name", "echo 1\necho(2)"),
        ("xs := [0]\nxs.push 1\nxs.push(2, 3)", "unknown-member", "xs := [0]\nxs <- 1\nxs <- 2, 3"),
        ("s := \"a\"\necho s.length", "unknown-member", "s := \"a\"\necho s.len"),
        ("m := {1: 2}\necho m.size()", "unknown-member", "m := {1: 2}\necho len(m)"),
        ("for i, n in enumerate([7]) { echo i, n }", "unknown-name", "for i, n in [7] { echo i, n }"),
        ("var p *int = None", "unknown-name", "var p *int = nil"),
    ]);
    assert_silent(&[
        "type number int\nconst None = 0\nvar n number = None",
        "func let(values map[string]any) {}\nlet n = 1",
        "type Stack []int\nfunc (s Stack) Push(n int) {}\nStack{}.push 1",
    ]);
}

#[test]
fn an_unused_variable_is_a_warning() {
    assert_reported(&[
        ("n := 1", "1 unused-variable?", "`n` is never used"),
        ("func f() {\n\tvar n int\n\tn = 2\n}", "2 unused-variable?", "never used"),
        ("for i, v in [1] {\n\techo v\n}", "1 unused-variable?", "`i`"),
        ("var a any\nswitch v := a.(type) {\ncase int:\ncase bool:\n}", "2 unused-variable?", "`v`"),
    ]);
    assert_silent(&[
        "var top int\nfunc f(parameter int) {}",
        "n := 1\nn++\ns := 1\necho \"${s}\"\nfor i in 0:3 {\n}\nfor _, v in [1] {\n\t_ = v\n}",
        "import \"a.example/pen\"\nkey := 1\necho pen.Map{key: 2}",
        "n := 1\necho tpl`a = INT => { return n }`",
    ]);
}

#[test]
fn without_the_option_only_the_syntax_is_checked() {
    assert_eq!(check::run(Program::in_package(&package("ecko 1"), 0), &check::Options::default()).unwrap(), []);
}

#[test]
fn the_trials_of_a_long_file_are_limited() {
    let program = String::from_iter((0..300).map(|number| format!("value{number}x := 1\necho value{number}y\n")));
    let faults = faults(&program);
    assert_eq!(faults.iter().filter(|fault| fault.is_error()).count(), 300);
    assert_eq!(faults.iter().filter(|fault| !fault.fixes.is_empty()).count(), 50);
}
