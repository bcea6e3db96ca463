//! Older ways into colouring. Each is one call, with some options chosen.

use std::path::Path;

use super::{
    document::{Format, Options, run, spans_of},
    site::SiteReport,
    span::Span,
};
use crate::{
    syntax::{Document, Language},
    text::Error,
};

/// Calls [`run`] with this format.
pub fn render(document: &Document, format: Format<'_>) -> String {
    run(document, &Options { format, ..Options::default() })
}

/// Parses `text`, and calls [`spans_of`].
pub fn spans(language: &Language, text: &str) -> Result<Vec<Span>, Error> {
    Ok(spans_of(&language.fragment(text)?))
}

/// Parses `text`, and calls [`run`] with [`Format::Terminal`].
pub fn terminal(language: &Language, text: &str) -> Result<String, Error> {
    Ok(render(&language.fragment(text)?, Format::Terminal))
}

/// Parses `text`, and calls [`run`] with [`Format::Json`].
pub fn json(language: &Language, text: &str) -> Result<String, Error> {
    Ok(render(&language.fragment(text)?, Format::Json))
}

/// Parses `text`, and calls [`run`] with [`Format::HtmlFragment`].
pub fn html_fragment(language: &Language, text: &str) -> Result<String, Error> {
    Ok(render(&language.fragment(text)?, Format::HtmlFragment))
}

/// Parses `text`, and calls [`run`] with [`Format::HtmlPage`].
pub fn html_page(language: &Language, text: &str, title: &str) -> Result<String, Error> {
    Ok(render(&language.fragment(text)?, Format::HtmlPage { title }))
}

/// Calls [`site::run`](super::site::run) with these options.
pub fn site(
    project: &Path,
    out: &Path,
    language: Option<&'static Language>,
    progress: impl Fn(usize, usize) + Sync,
) -> Result<SiteReport, Error> {
    super::site::run(project, out, &super::site::Options { language, progress: &progress, ..Default::default() })
}
