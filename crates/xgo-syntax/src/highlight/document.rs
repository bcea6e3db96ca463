//! Colours one document.

use super::{
    captures::{Queries, spans_and_names, spans_with},
    html, json, page,
    span::Span,
    terminal,
};
use crate::{
    messages::Locale,
    resolve::Package,
    syntax::{Document, LONG_TEXT, Language},
};

/// How to colour a document. Later versions may add fields, so start from the default, and set the fields that you need.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options<'a> {
    /// What to write. The default is text for a terminal.
    pub format: Format<'a>,
    /// The language of a page's own words, such as "Symbols".
    pub locale: Locale,
}

/// What [`run`] writes.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub enum Format<'a> {
    /// The text with ANSI colours. Its control characters are replaced by visible symbols.
    #[default]
    Terminal,
    /// The [spans](spans_of) as JSON: `{"spans":[{"start_byte":0,"end_byte":4,"capture":"keyword"}]}`.
    Json,
    /// An HTML block, for a page that has styles for GitHub's `pl-*` classes.
    HtmlFragment,
    /// A whole HTML page, which needs no other file and no script.
    ///
    /// The page has light and dark themes, line numbers and `#L12` links. Each name links to the line that defines it,
    /// syntax errors are marked, and a list of the file's symbols appears beside the code.
    HtmlPage {
        /// The title and heading of the page, as plain text.
        title: &'a str,
    },
}

/// Returns a document in colour.
pub fn run(document: &Document, options: &Options<'_>) -> String {
    let (spans, names) = spans_and_names(document, Queries::for_only(document));
    match options.format {
        Format::Terminal => terminal::render(&spans, document.text()),
        Format::Json => json::render(&spans),
        Format::HtmlFragment => html::fragment(document, &spans),
        Format::HtmlPage { title } => page::standalone(document, &spans, &names, title, options.locale),
    }
}

/// Splits a document into spans that cover each byte once, in order. None of them splits a CRLF.
///
/// A name that the text defines has the colour of its definition wherever it is used.
pub fn spans_of(document: &Document) -> Vec<Span> {
    spans_and_names(document, Queries::for_only(document)).0
}

/// Returns the [spans](spans_of) of the file with this index. Its names get their colours from the whole package.
pub fn spans_in(package: &Package, file: usize) -> Vec<Span> {
    let document = package.files()[file].document();
    spans_with(document, &package.names(file), Queries::for_only(document))
}

/// Starts to compile the queries for `text` on another core. Call it before you parse a long text that you will colour.
pub fn prepare(language: &'static Language, text: &str) {
    if text.len() >= LONG_TEXT {
        let queries = Queries::for_text(language, text);
        rayon::spawn(move || _ = queries.main_query(language));
    }
}
