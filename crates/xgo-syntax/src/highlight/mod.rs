//! Colours source text, for a terminal or as HTML.

mod captures;
mod html;
mod injections;
mod json;
mod name_colours;
mod site;
mod span;
mod terminal;
mod theme;

pub use self::{
    site::{SiteReport, site},
    span::Span,
    terminal::plain,
};
use crate::{
    syntax::{Document, Language},
    text::Error,
};
use captures::{Queries, spans_and_names};

/// What [`render`] writes. The function with the same name describes each format.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the functions describe them")]
pub enum Format<'a> {
    Terminal,
    Json,
    HtmlFragment,
    HtmlPage { title: &'a str },
}

/// Starts to compile the queries for `text` on another core. Call it before you parse a long text that you will colour.
pub fn prepare(language: &'static Language, text: &str) {
    if Queries::for_only(text) == Queries::Merged {
        rayon::spawn(|| _ = captures::merged_query(language));
    }
}

/// Splits a document into spans that cover each byte once, in order. None of them splits a CRLF.
///
/// A name that the text defines has the colour of its definition wherever it is used.
pub fn spans_of(document: &Document) -> Vec<Span> {
    spans_and_names(document, Queries::for_only(document.text())).0
}

/// Returns a document in colour.
pub fn render(document: &Document, format: Format<'_>) -> String {
    let (spans, names) = spans_and_names(document, Queries::for_only(document.text()));
    match format {
        Format::Terminal => terminal::render(&spans, document.text()),
        Format::Json => json::render(&spans),
        Format::HtmlFragment => html::fragment(document, &spans),
        Format::HtmlPage { title } => html::page(document, &spans, &names.links(), title),
    }
}

/// Parses `text`, and returns its [spans](spans_of).
pub fn spans(language: &Language, text: &str) -> Result<Vec<Span>, Error> {
    Ok(spans_of(&language.fragment(text)?))
}

/// Returns `text` with ANSI colours. Control characters in `text` are replaced by visible symbols.
pub fn terminal(language: &Language, text: &str) -> Result<String, Error> {
    Ok(render(&language.fragment(text)?, Format::Terminal))
}

/// Returns the [`spans`] as JSON: `{"spans":[{"start_byte":0,"end_byte":4,"capture":"keyword"}]}`.
pub fn json(language: &Language, text: &str) -> Result<String, Error> {
    Ok(render(&language.fragment(text)?, Format::Json))
}

/// Returns `text` as an HTML block, for a page that has styles for GitHub's `pl-*` classes.
pub fn html_fragment(language: &Language, text: &str) -> Result<String, Error> {
    Ok(render(&language.fragment(text)?, Format::HtmlFragment))
}

/// Returns `text` as a whole HTML page, which needs no other file and no script.
///
/// The page has light and dark themes, line numbers and `#L12` links. Each name links to the line that defines it, and
/// a list of the file's symbols appears beside the code.
pub fn html_page(language: &Language, text: &str, title: &str) -> Result<String, Error> {
    Ok(render(&language.fragment(text)?, Format::HtmlPage { title }))
}
