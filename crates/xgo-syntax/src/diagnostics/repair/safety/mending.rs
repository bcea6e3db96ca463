//! What the rules of safety look at.

use std::ops::Range;

use crate::{diagnostics::repair::code::Code, syntax::Document, text::Edit};

/// The code before and after a fix.
pub(super) struct Mending<'a> {
    pub(super) old: &'a Code<'a>,
    pub(super) new: &'a Code<'a>,
    pub(super) edits: &'a [Edit],
    /// For each edit, where its text is in the new code.
    pub(super) places: Vec<Range<usize>>,
    pub(super) document: &'a Document,
}

pub(super) fn places_of(edits: &[Edit]) -> Vec<Range<usize>> {
    let mut places = Vec::new();
    let (mut old_end, mut new_end) = (0, 0);
    for edit in edits {
        let start = new_end + (edit.range.start - old_end);
        (old_end, new_end) = (edit.range.end, start + edit.text.len());
        places.push(start..new_end);
    }
    places
}

/// Whether a comma between these texts may separate the thousands of one number, as in `1,000`.
pub(super) fn may_group_digits(before: &str, after: &str) -> bool {
    before.ends_with(|it: char| it.is_ascii_digit()) && after.bytes().take_while(u8::is_ascii_digit).count() == 3
}
