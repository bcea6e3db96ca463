use std::fs;

use ropey::Rope;
use tree_house::tree_sitter::{InputEdit, Point};

use crate::engine::{HELIX, TIMEOUT, root};

/// The names in the "Scopes" of Helix's manual that code can have, and `error`, which themes give to diagnostics.
const SCOPES: &str = "
    attribute comment comment.block comment.block.documentation comment.line comment.line.documentation constant
    constant.builtin constant.builtin.boolean constant.character constant.character.escape constant.numeric
    constant.numeric.float constant.numeric.integer constructor embedded error function function.builtin
    function.macro function.method function.special keyword keyword.control keyword.control.conditional
    keyword.control.exception keyword.control.import keyword.control.repeat keyword.control.return keyword.directive
    keyword.function keyword.operator keyword.storage keyword.storage.modifier keyword.storage.type label namespace
    operator punctuation punctuation.bracket punctuation.delimiter punctuation.special special string string.regexp
    string.special string.special.path string.special.symbol string.special.url tag type type.builtin type.enum
    type.enum.variant type.parameter variable variable.builtin variable.other.member variable.parameter";

fn assert_colours(source: &str, expected: &[(&str, &str)]) {
    let text = Rope::from(source);
    let colours = HELIX.colours(&HELIX.parse("xgo", &text), &text);
    for (place, scope) in expected {
        assert_eq!(colours[source.find(place).expect(place)], *scope, "{place}");
    }
}

#[test]
fn every_scope_is_one_that_helix_documents() {
    assert!(HELIX.scopes.len() > 30);
    for scope in &HELIX.scopes {
        assert!(SCOPES.split_whitespace().any(|known| known == scope), "{scope}");
    }
}

#[test]
fn the_tour_is_coloured_through_two_injections() {
    let expected = [
        ("greet \"Ada\"", "function"),
        ("echo million", "function.builtin"),
        ("20ms", "constant.numeric"),
        ("1_000_000", "constant.numeric.integer"),
        ("'本'", "constant.character"),
        ("$$5", "constant.character.escape"),
        ("for row", "keyword.control.repeat"),
        ("Cents int64", "variable.other.member"),
        ("# Statements", "comment"),
        ("total = INT", "function"),
        ("return len(self)", "keyword.control.return"),
    ];
    assert_colours(&fs::read_to_string(root().join("examples/tour.xgo")).unwrap(), &expected);
}

#[test]
fn a_reference_has_the_colour_of_its_definition() {
    let source = "const k = 1\nfunc f(p T) {\n\tp.a k+1, p-1, T{p: 2}, p`x`, $p?\n\tfor p in xs { echo p*3 }\n}\nf p/4";
    let expected = [
        ("p.a", "variable.parameter"),
        ("k+1", "constant"),
        ("p-1", "variable.parameter"),
        ("p: 2", "variable.other.member"),
        ("p`x`", "tag"),
        ("p?", "constant"),
        ("p*3", "variable"),
        ("p/4", "variable"),
    ];
    assert_colours(source, &expected);
}

#[test]
fn an_edit_turns_a_subtraction_into_a_command() {
    let mut text = Rope::from("turn-1");
    let mut syntax = HELIX.parse("xgo", &text);
    assert_eq!(HELIX.colours(&syntax, &text)[0], "variable");

    text.insert(4, " ");
    let point = |col| Point { row: 0, col };
    let edit = InputEdit {
        start_byte: 4,
        old_end_byte: 4,
        new_end_byte: 5,
        start_point: point(4),
        old_end_point: point(4),
        new_end_point: point(5),
    };
    syntax.update(text.slice(..), TIMEOUT, &[edit], &*HELIX).unwrap();
    assert_eq!(HELIX.colours(&syntax, &text)[0], "function");
}

#[test]
fn every_language_colours_its_comments_and_its_examples() {
    for (name, entry) in HELIX.names().iter().zip(&HELIX.entries) {
        for token in entry["comment-tokens"].as_array().unwrap() {
            let text = Rope::from(format!("{} note\n", token.as_str().unwrap()));
            assert_eq!(HELIX.colours(&HELIX.parse(name, &text), &text)[4], "comment", "{name}");
        }

        let file_types = entry["file-types"].as_array().unwrap();
        let examples: Vec<_> = (fs::read_dir(root().join("examples")).unwrap().map(|file| file.unwrap().path()))
            .filter(|path| {
                file_types.iter().any(|each| path.extension().is_some_and(|it| it == each.as_str().unwrap()))
            })
            .collect();
        assert_eq!(examples.is_empty(), file_types.is_empty(), "{name} has no example");
        for path in examples {
            let text = Rope::from(fs::read_to_string(&path).unwrap());
            let mut colours = HELIX.colours(&HELIX.parse(name, &text), &text);
            colours.sort_unstable();
            colours.dedup();
            assert!(colours.len() > 5 && !colours.contains(&"error"), "{}: {colours:?}", path.display());
        }
    }
}
