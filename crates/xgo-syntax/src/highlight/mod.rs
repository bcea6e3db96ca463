//! Colours source text, for a terminal or as HTML.

mod html;
mod terminal;
mod theme;

use std::ops::Range;

use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};

pub use html::{html_fragment, html_page};
pub use terminal::{plain, terminal};

use crate::{Error, Language, tree};
use theme::{CAPTURES, Role};

/// A stretch of text in one colour.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Span {
    /// Its bytes.
    pub range: Range<usize>,
    /// The innermost capture over it, such as `function.command`.
    pub capture: Option<&'static str>,
    role: Role,
}

fn queries(language: &Language) -> &HighlightConfiguration {
    language.queries.get_or_init(|| {
        // No locals: resolving them takes time with the square of the number of names in a scope.
        let grammar = language.grammar().clone();
        let injections = useful_injections(language.injections);
        let mut queries = HighlightConfiguration::new(grammar, language.name(), language.highlights, &injections, "")
            .expect("the tests compile every query");
        queries.configure(&CAPTURES.iter().map(|(name, _)| name).collect::<Vec<_>>());
        queries
    })
}

/// Leaves out the patterns that inject a language which we lack. They are slow to compile, and one that waits for a
/// later argument slows the search of all that comes before it. Blank lines part the patterns.
fn useful_injections(query: &str) -> String {
    let is_useful = |pattern: &&str| {
        let name = pattern.split_once("#set! injection.language \"").and_then(|(_, rest)| rest.split('"').next());
        name.is_none_or(|name| Language::injected(name).is_some())
    };
    query.split_inclusive("\n\n").filter(is_useful).collect()
}

/// Splits `text` into spans that cover each byte once, in order. None of them splits a CRLF.
pub fn spans(language: &Language, text: &str) -> Result<Vec<Span>, Error> {
    const NEVER_FAILS: &str = "nothing cancels the highlighter, and it takes every grammar in the table";
    // The highlighter keeps its own tree to itself, so the limits cost a parse.
    tree::parse(language, text)?;

    let mut highlighter = Highlighter::new();
    let injected = |name: &str| Language::injected(name).map(queries);
    let events = highlighter.highlight(queries(language), text.as_bytes(), None, None, injected).expect(NEVER_FAILS);
    let mut open = Vec::new();
    let mut spans: Vec<Span> = Vec::new();
    for event in events {
        match event.expect(NEVER_FAILS) {
            HighlightEvent::HighlightStart(highlight) => open.push(CAPTURES[highlight.0]),
            HighlightEvent::HighlightEnd => drop(open.pop()),
            HighlightEvent::Source { end, .. } => {
                let start = spans.last().map_or(0, |span| span.range.end);
                let end = text.floor_char_boundary(end);
                let end = end - usize::from(text[..end].ends_with('\r') && text[end..].starts_with('\n'));
                let (capture, role) = open.last().map_or((None, Role::Plain), |&(name, role)| (Some(name), role));
                match spans.last_mut() {
                    _ if end <= start => {}
                    Some(last) if last.capture == capture => last.range.end = end,
                    _ => spans.push(Span { range: start..end, capture, role }),
                }
            }
        }
    }
    Ok(spans)
}

/// The text of each span, cut at line ends and made printable, with the line end that follows it, if any.
/// A colour that ran over a line end would be lost to whatever takes the output a line at a time.
fn for_each_piece(spans: &[Span], text: &str, mut write: impl FnMut(Role, &str, &str)) {
    for span in spans {
        for line in crate::printable::printable_code(&text[span.range.clone()]).split_inclusive('\n') {
            let (piece, line_end) = line.split_at(line.trim_end_matches(['\r', '\n']).len());
            write(if piece.is_empty() { Role::Plain } else { span.role }, piece, line_end);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_capture_has_a_row_in_the_theme() {
        for language in Language::all() {
            let query = tree_sitter::Query::new(language.grammar(), language.highlights).unwrap();
            for name in query.capture_names().iter().filter(|name| !name.starts_with('_')) {
                assert!(CAPTURES.iter().any(|(known, _)| known == name), "{language:?} has @{name}");
            }
        }
    }
}
