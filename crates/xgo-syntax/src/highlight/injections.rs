//! Colours the text of other languages inside a document, with tree-sitter-highlight.

use std::ops::Range;

use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};

use super::{span::Capture, theme::CAPTURES};
use crate::syntax::Language;

/// Leaves out the patterns for languages that this crate lacks, because they take time to compile and to match.
pub(super) fn usable_patterns(language: &Language) -> String {
    let is_usable = |pattern: &&str| {
        let name = pattern.split_once("#set! injection.language \"").and_then(|(_, rest)| rest.split('"').next());
        name.is_none_or(|name| Language::injected(name).is_some())
    };
    Vec::from_iter(language.injections.split("\n\n").filter(is_usable)).join("\n")
}

fn configuration(name: &str) -> Option<&'static HighlightConfiguration> {
    let language = Language::injected(name)?;
    Some(language.compiled.as_injected.get_or_init(|| {
        let (grammar, injections) = (language.grammar().clone(), usable_patterns(language));
        let mut configuration = HighlightConfiguration::new(grammar, name, language.highlights, &injections, "")
            .expect("the tests compile every query");
        configuration.configure(&Vec::from_iter(CAPTURES.iter().map(|(name, _)| name)));
        configuration
    }))
}

/// Adds the captures of `text[range]`, if this crate has a language with that name.
pub(super) fn add(captures: &mut Vec<Capture>, name: &str, text: &str, range: Range<usize>) {
    let Some(outer) = configuration(name) else { return };
    let (mut highlighter, mut open) = (Highlighter::new(), Vec::new());
    #[allow(clippy::redundant_closure, reason = "it shortens the lifetime of the result")]
    let events = highlighter.highlight(outer, text[range.clone()].as_bytes(), None, None, |name| configuration(name));
    for event in events.into_iter().flatten().flatten() {
        match event {
            HighlightEvent::HighlightStart(highlight) => open.push(highlight.0),
            HighlightEvent::HighlightEnd => drop(open.pop()),
            HighlightEvent::Source { start, end } => {
                let range = range.start + start..range.start + end;
                captures.extend(open.last().map(|&name| Capture::new(range, name, u16::MAX.into(), None)));
            }
        }
    }
}
