//! Drops the errors that only follow from an earlier one.

use super::{
    costs::limit,
    finding::{Finding, STRAY_CHARACTER},
    lines::Lines,
};
use crate::{
    messages::{LineAt, literals},
    syntax::LineId,
    text::line_before,
};

pub(super) fn drop_from(findings: &mut Vec<Finding>, lines: &Lines) {
    findings.sort_by_key(|finding| (finding.line(lines), finding.trusts_tree, finding.range.start));
    // One error may leave several error nodes.
    findings.dedup_by(|later, first| later.range.start == first.range.start && later.code == first.code);
    keep_one_wide_mark_in_a_line(findings, lines);

    let mut broken_line = None;
    findings.retain(|finding| {
        let line = finding.line(lines);
        if lines.get(line).is_none() {
            return true;
        }
        if broken_line.is_some_and(|broken| follows_from(finding, line, broken, lines)) {
            return false;
        }
        if finding.is_parse_error() || finding.code == STRAY_CHARACTER {
            broken_line = Some(line);
        }
        true
    });
}

/// The wide marks in one line come from one setting of the keyboard.
fn keep_one_wide_mark_in_a_line(findings: &mut Vec<Finding>, lines: &Lines) {
    let mut reported_line = None;
    findings.retain(|finding| {
        let is_wide_mark = finding.code == STRAY_CHARACTER && finding.range.len() != 1;
        if !is_wide_mark {
            return true;
        }
        let line = finding.line(lines);
        reported_line.replace(line) != Some(line)
    });
}

/// After an error in the line `broken`, the parser can only guess how to go on. So its errors in the rest of that
/// statement do not count, nor those in the closing brackets around it. Nor does a finding that trusts the tree, in the
/// rest of the top-level statement.
fn follows_from(finding: &Finding, line: LineId, broken: LineId, lines: &Lines) -> bool {
    if finding.trusts_tree {
        return lines[line].outermost <= broken;
    }
    finding.is_parse_error() && (line <= lines[broken].last || lines[line].head <= broken)
}

/// After a lost backquote, each string is read as code and the code as a string, and the last backquote seems to open a
/// string. The errors above it may then be in text that no fix must change, so only that backquote is reported.
pub(super) fn lost_backquote(findings: &[Finding], text: &str, lines: &Lines) -> Option<Finding> {
    let unclosed =
        findings.iter().find(|it| it.code == "unclosed-string" && text[it.range.clone()].starts_with('`'))?;
    let start = unclosed.range.start;
    let before = line_before(text, start).trim_start();
    let first = findings.iter().map(|finding| finding.range.start).min()?;
    let looks_like_opener = before.ends_with([' ', '=', '(', '[', ',', '+']);
    if looks_like_opener || lines.at(first) >= lines.at(start) {
        return None;
    }
    let help = literals::lost_backquote_help(LineAt(first));
    Some(Finding { most_cost_of_slip: limit::NO_SLIP, ..unclosed.clone() }.with_help(help))
}
