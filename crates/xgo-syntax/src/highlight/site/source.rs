//! A program of the project, with all that its page shows.

use std::{path::PathBuf, sync::Arc};

use crate::{
    highlight::{
        captures::{Queries, spans_with},
        listing::Listing,
        span::Span,
    },
    messages::Locale,
    resolve::{File, Package},
};

/// A program's place in the list of all the programs that have a page.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct SourceId(pub(super) usize);

pub(super) struct Source {
    /// It starts in the project.
    pub(super) path: PathBuf,
    pub(super) file: Arc<File>,
    pub(super) spans: Vec<Span>,
    pub(super) listing: Listing,
}

impl Source {
    pub(super) fn new(path: PathBuf, package: &Package, index: usize, locale: Locale) -> Self {
        let file = package.files()[index].clone();
        let spans = spans_with(file.document(), &package.names(index), Queries::Merged);
        Self { path, spans, listing: Listing::of(file.document(), locale), file }
    }
}
