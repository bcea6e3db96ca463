//! Limits the fixes for a line that is still being typed.

use super::code::Code;
use crate::diagnostics::{
    candidate::Candidate,
    finding::{Finding, Unfinished},
};

/// Whether `candidate` changes only the line of the error, and does not join it with the next one.
pub(super) fn allows(code: &Code<'_>, error: &Finding, candidate: &Candidate) -> bool {
    let Some(lacks) = error.unfinished else { return true };
    let line = code.lines[error.line(code.lines)].range.clone();
    let mut mended = String::from(&code.text[line.clone()]);
    for edit in candidate.edits.iter().rev() {
        if edit.range.start < line.start || edit.range.end > line.end || edit.text.contains('\n') {
            return false;
        }
        // Only the author knows the name or value. A mark may pass in its place, as in `type T ()` or the label `a:`.
        let is_in_gap = edit.range.end == error.range.start || edit.range.end == line.end;
        let adds_mark = edit.range.is_empty() || edit.text.trim() == ":";
        if lacks == Unfinished::LacksOperand && is_in_gap && adds_mark {
            return false;
        }
        mended.replace_range(edit.range.start - line.start..edit.range.end - line.start, &edit.text);
    }
    // A list item may keep its final comma, if the gap is before that.
    let keeps_its_end = error.range.start < line.end && candidate.edits.iter().all(|edit| edit.range.end < line.end);
    keeps_its_end || !code.lexicon.goes_on(&mended)
}
