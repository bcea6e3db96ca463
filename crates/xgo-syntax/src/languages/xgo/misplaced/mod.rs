//! Reports code that is right but for its place: a brace on the wrong line, a method in a struct, a quote in a string.
//!
//! Such a mistake spoils the tree far beyond its own line. So each is taken out of a copy of the text, and the other
//! errors are those of the copy.

mod braces;
mod line_ends;
mod methods;
mod patches;
mod quotes;

use std::collections::BTreeSet;

use crate::diagnostics::{Finding, Lines, costs::limit};
use patches::Misplaced;

/// Returns the findings for misplaced code, and then the other errors. `inspect` finds the errors of another text.
pub(super) fn separate(
    text: &str,
    lines: &Lines,
    findings: Vec<Finding>,
    inspect: impl Fn(&str) -> Option<Vec<Finding>>,
) -> (Vec<Finding>, Vec<Finding>) {
    let mut misplaced = Misplaced::default();
    quotes::find(text, &findings, &mut misplaced);
    if findings.iter().any(|it| it.is_parse_error() || it.code == "brace-on-next-line") {
        methods::find(text, lines, &mut misplaced);
        braces::find(text, lines, &mut misplaced);
        line_ends::find(text, lines, &mut misplaced);
    }
    if misplaced.findings.is_empty() {
        return (Vec::new(), findings);
    }
    let Some(mut others) = misplaced.patched(text).and_then(|patched| inspect(&patched)) else {
        return (Vec::new(), findings);
    };
    // A fix is tried on the real text. If an error shows only in the copy, any change would seem to mend it.
    let shown = BTreeSet::from_iter(findings.iter().map(|finding| finding.range.start));
    for hidden in others.iter_mut().filter(|finding| !shown.contains(&finding.range.start)) {
        hidden.most_cost_of_slip = limit::NO_SLIP;
    }
    (misplaced.findings, others)
}
