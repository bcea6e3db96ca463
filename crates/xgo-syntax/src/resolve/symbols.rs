//! The definitions that a language's `tags.scm` finds.

use std::ops::Range;

use tree_sitter::{CaptureQuantifier, Node, Query, QueryCursor, StreamingIterator};

use crate::syntax::Document;

/// An argument with more bytes than this is omitted from a label.
const LONGEST_ARGUMENT: usize = 60;

/// Something that a file defines, for an outline.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Symbol {
    /// Its name, such as `onKey`.
    pub name: String,
    /// What to show in a list. For a handler it includes the arguments, as in `onKey KeyA`.
    pub label: String,
    /// The last part of its capture name in `tags.scm`, such as `function` or `type`.
    pub kind: String,
    /// The byte range of the whole definition.
    pub range: Range<usize>,
    /// The byte range of its name.
    pub name_range: Range<usize>,
}

fn label(name: &str, definition: Node<'_>, text: &str) -> String {
    let Some(arguments) = definition.child_by_field_name("arguments") else { return name.into() };
    let is_short_value = |argument: &Node<'_>| {
        !argument.is_extra()
            && argument.child_by_field_name("body").is_none()
            && argument.byte_range().len() <= LONGEST_ARGUMENT
    };
    let mut cursor = arguments.walk();
    let words = |argument: Node<'_>| Vec::from_iter(text[argument.byte_range()].split_whitespace()).join(" ");
    let values: Vec<_> = arguments.named_children(&mut cursor).filter(is_short_value).map(words).collect();
    if values.is_empty() { name.into() } else { format!("{name} {}", values.join(", ")) }
}

/// A pattern for references gives no symbol. One that needs a comment repeats a pattern that does not.
fn is_needed(query: &Query, pattern: usize) -> bool {
    let mut is_definition = false;
    for (name, quantifier) in query.capture_names().iter().zip(query.capture_quantifiers(pattern)) {
        match quantifier {
            CaptureQuantifier::Zero => {}
            CaptureQuantifier::One | CaptureQuantifier::OneOrMore if *name == "doc" => return false,
            _ => is_definition |= name.starts_with("definition."),
        }
    }
    is_definition
}

/// Returns the symbols of a document, in the order of the text.
pub fn symbols_of(document: &Document) -> Vec<Symbol> {
    let (language, text, tree) = (document.language(), document.text(), document.tree());
    let query = language.compiled.tags.get_or_init(|| {
        let mut query = language.compile(language.tags);
        // Capturing consecutive comments takes time quadratic in their number.
        query.disable_capture("doc");
        for pattern in Vec::from_iter((0..query.pattern_count()).filter(|pattern| !is_needed(&query, *pattern))) {
            query.disable_pattern(pattern);
        }
        query
    });
    let mut found = Vec::new();
    let mut cursor = QueryCursor::new();
    let mut matches = cursor.matches(query, tree.root_node(), text.as_bytes());
    while let Some(each) = matches.next() {
        let mut captures = each.captures().iter().map(|it| (query.capture_names()[it.index as usize], it.node));
        let name = captures.clone().find_map(|(capture, node)| (capture == "name").then_some(node));
        let definition = captures.find_map(|(capture, node)| Some((capture.strip_prefix("definition.")?, node)));
        if let Some((name, (kind, definition))) = name.filter(|name| !name.is_missing()).zip(definition) {
            found.push((name, each.pattern_index, kind, definition));
        }
    }
    // Where several patterns tag one name, the first one wins.
    found.sort_by_key(|&(name, pattern, ..)| (name.start_byte(), pattern));
    found.dedup_by_key(|(name, ..)| name.start_byte());
    let symbol = |(name, _, kind, definition): (Node<'_>, usize, &str, Node<'_>)| Symbol {
        name: text[name.byte_range()].into(),
        label: label(&text[name.byte_range()], definition, text),
        kind: kind.into(),
        range: definition.byte_range(),
        name_range: name.byte_range(),
    };
    found.into_iter().map(symbol).filter(|symbol| symbol.name != "_").collect()
}
