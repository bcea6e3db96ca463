//! The places of one wrong name.

use std::ops::Range;

use crate::{semantic::Reference, text::Edit};

/// All the uses of one wrong name. They are one mistake.
pub(super) struct Uses<'a> {
    pub(super) name: String,
    pub(super) first: &'a Reference,
    pub(super) ranges: Vec<Range<usize>>,
}

impl Uses<'_> {
    pub(super) fn replaced_by(&self, word: &str) -> Vec<Edit> {
        self.ranges.iter().map(|range| Edit::new(range.clone(), word)).collect()
    }
}
