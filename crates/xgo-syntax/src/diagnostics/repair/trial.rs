//! Applies edits to a copy of a document, and checks that an error goes and that no new one comes.

use std::{cell::Cell, ops::RangeInclusive};

use crate::{
    diagnostics::{finding::Finding, follow_ups, lines::Lines, rules::Rules},
    syntax::{Document, walk_where},
    text::Edit,
};

/// Limits work. The unit is roughly the work of parsing and checking one byte.
pub(super) struct Budget<'a> {
    left: Cell<usize>,
    should_stop: &'a dyn Fn() -> bool,
}

impl<'a> Budget<'a> {
    pub(super) fn new(work: usize, should_stop: &'a dyn Fn() -> bool) -> Self {
        Self { left: Cell::new(work), should_stop }
    }

    pub(super) fn spend(&self, work: usize) {
        self.left.set(self.left.get().saturating_sub(work));
    }

    pub(super) fn allows(&self, work: usize) -> bool {
        self.left.get() > work && !(self.should_stop)()
    }

    pub(super) fn is_spent(&self) -> bool {
        !self.allows(START_UP)
    }
}

/// What any parse costs, however little has changed.
const START_UP: usize = 400;
/// What a byte costs in a text that turns out to be nested too deeply.
const REFUSED_BYTE: usize = 20;

/// A document with errors.
pub(super) struct Broken<'a> {
    pub(super) rules: &'a dyn Rules,
    pub(super) document: &'a Document,
    pub(super) lines: &'a Lines,
    /// The errors that are reported, in order.
    pub(super) errors: &'a [Finding],
    /// The starts of all findings, with those that only follow from others.
    pub(super) symptoms: Vec<usize>,
    /// The work of one trial.
    pub(super) weight: usize,
}

pub(super) struct Passed {
    pub(super) document: Document,
    /// The indexes of the other errors that have gone too.
    pub(super) also_mended: Vec<usize>,
    pub(super) is_clean: bool,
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

/// The work of parsing `document` after an edit. Most of the tree is reused, but each error is parsed again, slowly.
fn weight_of(document: &Document) -> usize {
    let faulty = walk_where(document.tree().root_node(), |visit| visit.node.has_error()).map(|visit| visit.node);
    let errors = faulty.filter(|node| node.is_error() || node.is_missing());
    let recovery = errors.map(|it| START_UP / 2 + 20 * it.child_count() as usize);
    START_UP + document.text().len() / 8 + recovery.sum::<usize>()
}

impl<'a> Broken<'a> {
    pub(super) fn new(
        rules: &'a dyn Rules,
        document: &'a Document,
        lines: &'a Lines,
        errors: &'a [Finding],
        symptoms: Vec<usize>,
    ) -> Self {
        Self { rules, document, lines, errors, symptoms, weight: weight_of(document) }
    }

    fn statement(&self, error: &Finding) -> RangeInclusive<usize> {
        let line = self.lines.at(error.range.start);
        line..=self.lines.all.get(line).map_or(line, |it| it.last)
    }

    /// For each line, whether an error may be there after the edits.
    fn tolerated_lines(&self, edits: &[Edit], targets: &[usize], others: &[&Finding]) -> Vec<bool> {
        let mut tolerated = vec![false; self.lines.all.len().max(1)];
        if !others.is_empty() {
            self.symptoms.iter().for_each(|&offset| tolerated[self.lines.at(offset)] = true);
        }
        targets.iter().for_each(|&target| tolerated[self.statement(&self.errors[target])].fill(false));
        others.iter().for_each(|other| tolerated[self.statement(other)].fill(true));
        let touched = targets.iter().map(|&target| self.errors[target].range.start);
        touched.chain(edits.iter().map(|edit| edit.range.start)).for_each(|it| tolerated[self.lines.at(it)] = false);
        tolerated
    }

    /// `targets` are the indexes of the errors that must go, in order.
    pub(super) fn try_edits(&self, edits: &[Edit], targets: &[usize], budget: &Budget<'_>) -> Option<Passed> {
        let length = self.document.text().len();
        let edited = self.document.with_edits(edits);
        // An edit can make the text much worse, as when a quote turns a long string into code.
        budget.spend(edited.as_ref().map_or(REFUSED_BYTE * length, weight_of).max(self.weight));
        let document = edited.ok()?;
        let is_other = |index: &usize| targets.binary_search(index).is_err();
        let others = Vec::from_iter((0..self.errors.len()).filter(is_other).map(|index| &self.errors[index]));
        let root = document.tree().root_node();
        if others.is_empty() && root.has_error() {
            return None;
        }
        let tolerated = self.tolerated_lines(edits, targets, &others);
        let line_of = |offset| self.lines.at(old_offset(edits, offset));
        // Explaining an error is slow, so look first for one that lies wholly in lines that must have none.
        let is_new = |node: tree_sitter::Node<'_>| {
            (node.is_error() || node.is_missing())
                && !tolerated[line_of(node.start_byte())..=line_of(node.end_byte())].contains(&true)
        };
        if walk_where(root, |visit| visit.node.has_error()).any(|visit| is_new(visit.node))
            || edits.first().is_some_and(|edit| self.rules.has_embedded_error(&document, edit.range.start))
        {
            return None;
        }
        budget.spend(if root.has_error() { 2 * self.weight + length } else { length / 2 });
        let mut left = self.rules.inspect(document.tree(), document.text(), document.kind()).ok()?;
        if left.len() > 1 {
            follow_ups::drop_from(&mut left, &Lines::of(document.text(), self.rules.lexicon()));
        }
        let is_known = |found: &Finding| {
            let start = old_offset(edits, found.range.start);
            tolerated[self.lines.at(start)] || others.iter().any(|it| (it.code, it.range.start) == (found.code, start))
        };
        if !left.iter().all(is_known) {
            return None;
        }
        let mut faulty_lines = Vec::from_iter(left.iter().map(|found| line_of(found.range.start)));
        faulty_lines.sort_unstable();
        let is_gone = |&index: &usize| {
            let statement = self.statement(&self.errors[index]);
            let next = faulty_lines.get(faulty_lines.partition_point(|line| line < statement.start()));
            // The symptom of an error from the table may be anywhere, so it is known to be gone only if none is left.
            next.is_none_or(|line| !statement.contains(line)) && (left.is_empty() || !self.errors[index].is_advice)
        };
        let also_mended = (0..self.errors.len()).filter(is_other).filter(is_gone).collect();
        Some(Passed { document, also_mended, is_clean: left.is_empty() })
    }
}
