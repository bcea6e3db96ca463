//! Tries the changes of one token near an error, cheapest first, and ranks those that mend it.

use std::collections::HashSet;

use tree_sitter::Node;

use super::{
    budget::Budget,
    changes,
    code::Code,
    insertions, quotes, suspects,
    trial::{Broken, ErrorId, Mended},
    unfinished,
};
use crate::{
    diagnostics::{
        candidate::Candidate,
        costs::{Cost, context, limit},
        finding::Finding,
        lines::Lines,
        rules::Rules,
    },
    syntax::{Document, LineId, walk_where},
};

pub(super) const MOST_FIXES: usize = 3;
const MOST_TRIALS: usize = 120;
/// Only this many tokens on each side of an error are changed.
const REACH: usize = 60;
/// A slip makes at most this many lines odd. Any others are the author's style.
const ODD_LINES_OF_A_SLIP: usize = 2;
/// The work of making one candidate.
const WORK_FOR_A_CANDIDATE: usize = 10;

#[derive(Default)]
pub(super) struct Ranking {
    /// The candidates that passed and are worth offering, best first.
    pub(super) best: Vec<(Candidate, Mended)>,
    /// Whether every candidate but the first is much less likely.
    pub(super) has_clear_winner: bool,
    /// Whether the winner is clear and likely, and no candidate was left untried.
    pub(super) may_be_safe: bool,
}

pub(super) fn best_candidates(broken: &Broken<'_>, code: &Code<'_>, target: ErrorId, budget: &Budget<'_>) -> Ranking {
    let error = &broken.errors[target];
    let most_cost = error.most_cost_of_slip.min(limit::MOST);
    let mut candidates = candidates_near(code, error);
    budget.spend(code.text.len() / 8 + WORK_FOR_A_CANDIDATE * candidates.len());
    candidates.retain(|candidate| candidate.cost <= most_cost && unfinished::allows(code, error, candidate));
    candidates.sort_by_key(|candidate| candidate.cost);

    let mut passed: Vec<(Candidate, Mended)> = Vec::new();
    let mut results = HashSet::new();
    let mut is_complete = true;
    for (trials, mut candidate) in candidates.into_iter().enumerate() {
        if passed.first().is_some_and(|(best, _)| candidate.cost > best.cost + limit::RIVAL_MARGIN) {
            break;
        }
        if trials == MOST_TRIALS || !budget.allows(broken.weight) {
            is_complete = false;
            break;
        }
        let Some(mended) = broken.try_edits(&candidate.edits, &[target], budget) else { continue };
        // Two candidates may give the same code, as when either of two commas is deleted.
        let without_spaces = String::from_iter(mended.document.text().split_ascii_whitespace());
        if !results.insert(without_spaces) {
            continue;
        }
        budget.spend(code.text.len() / 2);
        candidate.cost += oddness(broken.rules, code, &candidate, &mended.document);
        passed.push((candidate, mended));
        // If one change mends everything, there was only one slip.
        passed.sort_by_key(|(candidate, mended)| (!mended.is_clean, candidate.cost));
    }
    ranking(passed, most_cost, is_complete)
}

/// `passed` is in order, best first.
fn ranking(mut passed: Vec<(Candidate, Mended)>, most_cost: Cost, is_complete: bool) -> Ranking {
    let Some((winner, mended)) = passed.first() else { return Ranking::default() };
    let (least_cost, is_clean) = (winner.cost, mended.is_clean);
    let has_clear_winner = passed.get(1).is_none_or(|(second, _)| second.cost > least_cost + limit::RIVAL_MARGIN);
    let may_be_safe = has_clear_winner && is_complete && least_cost <= limit::MOST_IF_SAFE;

    let most_cost = most_cost.min(least_cost + limit::OFFER_MARGIN);
    passed.retain(|(candidate, mended)| candidate.cost <= most_cost && mended.is_clean == is_clean);
    passed.truncate(MOST_FIXES);
    Ranking { best: passed, has_clear_winner, may_be_safe }
}

fn candidates_near(code: &Code<'_>, error: &Finding) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    for (line, for_distance) in suspects::of(code, error) {
        for mut candidate in candidates_in_line(code, line, error.range.start) {
            candidate.cost += for_distance;
            candidates.push(candidate);
        }
    }
    candidates
}

/// In a long line, only the tokens nearest to the offset `error` are changed.
fn candidates_in_line(code: &Code<'_>, line: LineId, error: usize) -> Vec<Candidate> {
    let own = code.tokens.ids_of_line(line);
    let nearest = code.tokens.at_or_after(error).clamp(own.start, own.end);
    let (first, last) = (own.start.max(nearest.saturating_sub(REACH)), own.end.min(nearest + REACH));
    let mut candidates = quotes::candidates(code, line);
    for next in first.through(last) {
        let gap = code.gap_before(next, line);
        insertions::add(code, &gap, &mut candidates);
        changes::add(code, &gap, &mut candidates);
    }
    candidates
}

/// How unusual the code is after a candidate: its layout, and the nodes that start or end in the changed line.
fn oddness(rules: &dyn Rules, old: &Code<'_>, candidate: &Candidate, mended: &Document) -> Cost {
    let text = mended.text();
    let lines = Lines::of(text, old.lexicon);
    let new = Code::new(text, &lines, old.lexer, old.usage);
    let odd_by_style = old.layout.odd_lines.len().saturating_sub(ODD_LINES_OF_A_SLIP);
    let still_odd = new.layout.odd_lines.len().saturating_sub(odd_by_style).min(ODD_LINES_OF_A_SLIP);
    let mut cost = context::ODD_LINE * still_odd as Cost;

    let Some(line) = lines.get(lines.at(candidate.edits[0].range.start)) else { return cost };
    let touches_line = |node: Node<'_>| node.start_byte() <= line.range.end && line.range.start <= node.end_byte();
    for visit in walk_where(mended.tree().root_node(), |visit| touches_line(visit.node)) {
        let last_byte = visit.node.end_byte().saturating_sub(1);
        if line.range.contains(&visit.node.start_byte()) || line.range.contains(&last_byte) {
            cost += rules.oddness(visit, text);
        }
    }
    cost
}
