//! We run the highlight query on our own tree. tree-sitter-highlight is the oracle for its captures.

use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};
use tree_sitter_xgo as grammars;
use xgo_syntax::{Language, highlight, names::Definitions, tree};

fn oracle<'a>(configuration: &'a HighlightConfiguration, text: &str) -> Vec<Option<&'a str>> {
    let (mut highlighter, mut open, mut captures) = (Highlighter::new(), Vec::new(), Vec::new());
    for event in highlighter.highlight(configuration, text.as_bytes(), None, None, |_| None).unwrap() {
        match event.unwrap() {
            HighlightEvent::HighlightStart(highlight) => open.push(configuration.names()[highlight.0]),
            HighlightEvent::HighlightEnd => drop(open.pop()),
            HighlightEvent::Source { end, .. } => captures.resize(end, open.last().copied()),
        }
    }
    captures
}

#[test]
fn our_captures_are_those_of_tree_sitter_highlight() {
    for (name, query) in [
        ("xgo", grammars::HIGHLIGHTS_QUERY),
        ("tpl", grammars::tpl::HIGHLIGHTS_QUERY),
        ("gentee", grammars::gentee::HIGHLIGHTS_QUERY),
        ("berg", grammars::berg::HIGHLIGHTS_QUERY),
        ("stack_lang", grammars::stack_lang::HIGHLIGHTS_QUERY),
    ] {
        let language = Language::named(name).unwrap();
        let mut configuration = HighlightConfiguration::new(language.grammar().clone(), name, query, "", "").unwrap();
        configuration.configure(&Vec::from_iter(configuration.names().iter().map(|it| it.to_string())));
        let mut samples = sample_tests::samples(language);
        // This one is long enough to be shared between threads.
        samples.push(sample_tests::examples(language).concat().repeat(40));
        let mut compared = 0;
        for text in samples {
            let mut expected = oracle(&configuration, &text);
            let definitions = Definitions::of(language, &text).unwrap();
            let spans = highlight::spans(language, &text).unwrap();
            let ours = Vec::from_iter(spans.iter().flat_map(|span| span.range.clone().map(|_| span.capture)));
            // Resolved names, the members after them and injected text get their colours in later steps.
            let is_resolved = |offset| definitions.at(offset).is_some();
            for tree::Visit { node, parent, .. } in tree::walk(tree::parse(language, &text).unwrap().root_node()) {
                let is_injected = matches!(node.kind(), "domain_text_content" | "action_code");
                let is_member = node.kind() == "field_identifier" && is_resolved(parent.unwrap().start_byte());
                if is_injected || is_member || (node.child_count() == 0 && is_resolved(node.start_byte())) {
                    expected[node.byte_range()].copy_from_slice(&ours[node.byte_range()]);
                }
            }
            for (offset, _) in text.bytes().enumerate().filter(|(_, byte)| *byte != b'\r') {
                assert_eq!(ours[offset], expected[offset], "{name}: byte {offset} of {text:.300}");
            }
            compared += text.len();
        }
        assert!(compared > 1000, "{name}");
    }
}
