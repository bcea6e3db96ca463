//! Drops the errors that only follow from an earlier one.

use super::{finding::Finding, lines::Lines};

/// After an error, the parser can only guess how to go on. So its errors in the rest of that statement are dropped, and
/// in the closing brackets around it. So is each finding that trusts the tree, in the rest of the top-level statement.
pub(super) fn drop_from(findings: &mut Vec<Finding>, lines: &Lines) {
    findings.sort_by_key(|finding| (lines.at(finding.range.start), finding.trusts_tree, finding.range.start));
    // One error may leave several error nodes.
    findings.dedup_by(|later, first| later.range.start == first.range.start && later.code == first.code);
    // The wide marks in one line come from one setting of the keyboard.
    let mut wide_line = None;
    findings.retain(|finding| {
        let line = Some(lines.at(finding.range.start));
        finding.code != "stray-character" || finding.range.len() == 1 || std::mem::replace(&mut wide_line, line) != line
    });
    let mut broken: Option<usize> = None;
    findings.retain(|finding| {
        let index = lines.at(finding.range.start);
        let Some(line) = lines.all.get(index) else { return true };
        let follows = broken.is_some_and(|broken| match finding.trusts_tree {
            true => line.outermost <= broken,
            false => finding.is_parse_error() && (index <= lines.all[broken].last || line.head <= broken),
        });
        if !follows && (finding.is_parse_error() || finding.code == "stray-character") {
            broken = Some(index);
        }
        !follows
    });
}
