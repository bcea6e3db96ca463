//! What is left of an XGo file's structure while a bracket is open.

#[path = "../../xgo-syntax/tests/common/mod.rs"]
mod common;

use std::ops::Range;

use xgo_syntax::{Language, highlight, tree};

/// The kind and bytes of each item of the top level.
fn outline(text: &str) -> Vec<(String, Range<usize>)> {
    let tree = tree::parse(Language::xgo(), text).unwrap();
    let root = tree.root_node();
    assert!(!root.is_error(), "{text}");
    let mut cursor = root.walk();
    let items = root.named_children(&mut cursor).filter(|item| !item.is_extra());
    items.map(|item| (item.kind().to_owned(), item.byte_range())).collect()
}

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.split_inclusive('\n').scan(0, |start, line| Some((std::mem::replace(start, *start + line.len()), line)))
}

/// Those that do not start inside a raw string.
fn lines_of_code(text: &str) -> impl Iterator<Item = (usize, &str)> {
    lines(text).filter(|&(start, _)| text[..start].matches('`').count().is_multiple_of(2))
}

#[test]
fn a_lost_closer_changes_no_item_of_the_examples() {
    let mut tried = 0;
    for text in sample_tests::examples(Language::xgo()) {
        let starts = |text: &str| Vec::from_iter(outline(text).into_iter().map(|(kind, range)| (kind, range.start)));
        for (start, line) in lines_of_code(&text).filter(|(_, line)| matches!(line.trim(), "}" | ")" | "]")) {
            let mut edited = text.clone();
            edited.replace_range(start..start + line.trim_end().len(), &" ".repeat(line.trim_end().len()));
            assert_eq!(starts(&edited), starts(&text), "{edited}");
            assert!(tree::parse(Language::xgo(), &edited).unwrap().root_node().has_error(), "{edited}");
            tried += 1;
        }
    }
    assert!(tried > 10, "only {tried} closers");
}

#[test]
fn a_file_that_is_cut_off_after_any_line_keeps_its_colours() {
    for text in sample_tests::examples(Language::xgo()) {
        let captures = |text: &str| -> Vec<_> {
            let spans = highlight::spans(Language::xgo(), text).unwrap();
            spans.iter().flat_map(|span| span.range.clone().map(|_| span.capture)).collect()
        };
        let whole = captures(&text);
        for (end, _) in lines_of_code(&text) {
            assert_eq!(captures(&text[..end]), whole[..end], "{}", &text[..end]);
        }
    }
}

#[test]
fn a_missing_bracket_stands_at_the_end_of_the_last_line_inside() {
    for (text, expected) in [
        ("func a() {\n\tfor {\n}\n\nfunc b() {\n}", vec![("}", 1, 6)]),
        ("on => {\r\n\tf(1,\r\n\r\non => {\r\n}", vec![(")", 1, 5), ("}", 1, 5)]),
        ("if a {\n\tb := `\n}\n`\n\t// In.\n// Out.\nc", vec![("}", 4, 7)]),
        ("if a {\n\t/*\n}\n*/\n\tb \"${c}\"\nagain:\n\td\ne", vec![("}", 6, 2)]),
        ("@wrap\nfunc a() {\n\n@wrap\nfunc b() {\n}", vec![("}", 1, 10)]),
        ("if a &&\n\tb {\n\tc\nd", vec![("}", 2, 2)]),
        ("func a() {\n\tfor i := 0; i", vec![("}", 1, 14)]),
    ] {
        let tree = tree::parse(Language::xgo(), text).unwrap();
        let missing = tree::walk(tree.root_node()).map(|visit| visit.node).filter(|node| node.is_missing());
        let found = missing.map(|node| (node.kind(), node.start_position().row, node.start_position().column));
        assert_eq!(found.collect::<Vec<_>>(), expected, "{text}");
    }
}

#[test]
fn indentation_never_changes_the_tree_of_a_valid_program() {
    let shape = |text: &str| tree::parse(Language::xgo(), text).unwrap().root_node().to_sexp();
    let mut random = fastrand::Rng::with_seed(1);
    let mut samples = sample_tests::samples(Language::xgo());
    samples.retain(|text| !tree::has_faults(&tree::parse(Language::xgo(), text).unwrap()) && !text.contains('`'));
    assert!(samples.len() > 50);
    for text in samples {
        for _ in 0..10 {
            let indented = lines(&text).map(|(_, line)| {
                random.choice(["", "", " ", "\t", "\t\t\t"]).unwrap().to_owned() + line.trim_start_matches([' ', '\t'])
            });
            let indented: String = indented.collect();
            assert_eq!(shape(&indented), shape(&text), "{indented}");
        }
    }
}

#[test]
fn every_one_of_many_unclosed_handlers_is_an_item() {
    let items = outline(&"onKey a, => {\n\tif b {\n\t\tsay 1\n".repeat(500));
    assert_eq!(items.iter().filter(|(kind, _)| kind == "expression_statement").count(), 500);
}

#[test]
fn reading_ahead_stays_linear() {
    for [before, opening, closing, after] in [
        ["func a() {\n", "b := 1\n", "", "}\n"],
        ["func a() {\n", "b := 1\n", "", ""],
        ["func a() {\n", "\tif b {\n", "", "}\n"],
        ["", "if a {\n", "", ""],
        ["", "on => {\n\tsay 1\n\n", "", ""],
        ["", "\tif a {\n\t\tif b {\n\t}\n", "", ""],
        ["", "f(a b\n", ")\n", ""],
        ["", "f(a]\n", "", ""],
        ["", "case f(]:\n", "", ""],
        ["a\n", "\tb c d\n", "", ""],
        ["", "a;", "", ""],
        ["", "a b c ", "", ""],
    ] {
        common::assert_linear(Language::xgo(), |n| [before, &opening.repeat(n), &closing.repeat(n), after].concat());
    }
}
