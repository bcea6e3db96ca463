//! Text objects, tags and rainbows.

use std::fs;

use crate::engine::{HELIX, root};

const CAPTURES: [(&str, &str); 3] = [
    ("rainbows", "rainbow.scope rainbow.bracket"),
    (
        "tags",
        "name definition.class definition.constant definition.enum definition.field definition.function
         definition.interface definition.macro definition.module definition.section definition.struct definition.type",
    ),
    (
        "textobjects",
        "function.inside function.around class.inside class.around test.inside test.around parameter.inside
         parameter.around comment.inside comment.around entry.inside entry.around",
    ),
];

fn captured<'a>(kind: &str, capture: &str, source: &'a str) -> Vec<&'a str> {
    HELIX.matches(kind, source).into_iter().flatten().filter(|(name, _)| name == capture).map(|it| it.1).collect()
}

#[test]
fn every_query_compiles_with_captures_that_helix_knows() {
    for (kind, known) in CAPTURES {
        assert!(HELIX.query("xgo", kind).pattern_count() > 0, "{kind}");
        for name in HELIX.names() {
            for (_, capture) in HELIX.query(&name, kind).captures() {
                assert!(capture.starts_with('_') || known.split_whitespace().any(|it| it == capture), "{capture}");
            }
        }
    }
}

#[test]
fn the_symbol_picker_gets_each_definition_once() {
    let source = "// T.\ntype T[K any] int\ntype E const (A = 1)\n// v.\nvar v int\nconst c = 1\n\
                  func f() { var local int }\nfunc (a T) + (b T) T\nfunc g = (f; h)";
    let symbols: Vec<_> = (HELIX.matches("tags", source).into_iter())
        .map(|mut captures| {
            captures.sort();
            format!("{} {}", captures[0].0.trim_start_matches("definition."), captures[1].1)
        })
        .collect();
    let expected =
        ["type T", "enum E", "constant A", "field v", "constant c", "function f", "function +", "function g"];
    assert_eq!(symbols, expected);
}

#[test]
fn the_symbol_picker_tells_handlers_apart() {
    let source = "// Once.\nonStart => {\n\tforEver {\n\t}\n}\nonKey KeyA, => {\n}\nonKey KeyB, => {\n}\n\
                  get(\"/\", ctx => {\n})\nonClick func() {\n}\nforEver {\n\tstep 1\n}\necho 1\n";
    assert!(captured("tags", "name", source).is_empty());
    let shown = captured("tags", "definition.function", source).into_iter().flat_map(|text| text.lines().next());
    let expected = [
        "onStart => {",
        "onKey KeyA, => {",
        "onKey KeyB, => {",
        "get(\"/\", ctx => {",
        "onClick func() {",
        "forEver {",
    ];
    assert_eq!(Vec::from_iter(shown), expected);
}

#[test]
fn text_objects() {
    let objects = |capture, source| captured("textobjects", capture, source);
    assert_eq!(objects("function.around", "func f() { g x => x+1 }"), ["func f() { g x => x+1 }", "x => x+1"]);
    assert_eq!(objects("function.inside", "func f() { g x => x+1 }"), ["{ g x => x+1 }", "x+1"]);
    assert_eq!(objects("class.inside", "type T struct{ a int }"), ["{ a int }"]);
    assert_eq!(objects("parameter.inside", "move 1, speed = 2"), ["1", "speed = 2"]);
    assert_eq!(objects("parameter.around", "func f(a int, b T)"), ["a int,", "b T"]);
    assert_eq!(objects("entry.around", "x := {\"a\": 1}, [2]"), ["\"a\": 1", "2"]);
    assert_eq!(objects("test.inside", "func TestA(t T) { a }\nfunc b() { b }"), ["{ a }"]);
    assert_eq!(objects("comment.around", "// a\n# b\nstop"), ["// a\n# b"]);
}

#[test]
fn each_pair_of_brackets_is_one_rainbow_scope() {
    let source = fs::read_to_string(root().join("examples/tour.xgo")).unwrap();
    let brackets = captured("rainbows", "rainbow.bracket", &source).len();
    assert!(brackets > 50, "{brackets}");
    assert_eq!(captured("rainbows", "rainbow.scope", &source).len() * 2, brackets);
}
