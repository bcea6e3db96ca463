//! Moves an error to the line that is still being typed.
//!
//! After `sum :=`, the parser reads on, and fails in the next line. So the lines at and above each error are tried with
//! several endings. If an ending makes a line valid, and the error goes with it, that line is the cause.

mod completion;
mod frame;

use std::{
    cell::LazyCell,
    collections::{BTreeMap, BTreeSet},
};

use super::snippet;
use crate::{
    diagnostics::{Finding, Lines, Rules, Unfinished, costs::limit},
    syntax::{Document, LineId, left_open},
    text::is_word_character,
};
use completion::Completion;

/// The parser may accept this many lines after an unfinished one before it fails.
const MOST_LINES_ABOVE: usize = 4;
/// This limits the work in a file that is full of errors.
const MOST_FAULTY_LINES: usize = 20;

/// A line that may be unfinished.
struct Suspect {
    completion: Completion,
    /// The first line with an error that it would explain.
    faulty_line: LineId,
}

/// The lines that still have an error once the suspects are finished.
#[derive(Default)]
struct StillFaulty {
    all: BTreeSet<LineId>,
    with_parse_error: BTreeSet<LineId>,
}

pub(super) fn advise(
    rules: &dyn Rules,
    document: &Document,
    lines: &Lines,
    mut findings: Vec<Finding>,
) -> Vec<Finding> {
    let text = document.text();
    mark_bare_declarations(lines, &mut findings);
    let mut suspects = suspects(text, lines, &findings);
    if suspects.is_empty() {
        return findings;
    }
    let Some(still_faulty) = still_faulty(rules, document, &suspects) else { return findings };

    let faulty_before = BTreeSet::from_iter(findings.iter().map(|finding| finding.line(lines)));
    let is_confirmed = |line: LineId, suspect: &Suspect| {
        let Some(&next) = still_faulty.with_parse_error.range(line..).next() else { return true };
        // A closing bracket that is now left over shows that the statement went on.
        let is_left_over = !faulty_before.contains(&next) && lines.code(next).starts_with([')', ']', '}']);
        next > suspect.faulty_line && !is_left_over
    };
    let are_all_confirmed = suspects.iter().all(|(&line, suspect)| is_confirmed(line, suspect));
    suspects.retain(|&line, suspect| is_confirmed(line, suspect));

    let is_explained = |finding: &Finding| {
        let line = finding.line(lines);
        let Some((&unfinished, suspect)) = suspects.range(..=line).next_back() else { return false };
        // If a suspect was wrong, its completion may be what has hidden the errors further down.
        let is_in_reach = are_all_confirmed || line <= suspect.faulty_line;
        let has_gone = line == unfinished || !still_faulty.all.contains(&line);
        may_follow(finding) && is_in_reach && has_gone
    };
    findings.retain(|finding| !is_explained(finding));
    findings.extend(suspects.iter().map(|(&line, suspect)| suspect.completion.finding(text, lines, line)));
    findings
}

/// The grammar accepts `var a`, so it has an error of its own. But a comma would join it with the next line.
fn mark_bare_declarations(lines: &Lines, findings: &mut [Finding]) {
    for finding in findings.iter_mut().filter(|it| !it.is_parse_error() && !it.is_advice) {
        let name = lines.code(finding.line(lines)).strip_prefix("var ");
        if name.is_some_and(|name| name.chars().all(is_word_character)) {
            finding.unfinished = Some(Unfinished::LacksOperand);
        }
    }
}

/// Whether the finding may only be the effect of a mistake in another place.
fn may_follow(finding: &Finding) -> bool {
    !finding.is_advice && finding.most_cost_of_slip > limit::NO_SLIP && finding.code != "brace-on-next-line"
}

fn suspects(text: &str, lines: &Lines, findings: &[Finding]) -> BTreeMap<LineId, Suspect> {
    let (mut faulty_lines, mut explained_lines) = (BTreeSet::new(), BTreeSet::new());
    for finding in findings {
        let set = if may_follow(finding) { &mut faulty_lines } else { &mut explained_lines };
        set.insert(finding.line(lines));
    }
    let mut suspects = BTreeMap::new();
    let mut first_untried = LineId::FIRST;
    for &faulty_line in faulty_lines.iter().take(MOST_FAULTY_LINES) {
        let highest = faulty_line.saturating_sub(MOST_LINES_ABOVE).max(first_untried);
        // The parser would have failed at a closing bracket, so the cause is not above one.
        let first =
            highest.up_to(faulty_line).rfind(|&line| lines.code(line).starts_with([')', '}'])).unwrap_or(highest);
        first_untried = faulty_line + 1;
        for line in first.through(faulty_line) {
            if line >= lines.end() || explained_lines.contains(&line) {
                continue;
            }
            let Some(completion) = completion_of(text, lines, line) else { continue };
            // The parser's own error for a lost bracket is right, if it is in this line.
            if line < faulty_line || !completion.lacks_only_closers() {
                suspects.insert(line, Suspect { completion, faulty_line });
            }
        }
    }
    suspects
}

fn completion_of(text: &str, lines: &Lines, line: LineId) -> Option<Completion> {
    let completion = completion::find(text, lines, line)?;
    if is_continued(lines, line) { completion.with_open_block() } else { Some(completion) }
}

/// Whether the indentation shows that the next line belongs to the same statement as `line`.
fn is_continued(lines: &Lines, line: LineId) -> bool {
    let indent = lines[snippet::first_joined_line(lines, line)].indent;
    let is_closed_below = !left_open(lines.code(line)).is_empty() && lines[line].last > line;
    is_closed_below || lines.get(line + 1).is_some_and(|next| next.indent > indent)
}

fn still_faulty(rules: &dyn Rules, document: &Document, suspects: &BTreeMap<LineId, Suspect>) -> Option<StillFaulty> {
    let edits = Vec::from_iter(suspects.values().flat_map(|suspect| suspect.completion.edits.iter().cloned()));
    let finished = document.with_edits(&edits).ok()?;
    // No completion adds a line, so the lines keep their indexes.
    let lines = LazyCell::new(|| Lines::of(finished.text(), rules.lexicon()));
    let mut faulty = StillFaulty::default();
    for finding in rules.inspect(finished.tree(), finished.text(), finished.kind()).ok()? {
        faulty.all.insert(finding.line(&lines));
        if finding.is_parse_error() {
            faulty.with_parse_error.insert(finding.line(&lines));
        }
    }
    Some(faulty)
}
