//! Where a name is declared and used, and the colour that follows from that.

use xgo_syntax::highlight;

use crate::machine::{definitions, package};

#[test]
fn a_name_is_found_by_the_compilers_rules() {
    for (files, expected) in [
        (&["a.xgo |f", "b.xgo func f() {}"][..], Some("b.xgo 5")),
        (&["a.xgo |area", "b.go package main\nfunc Area() {}"], Some("b.go 18")),
        (&["a.xgo |area", "b.xgo func Area() {}", "c.xgo func area() {}"], Some("c.xgo 5")),
        (&["a.go package main\nvar _ = |area", "b.xgo func Area() {}"], None),
        (&["a.go package main\nvar x = \"${|x}\""], None),
        (&["a.xgo |f", "b.go package other\nfunc f() {}", "_c.xgo func f() {}", "xgo_autogen.go func f() {}"], None),
        (&["a.xgo |f", "b.xgo func f() {}", "c.xgo func f() {}"], None),
        (&["a.xgo |os.exit 1", "b.xgo import \"os\""], None),
        (&["a.xgo echo |n", "b.xgo n := 1\nvar n int"], None),
        (&["a.xgo var r |My_Rect", "My-Rect.gox var w int"], Some("My-Rect.gox 0")),
        (&["a.xgo echo |w", "Rect.gox var w int"], None),
        (&["a.xgo echo |h", "Rect.gox var w int\nvar h int"], Some("Rect.gox 14")),
        (&["Rect.gox var w int\nfunc f(w int) { this.|w = w }"], Some("Rect.gox 4")),
        (&["Cat.spx |score++", "index.gmx var score int"], Some("index.gmx 4")),
        (&["Cat.spx const n = 1\necho |n", "main.spx var n int"], Some("main.spx 4")),
        (&["Cat.spx |reset", "main.spx func Reset() {}"], Some("main.spx 5")),
        (&["Cat.spx |show", "main.spx func show() {}"], None),
        (&["Cat.spx |speed++", "Dog.spx var speed int"], None),
        (&["main.spx var Cat |Cat", "Cat.spx "], Some("Cat.spx 0")),
        (&["a.go type T int\nfunc (l *L[T]) f(a |T) {}"], Some("a.go 22")),
    ] {
        let (package, cursor) = package(files);
        let found =
            package.definition(0, cursor).map(|it| format!("{} {}", package.files()[it.file].name(), it.range.start));
        assert_eq!(found.as_deref(), expected, "{files:?}");
    }
}

#[test]
fn a_method_with_a_capital_hides_a_field_except_behind_a_pointer() {
    let types = "b.xgo type P struct{ size int }\nfunc (P) Size() int\ntype V struct{ P }\ntype R struct{ *P }";
    let (field, method) = (15, 35);
    for (code, expected) in [
        ("var p P\necho p.|size", method),
        ("var p P\np.|size = 1", field),
        ("var p *P\necho p.|size", field),
        ("var v *V\necho v.|size", method),
        ("var r R\necho r.|size", field),
    ] {
        let (package, cursor) = package(&[&format!("a.xgo {code}"), types]);
        assert_eq!(package.definition(0, cursor).unwrap().range.start, expected, "{code}");
    }
    let (class, cursor) = package(&["P.gox var size int\nfunc Size() int { return |size }"]);
    assert_eq!(class.definition(0, cursor).unwrap().range.start, 4);
}

const TYPES: &str = "types.go package main
type Pet struct{ name string }
type Toy struct{ name int }
type Dog struct{ *Pet }
type Box[T any] struct{ item T }
func find() (*Pet, error) { return nil, nil }
func each(visit func(Pet)) {}
func first[T any](items []T) T { return items[0] }
";

#[test]
fn the_type_before_a_dot_follows_from_the_code() {
    for code in [
        "var p Pet\necho p.|name",
        "p := &Pet{}\necho p.|name",
        "echo Pet{|name: \"\"}",
        "echo []Pet{{|name: \"\"}}",
        "echo Dog{}.|name",
        "echo new(Pet).|name",
        "echo [Pet{}][0].|name",
        "m := {\"a\": Pet{}}\necho m.a.|name",
        "for i, p in [Pet{}] { echo p.|name }",
        "for _, p := range make(map[int]Pet) { echo p.|name }",
        "echo [p.|name for p in [Pet{}]]",
        "echo [Pet{} for i in :3][0].|name",
        "var a any\nswitch p := a.(type) {\ncase Pet:\n\techo p.|name\n}",
        "var a any\necho a.(Pet).|name",
        "p, err := find()\necho p.|name",
        "echo find()!.|name",
        "p := find()?:nil\necho \"${p.|name}\"",
        "each p => { echo p.|name }",
        "var b Box[Pet]\necho b.item.|name",
        "echo first([Pet{}]).|name",
        "func adopt(p Pet) {}\nadopt |name = \"\"",
        "t := (1, Pet{})\necho t.1.|name",
    ] {
        assert_eq!(definitions(package(&[&format!("a.xgo {code}"), TYPES])), ["types.go name string }"], "{code}");
    }
    assert_eq!(definitions(package(&["a.xgo echo other.Get().|name", TYPES])), [""; 0]);
}

#[test]
fn a_query_of_nodes_has_the_type_that_its_method_returns() {
    let nodes = "n.go package main\ntype N struct{}\nfunc (N) XGo_Any(name string) N\nfunc (N) XGo_Child() N\nfunc (N) Count() int";
    for code in ["a.xgo echo N{}.**.item.|count", "a.xgo n := N{}.*\necho n.|count"] {
        assert_eq!(definitions(package(&[code, nodes])), ["n.go Count() int"], "{code}");
    }
}

#[test]
fn separate_scripts_do_not_see_each_other() {
    let (own, other) = ("a.xgo func f() { /* a */ }\n|f", "b.xgo func f() {}\nfunc g() {}\nf");
    assert_eq!(definitions(package(&[own, other])), ["a.xgo f() { /* a */ }"]);
    assert_eq!(definitions(package(&["a.xgo |g", other])), [""; 0]);
}

#[test]
fn references_have_the_members_of_one_type_and_count_those_of_unknown_types() {
    let (package, cursor) = package(&["a.xgo echo Pet{}.|name, Toy{}.name, Dog{}.name, other.Get().name", TYPES]);
    let found = package.find_references(0, cursor);
    let starts = Vec::from_iter(found.places.iter().map(|place| (place.file, place.range.start)));
    assert_eq!((starts, found.unresolved), (vec![(0, 11), (0, 35), (1, 30)], 1));
}

#[test]
fn a_name_has_the_colour_of_its_declaration_in_another_file() {
    let other = "b.xgo const top = 1\ntype Size int\nfunc (Size) Half() int { return 0 }";
    for (code, capture) in [
        ("a.xgo echo |top", "constant"),
        ("a.xgo echo |Size(1)", "type"),
        ("a.xgo echo Size(1).|half", "function.method"),
    ] {
        let (package, cursor) = package(&[code, other]);
        let span = highlight::spans_in(&package, 0).into_iter().find(|span| span.range.start == cursor).unwrap();
        assert_eq!(span.capture, Some(capture), "{code}");
    }
}
