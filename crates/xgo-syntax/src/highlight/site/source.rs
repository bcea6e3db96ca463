//! A program of the project, with all that its page shows.

use std::path::PathBuf;

use crate::{
    highlight::{
        captures::{Queries, spans_with},
        listing::Listing,
        span::Span,
    },
    messages::Locale,
    resolve::Package,
};

/// A program's place in the list of all the programs that have a page.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct SourceId(pub(super) usize);

pub(super) struct Source {
    /// It starts in the project.
    pub(super) path: PathBuf,
    pub(super) spans: Vec<Span>,
    pub(super) listing: Listing,
}

impl Source {
    pub(super) fn new(path: PathBuf, package: &Package, index: usize, locale: Locale) -> Self {
        let document = package.files()[index].document();
        let spans = spans_with(document, &package.names(index), Queries::Merged);
        Self { path, spans, listing: Listing::of(document, locale) }
    }
}
