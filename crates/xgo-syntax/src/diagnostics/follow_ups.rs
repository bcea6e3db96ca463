//! Drops the errors that only follow from an earlier one.

use super::{finding::Finding, lines::Lines, message::Message};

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

/// After a lost backquote, each string is read as code and the code as a string, and the last backquote seems to open a
/// string. The errors above it may then be in text that no fix must change, so only that backquote is reported.
pub(super) fn lost_backquote(findings: &[Finding], text: &str, lines: &Lines) -> Option<Finding> {
    let unclosed =
        findings.iter().find(|it| it.code == "unclosed-string" && text[it.range.clone()].starts_with('`'))?;
    let start = unclosed.range.start;
    let before = text[..start].rsplit('\n').next()?.trim_start();
    let first = findings.iter().map(|finding| finding.range.start).min()?;
    let looks_like_opener = before.ends_with([' ', '=', '(', '[', ',', '+']);
    let help =
        Message::with_line("a backquote may be missing on or above line ", first, ", so that text is read as code");
    (!looks_like_opener && lines.at(first) < lines.at(start))
        .then(|| Finding { most_cost_of_slip: 0, ..unclosed.clone() }.with_help(help))
}
