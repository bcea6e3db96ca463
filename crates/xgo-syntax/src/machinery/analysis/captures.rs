//! Runs a language's highlight and injection queries, and returns the coloured spans.

use std::ops::Range;

use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};

use super::theme::{CAPTURES, Role};
use crate::machinery::language::Language;

/// Finds the language that an injection names.
pub(crate) type Injected = fn(&str) -> Option<&'static Language>;

/// A range of text that has one colour.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Span {
    /// The byte range in the text.
    pub range: Range<usize>,
    /// The name of the innermost capture that covers the range, such as `function.command`.
    pub capture: Option<&'static str>,
    pub(crate) role: Role,
}

fn compile(language: &Language, injected: Injected, injections: &str) -> HighlightConfiguration {
    // We pass no locals query: tree-sitter-highlight would take time quadratic in the number of names in a scope.
    let grammar = language.grammar().clone();
    let mut queries = HighlightConfiguration::new(grammar, language.name(), language.highlights, injections, "")
        .expect("the tests compile every query");
    queries.configure(&CAPTURES.iter().map(|(name, _)| name).collect::<Vec<_>>());
    // A pattern costs time at each node that it could match, so disable those that inject a language we do not have.
    for pattern in 0..queries.query.pattern_count() {
        let settings = queries.query.property_settings(pattern);
        let name = settings.iter().find(|it| &*it.key == "injection.language").and_then(|it| it.value.as_deref());
        if name.is_some_and(|name| injected(name).is_none()) {
            queries.query.disable_pattern(pattern);
        }
    }
    queries
}

fn with_injections(language: &Language, injected: Injected) -> &HighlightConfiguration {
    language.compiled.with_injections.get_or_init(|| compile(language, injected, language.injections))
}

/// Returns the queries that `text` needs. Injections are omitted if possible, because they take time to compile and
/// more time at each call in the text.
fn queries_for<'a>(language: &'a Language, injected: Injected, text: &str) -> &'a HighlightConfiguration {
    if (language.may_inject)(text) {
        with_injections(language, injected)
    } else {
        language.compiled.without_injections.get_or_init(|| compile(language, injected, ""))
    }
}

/// Spans that cover `text`, which starts at `offset` in the file.
pub(super) fn of(language: &Language, injected: Injected, text: &str, offset: usize) -> Vec<Span> {
    const NEVER_FAILS: &str = "nothing cancels the highlighter, and it takes every grammar in the table";
    let mut highlighter = Highlighter::new();
    let queries = queries_for(language, injected, text);
    let guest = |name: &str| injected(name).map(|guest| with_injections(guest, injected));
    let events = highlighter.highlight(queries, text.as_bytes(), None, None, guest).expect(NEVER_FAILS);
    let mut open = Vec::new();
    let mut spans: Vec<Span> = Vec::new();
    for event in events {
        match event.expect(NEVER_FAILS) {
            HighlightEvent::HighlightStart(highlight) => open.push(CAPTURES[highlight.0]),
            HighlightEvent::HighlightEnd => drop(open.pop()),
            HighlightEvent::Source { end, .. } => {
                let start = spans.last().map_or(offset, |span| span.range.end);
                let end = text.floor_char_boundary(end);
                let end = offset + end - usize::from(text[..end].ends_with('\r') && text[end..].starts_with('\n'));
                let (capture, role) = open.last().map_or((None, Role::Plain), |&(name, role)| (Some(name), role));
                match spans.last_mut() {
                    _ if end <= start => {}
                    Some(last) if last.capture == capture => last.range.end = end,
                    _ => spans.push(Span { range: start..end, capture, role }),
                }
            }
        }
    }
    spans
}
