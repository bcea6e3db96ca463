//! The definition and the colour of each name, and the symbols of a file.

use xgo_syntax::{Language, highlight, names};

fn places<'a>(text: &'a str, name: &'a str) -> impl Iterator<Item = usize> + 'a {
    let is_letter = |c: char| c.is_alphanumeric() || c == '_';
    let places = text.match_indices(name).map(|(offset, _)| offset);
    places.filter(move |&at| !text[..at].ends_with(is_letter) && !text[at + name.len()..].starts_with(is_letter))
}

/// For each `x` in turn, the number of the `x` that defines it, or `-`.
fn links(text: &str) -> String {
    let definitions = names::Definitions::of(Language::xgo(), text).unwrap();
    let number = |start| places(text, "x").position(|place| place == start).unwrap().to_string();
    places(text, "x").map(|place| definitions.at(place).map_or("-".into(), |it| number(it.start))).collect()
}

fn colours(language: &Language, text: &str, name: &str) -> Vec<&'static str> {
    let spans = highlight::spans(language, text).unwrap();
    let capture = |place| spans[spans.partition_point(|span| span.range.end <= place)].capture.unwrap();
    places(text, name).map(capture).collect()
}

#[test]
fn each_name_links_to_its_definition() {
    let cases = [
        ("func f(x int) { echo x }\necho x", "00-"),
        ("func (x T) f() (y int) { x.run }", "00"),
        ("func f() (x error) { a, x := g(); { x := x }; return x }", "00200"),
        ("x := 1\nx, y := 2, x", "000"),
        ("echo x\nx := 1", "-1"),
        ("func f() { echo x }\nvar x = 1", "11"),
        ("func f() { echo x; const x = x; echo x }", "-1-1"),
        ("run x\nfunc x() { x() }", "111"),
        ("run (x, y) => x, x", "00-"),
        ("x := 1\nfor x in x if x > 0 { echo x }", "01011"),
        ("x := 1\nfor _, x := range x { echo x }\necho x", "01010"),
        ("x := 1\necho [x for x in x if x], x", "022020"),
        ("echo [y for y in x for x in rows]", "11"),
        ("echo {x: 1 for x in xs}", "11"),
        ("x := 1\nswitch x := x.(type) { case int: echo x }", "0101"),
        ("select { case x := <-c: echo x\ndefault: echo x }", "00-"),
        ("if x := 1; x > 0 {} else { echo x }\necho x", "000-"),
        ("func f() { goto x; x := 1\nx: for { g(=> { x: goto x }, x) } }", "212331"),
        ("var a x\ntype x struct { x *x }", "1121"),
        ("type L[x any] []x\nvar a x", "00-"),
        ("func f(x x) { var a x; echo x }\ntype x int", "04004"),
        ("type E const (x = 1)\necho x", "00"),
        ("import \"a/x/v2\"\nfunc f(x x.T) { x.run }\nx.run", "01010"),
        ("import \"a/x.v3\"\nx.run", "00"),
        ("import x \"a/b\"\nvar a x.T", "00"),
        ("x := 1\necho \"${x}\", $x, x`a`, T{x: x}, a.x, x = 2", "00---0--"),
        ("x := 1\necho map[int]int{x: 1}", "00"),
        ("func x() {}\n@x\nfunc f() {}\nfunc g = (x)", "000"),
        ("func f(x int) {\n\tif ok {\n\tg(x,\n\techo x", "000"),
        ("type x int\nvar a io.x\nvar b x", "0-0"),
        ("func f() { echo x }\nrun\nvar x = 1\necho x", "-11"),
        ("func f(a x) {}\nrun\necho x(1)\ntype x int", "--2"),
        ("func f() { echo x }\nfu\nvar x = 1\nfunc g() {}", "11"),
        ("x := 1\necho {x: x}, []T{{x: 1}}, []map[int]T{{x: {x: 1}}}", "000-0-"),
        ("func f(x int) {\n\tif x > > 1\n}", "00"),
    ];
    let wrong = Vec::from_iter(
        cases.iter().filter(|(text, expected)| links(text) != *expected).map(|case| (case, links(case.0))),
    );
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn a_use_has_the_colour_of_its_definition() {
    for (text, name, expected) in [
        ("func f(g func()) { g() }", "g", &["variable.parameter"; 2][..]),
        ("const n = 1\necho n", "n", &["constant"; 2]),
        ("import \"os\"\nos.exit 1", "os", &["string", "module"]),
        ("type M int\necho M(1)", "M", &["type.definition", "type"]),
        ("func f[T any](a T) { echo T(a) }", "T", &["type.parameter"; 3]),
        ("func g() {}\ng 1\nrun g, g()", "g", &["function", "function.command", "function", "function.call"]),
        ("echo len(a)\nlen := 1\necho len", "len", &["function.builtin", "variable", "variable"]),
        ("func max() {}\necho max()", "max", &["function", "function.call"]),
        ("cfg := load()\necho new(cfg.P), new(a.P), new(a.b.P)", "P", &["property", "type", "property"]),
        ("func f(make F) { make(a.P) }\nfunc new() { new(P) }", "P", &["property", "variable"]),
        ("type error int\nvar e error", "error", &["type.definition", "type"]),
        ("import \"io\"\necho io.EOF, a.EOF, io.EOF()", "EOF", &["variable", "property", "function.method.call"]),
    ] {
        assert_eq!(colours(Language::xgo(), text, name), expected, "{text}");
    }
}

#[cfg(feature = "gentee")]
#[test]
fn gentee_follows_its_locals_query() {
    let text = "func twice(int n) int {\n    return n * 2\n}\nrun {\n    int n = 1\n    Print(n)\n}\n";
    let expected = ["variable.parameter", "variable.parameter", "variable", "variable"];
    assert_eq!(colours(Language::named("gentee").unwrap(), text, "n"), expected);
}

#[test]
fn a_long_file_is_coloured_like_a_short_one() {
    // Threads share a long file by byte range, and a border may be inside any node.
    let plain = "func f(a int) {\n\techo a, limit\n}\n\n";
    for item in [plain, "s := `\n}\nb`\n/*\n}\n*/\nif s {\nif limit {\n}\ns := s\n}\n"] {
        let captures = |count| -> Vec<_> {
            let spans = highlight::spans(Language::xgo(), &(item.repeat(count) + "const limit = 1\n")).unwrap();
            spans.iter().flat_map(|span| span.range.clone().map(|_| span.capture)).collect()
        };
        let (short, long) = (captures(1), captures(2000));
        assert!(long.chunks(item.len()).take(2000).all(|chunk| chunk == &short[..item.len()]), "{item}");
    }
}

#[test]
fn symbols_are_in_order_and_handlers_are_told_apart() {
    let text = "var hp, _ int\ntype T struct{}\nfunc (t T) hit() { x := 1 }\n\
                onKey KeyA, => {\n}\nonStart => {\n}\nget \"/p/{id}\", ctx => {\n}\nsay 1\n";
    let symbols = names::symbols(Language::xgo(), text).unwrap();
    let shown: Vec<_> = symbols.iter().map(|symbol| format!("{} {}", symbol.kind, symbol.label)).collect();
    let handlers = ["function onKey KeyA", "function onStart", "function get \"/p/{id}\""];
    assert_eq!(shown, [["variable hp", "type T", "method hit"], handlers].concat());
    assert_eq!((symbols[3].name.as_str(), &text[symbols[3].range.clone()]), ("onKey", "onKey KeyA, => {\n}"));
}

#[test]
fn every_language_has_usable_queries() {
    for language in Language::all() {
        assert_eq!(names::symbols(language, "").unwrap(), []);
        assert_eq!(names::Definitions::of(language, "").unwrap().at(0), None);
    }
}
