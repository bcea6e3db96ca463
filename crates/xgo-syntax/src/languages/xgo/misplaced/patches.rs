//! Collects misplaced code, and moves it or takes it out of the text.

use std::ops::Range;

use crate::{
    diagnostics::{Finding, Lines, costs::limit},
    syntax::LineId,
    text::{self, Edit},
};

/// This limits the work in a file that is full of one mistake.
pub(super) const MOST_TRIALS: usize = 2000;

/// The mistakes of a text.
#[derive(Default)]
pub(super) struct Misplaced {
    pub(super) findings: Vec<Finding>,
    /// These take the mistakes out of the text. Each keeps the length, so that all offsets stay right.
    pub(super) patches: Vec<Edit>,
}

impl Misplaced {
    /// `finding` is sure of its cause, so no other slip is looked for.
    pub(super) fn report(&mut self, finding: Finding) {
        self.findings.push(Finding { most_cost_of_slip: limit::NO_SLIP, ..finding });
    }

    pub(super) fn blank_out(&mut self, range: Range<usize>) {
        self.patches.push(Edit::new(range.clone(), " ".repeat(range.len())));
    }

    pub(super) fn patched(&mut self, text: &str) -> Option<String> {
        self.patches.sort_by_key(|patch| patch.range.start);
        // A method is blanked out as a whole, with any patches inside it.
        self.patches.dedup_by(|later, first| later.range.start < first.range.end);
        text::apply(text, &self.patches).ok()
    }
}

/// The space and comments between the code of `line` and that of the line above.
pub(super) fn gap_above(lines: &Lines, line: LineId) -> Range<usize> {
    lines[line - 1].range.end..lines[line].range.start
}

/// Moves the code of `line` to the end of the line above. Comments stay where they are.
pub(super) fn move_up(text: &str, lines: &Lines, line: LineId, separator: &str) -> Vec<Edit> {
    let gap = gap_above(lines, line);
    if text[gap.clone()].trim_ascii().is_empty() {
        return vec![Edit::new(gap, separator)];
    }
    let code = lines.written(text, line);
    vec![Edit::new(gap.start..gap.start, [separator, code].concat()), Edit::new(lines.whole_line(text, line), "")]
}
