//! Divides a file between top-level statements, so that a fix can be tried on a small part.

use std::ops::Range;

use super::trial::ErrorId;
use crate::diagnostics::{finding::Finding, lines::Lines};

/// A file with fewer bytes and few errors is one section.
const SMALL_FILE: usize = 1500;
/// Errors that are near each other share a section, because one slip may cause them all. This many are enough.
const MOST_ERRORS: usize = 4;
/// A section includes at least this much above its first error, because the slip may be there.
const CONTEXT: usize = 200;

pub(super) struct Section {
    pub(super) bytes: Range<usize>,
    pub(super) errors: Range<ErrorId>,
}

impl Section {
    /// Converts an offset in the file to the nearest one in the section.
    pub(super) fn inner_offset(&self, offset: usize) -> usize {
        offset.clamp(self.bytes.start, self.bytes.end) - self.bytes.start
    }

    /// Converts those of the sorted `offsets` that are in the section.
    pub(super) fn inner_offsets(&self, offsets: &[usize]) -> Vec<usize> {
        let first = offsets.partition_point(|&offset| offset < self.bytes.start);
        let end = offsets.partition_point(|&offset| offset < self.bytes.end);
        offsets[first..end].iter().map(|&offset| self.inner_offset(offset)).collect()
    }

    /// Whether the error at `offset` belongs here, if a section of its own would start at `start`.
    fn takes(&self, offset: usize, start: usize) -> bool {
        let has_room = self.errors.end < self.errors.start + MOST_ERRORS;
        offset < self.bytes.end || (start < self.bytes.end && has_room)
    }
}

/// The offsets at which top-level statements start, and a section may do so too.
struct Borders {
    offsets: Vec<usize>,
    end_of_file: usize,
}

impl Borders {
    fn of(lines: &Lines, end_of_file: usize) -> Self {
        let mut offsets = Vec::new();
        for line in lines.ids().skip(1) {
            let is_continued = lines.code(line - 1).ends_with(|last: char| "+-*/%&|=<>,.:".contains(last));
            if lines.starts_top_level_statement(line) && !is_continued {
                offsets.push(lines[line].margin.start);
            }
        }
        Self { offsets, end_of_file }
    }

    fn above(&self, offset: usize) -> usize {
        let count = self.offsets.partition_point(|&border| border <= offset);
        self.offsets[..count].last().copied().unwrap_or(0)
    }

    fn below(&self, offset: usize) -> usize {
        let count = self.offsets.partition_point(|&border| border <= offset);
        self.offsets.get(count).copied().unwrap_or(self.end_of_file)
    }
}

/// `errors` are in order, and `length` is that of the file.
pub(super) fn around(errors: &[Finding], lines: &Lines, length: usize) -> Vec<Section> {
    let end_of_errors = ErrorId::new(errors.len());
    if length <= SMALL_FILE && errors.len() <= MOST_ERRORS {
        return vec![Section { bytes: 0..length, errors: ErrorId::FIRST..end_of_errors }];
    }
    let borders = Borders::of(lines, length);
    let mut sections: Vec<Section> = Vec::new();
    for id in ErrorId::FIRST.up_to(end_of_errors) {
        let error = &errors[id];
        let highest_place = error.places().fold(error.range.start, usize::min);
        let start = borders.above(borders.above(highest_place).saturating_sub(CONTEXT));
        let end = borders.below(error.range.start);
        if let Some(last) = sections.last_mut()
            && last.takes(error.range.start, start)
        {
            last.bytes.end = end;
            last.errors.end = id + 1;
        } else {
            let first_free = sections.last().map_or(0, |last| last.bytes.end);
            sections.push(Section { bytes: start.max(first_free)..end, errors: id..id + 1 });
        }
    }
    sections
}
