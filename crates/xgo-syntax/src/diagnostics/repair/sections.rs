//! Divides a file between top-level statements, so that a fix can be tried on a small part.

use std::ops::Range;

use crate::diagnostics::{finding::Finding, lines::Lines};

/// A file with fewer bytes and few errors is one section.
const SMALL_FILE: usize = 1500;
/// Errors that are near each other share a section, because one slip may cause them all. This many are enough.
const MOST_ERRORS: usize = 4;
/// A section includes at least this much above its first error, because the slip may be there.
const CONTEXT: usize = 200;

pub(super) struct Section {
    pub(super) bytes: Range<usize>,
    /// The indexes of its errors.
    pub(super) errors: Range<usize>,
}

/// `errors` are in order.
pub(super) fn around(errors: &[Finding], lines: &Lines, length: usize) -> Vec<Section> {
    if length <= SMALL_FILE && errors.len() <= MOST_ERRORS {
        return vec![Section { bytes: 0..length, errors: 0..errors.len() }];
    }
    let starts_statement = |&index: &usize| {
        let goes_on = lines.code(index - 1).ends_with(|last: char| "+-*/%&|=<>,.:".contains(last));
        lines.all[index].outermost == index && lines.all[index].head == index && !goes_on
    };
    let borders = Vec::from_iter((1..lines.all.len()).filter(starts_statement).map(|it| lines.margin_of(it).start));
    let above = |offset: usize| borders[..borders.partition_point(|&it| it <= offset)].last().copied().unwrap_or(0);
    let below = |offset: usize| borders.get(borders.partition_point(|&it| it <= offset)).copied().unwrap_or(length);

    let mut sections: Vec<Section> = Vec::new();
    for (index, error) in errors.iter().enumerate() {
        let first = above(error.places().fold(error.range.start, usize::min));
        let (start, end) = (above(first.saturating_sub(CONTEXT)), below(error.range.start));
        match sections.last_mut() {
            Some(last)
                if error.range.start < last.bytes.end
                    || (start < last.bytes.end && last.errors.len() < MOST_ERRORS) =>
            {
                (last.bytes.end, last.errors.end) = (end, index + 1);
            }
            last => {
                let start = start.max(last.map_or(0, |last| last.bytes.end));
                sections.push(Section { bytes: start..end, errors: index..index + 1 });
            }
        }
    }
    sections
}
