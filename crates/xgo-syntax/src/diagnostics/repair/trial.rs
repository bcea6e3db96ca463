//! Applies edits to a copy of a document, and checks that an error goes and that no new one comes.

use tree_sitter::Node;

use super::budget::{Budget, START_UP};
use crate::{
    diagnostics::{finding::Finding, follow_ups, lines::Lines, rules::Rules},
    syntax::{Document, LineId, typed_index, walk_where},
    text::Edit,
};

/// The work for a byte of a text that turns out to be nested too deeply.
const REFUSED_BYTE: usize = 20;
/// The work for a node that the parser skips while it recovers from an error.
const SKIPPED_NODE: usize = 20;

typed_index! {
    /// The place of an error in [`Broken::errors`].
    ErrorId
}

/// A document with errors.
pub(super) struct Broken<'a> {
    pub(super) rules: &'a dyn Rules,
    pub(super) document: &'a Document,
    pub(super) lines: &'a Lines,
    /// The errors that are reported, in order.
    pub(super) errors: &'a [Finding],
    /// The starts of all findings, even of those that only follow from others, in order.
    pub(super) faulty_offsets: &'a [usize],
    /// The work of one trial.
    pub(super) weight: usize,
}

/// The document after edits that have passed their trial.
pub(super) struct Mended {
    pub(super) document: Document,
    /// The other errors that have gone too.
    pub(super) also_mended: Vec<ErrorId>,
    /// Whether no error at all is left.
    pub(super) is_clean: bool,
}

impl<'a> Broken<'a> {
    pub(super) fn new(
        rules: &'a dyn Rules,
        document: &'a Document,
        lines: &'a Lines,
        errors: &'a [Finding],
        faulty_offsets: &'a [usize],
    ) -> Self {
        Self { rules, document, lines, errors, faulty_offsets, weight: weight_of(document) }
    }

    pub(super) fn error_ids(&self) -> impl Iterator<Item = ErrorId> + use<> {
        ErrorId::FIRST.up_to(ErrorId::new(self.errors.len()))
    }

    /// `targets` are the errors that must go, in order. The others may stay.
    pub(super) fn try_edits(&self, edits: &[Edit], targets: &[ErrorId], budget: &Budget<'_>) -> Option<Mended> {
        let length = self.document.text().len();
        let Ok(document) = self.document.with_edits(edits) else {
            budget.spend(self.weight.max(REFUSED_BYTE * length));
            return None;
        };
        // An edit can make the text much worse, as when a quote turns a long string into code.
        budget.spend(self.weight.max(weight_of(&document)));

        let others = Vec::from_iter(self.error_ids().filter(|error| targets.binary_search(error).is_err()));
        let has_error = document.tree().root_node().has_error();
        if has_error && others.is_empty() {
            return None;
        }
        let trial = Trial::new(self, edits, targets, others);
        // Explaining an error is slow, so look first for one that is plainly new.
        if trial.has_new_error_node(&document) {
            return None;
        }
        budget.spend(if has_error { 2 * self.weight + length } else { length / 2 });
        let left = self.findings_of(&document)?;
        if !left.iter().all(|finding| trial.is_known(finding)) {
            return None;
        }
        Some(Mended { document, also_mended: trial.also_mended(&left), is_clean: left.is_empty() })
    }

    fn findings_of(&self, document: &Document) -> Option<Vec<Finding>> {
        let mut findings = self.rules.inspect(document.tree(), document.text(), document.kind()).ok()?;
        if findings.len() > 1 {
            follow_ups::drop_from(&mut findings, &Lines::of(document.text(), self.rules.lexicon()));
        }
        Some(findings)
    }

    /// The line of an error, and the last line of its statement.
    fn statement_of(&self, error: ErrorId) -> (LineId, LineId) {
        let first = self.errors[error].line(self.lines);
        (first, self.lines.get(first).map_or(first, |line| line.last))
    }
}

/// Judges the errors of an edited text by those of the old one. All its lines are lines of the old text.
struct Trial<'a> {
    broken: &'a Broken<'a>,
    edits: &'a [Edit],
    /// The errors that may stay.
    others: Vec<ErrorId>,
    /// For each line, whether it may have an error after the edits.
    is_tolerated: Vec<bool>,
}

impl<'a> Trial<'a> {
    fn new(broken: &'a Broken<'a>, edits: &'a [Edit], targets: &[ErrorId], others: Vec<ErrorId>) -> Self {
        let lines = broken.lines;
        let mut is_tolerated = vec![false; lines.end().index().max(1)];
        // Each step overrules the one before it.
        if !others.is_empty() {
            for &offset in broken.faulty_offsets {
                is_tolerated[lines.at(offset)] = true;
            }
        }
        for (errors, may_stay) in [(targets, false), (&others, true)] {
            for &error in errors {
                let (first, last) = broken.statement_of(error);
                is_tolerated[first.index()..=last.index()].fill(may_stay);
            }
        }
        for &target in targets {
            is_tolerated[broken.errors[target].line(lines)] = false;
        }
        for edit in edits {
            is_tolerated[lines.at(edit.range.start)] = false;
        }
        Self { broken, edits, others, is_tolerated }
    }

    fn old_line(&self, new_offset: usize) -> LineId {
        self.broken.lines.at(old_offset(self.edits, new_offset))
    }

    /// Whether the parser fails wholly inside lines that must have no error.
    fn has_new_error_node(&self, edited: &Document) -> bool {
        for node in error_nodes(edited) {
            let mut lines = self.old_line(node.start_byte()).through(self.old_line(node.end_byte()));
            if !lines.any(|line| self.is_tolerated[line]) {
                return true;
            }
        }
        self.edits.first().is_some_and(|edit| self.broken.rules.has_embedded_error(edited, edit.range.start))
    }

    fn is_known(&self, finding: &Finding) -> bool {
        let start = old_offset(self.edits, finding.range.start);
        let is_same = |old: &Finding| old.code == finding.code && old.range.start == start;
        self.is_tolerated[self.broken.lines.at(start)]
            || self.others.iter().any(|&other| is_same(&self.broken.errors[other]))
    }

    /// The other errors in whose statements none of the findings is `left`.
    fn also_mended(&self, left: &[Finding]) -> Vec<ErrorId> {
        let mut faulty_lines = Vec::from_iter(left.iter().map(|finding| self.old_line(finding.range.start)));
        faulty_lines.sort_unstable();
        let mut mended = Vec::new();
        for &other in &self.others {
            // For a mistake that has advice, the parser may fail anywhere. So it is known to be gone only if all are.
            if self.broken.errors[other].is_advice && !left.is_empty() {
                continue;
            }
            let (first, last) = self.broken.statement_of(other);
            let next_faulty = faulty_lines.get(faulty_lines.partition_point(|&line| line < first));
            if next_faulty.is_none_or(|&line| line > last) {
                mended.push(other);
            }
        }
        mended
    }
}

/// Finds the offset in the old text that corresponds to one in the edited text.
fn old_offset(edits: &[Edit], new: usize) -> usize {
    let (mut old_end, mut new_end) = (0, 0);
    for edit in edits {
        let new_start = new_end + (edit.range.start - old_end);
        if new < new_start {
            break;
        } else if new <= new_start + edit.text.len() {
            return edit.range.start;
        }
        (old_end, new_end) = (edit.range.end, new_start + edit.text.len());
    }
    old_end + (new - new_end)
}

fn error_nodes(document: &Document) -> impl Iterator<Item = Node<'_>> {
    let visits = walk_where(document.tree().root_node(), |visit| visit.node.has_error());
    visits.map(|visit| visit.node).filter(|node| node.is_error() || node.is_missing())
}

/// The work of parsing `document` after an edit. Most of the tree is reused, but each error is parsed again, slowly.
fn weight_of(document: &Document) -> usize {
    let recovery = error_nodes(document).map(|node| START_UP / 2 + SKIPPED_NODE * node.child_count() as usize);
    START_UP + document.text().len() / 8 + recovery.sum::<usize>()
}
