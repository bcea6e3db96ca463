//! Drops the syntax errors that only repeat an earlier one in the same statement.

use super::lines::Lines;
use crate::base::finding::Finding;

/// Whether the parser could not continue at this finding. The real mistake may be further up.
pub(super) fn is_syntax_error(finding: &Finding) -> bool {
    matches!(finding.code, "missing" | "unexpected")
}

/// After an error, the parser can only guess how to read the rest of the statement and the closing brackets around it.
/// So the syntax errors there are dropped.
pub(super) fn drop_from(findings: &mut Vec<Finding>, lines: &Lines) {
    findings.sort_by_key(|finding| finding.range.start);
    let mut last_error = None;
    findings.retain(|finding| {
        let index = lines.at(finding.range.start);
        let Some(line) = lines.all.get(index) else { return true };
        let is_echo = last_error.is_some_and(|earlier: usize| index <= lines.all[earlier].last || line.head <= earlier);
        if is_syntax_error(finding) && !is_echo {
            last_error = Some(index);
        }
        !(is_echo && (is_syntax_error(finding) || finding.code == "trailing-block"))
    });
}
