//! Tries the changes near an error, cheapest first, and ranks those that mend it.

use std::collections::{BTreeMap, HashSet};

use super::{
    candidates::{Candidate, Change, Code, Gap, MOST_COST},
    layout::Layout,
    quotes,
    trial::{Broken, Budget, Passed},
};
use crate::{
    diagnostics::{finding::Finding, lines::Lines},
    syntax::walk_where,
};

pub(super) const MOST_FIXES: usize = 3;
const MOST_TRIALS: usize = 120;
/// Only this many tokens on each side of an error are changed.
const REACH: usize = 60;
const MOST_ODD_LINES: usize = 6;
const MOST_OUTER_LINES: usize = 4;
/// A fix that costs this much more than the best one is not offered.
const OFFER_MARGIN: i32 = 12;
/// A fix is safe if every other costs this much more, and if its own cost is within `SAFE_COST`.
const MARGIN: i32 = 22;
const SAFE_COST: i32 = 24;
/// What a fix costs in addition for each line whose brackets then do not fit the indentation.
const ODD_LINE: i32 = 10;

pub(super) struct Repair {
    pub(super) candidate: Candidate,
    pub(super) passed: Passed,
    /// Whether every other repair is much less likely.
    pub(super) is_alone: bool,
    pub(super) is_safe: bool,
}

impl Code<'_> {
    /// Returns the candidates in a line, near the offset `error`.
    fn candidates(&self, line: usize, error: usize) -> Vec<Candidate> {
        let own = self.tokens_of(line);
        let middle = self.tokens.partition_point(|it| it.range.end <= error).clamp(own.start, own.end);
        let mut found = quotes::candidates(self.text, self.lines, line, self.usage)
            .map(|(edit, cost)| Candidate { change: Change::Quote, edits: vec![edit], cost })
            .collect();
        for index in middle.saturating_sub(REACH).max(own.start)..=own.end.min(middle + REACH) {
            let at = |index: Option<usize>| index.filter(|it| own.contains(it)).map(|it| &self.tokens[it]);
            let (left, right) = (at(index.checked_sub(1)), at(Some(index)));
            let start = left.map_or_else(|| self.lines.margin_of(line).start, |it| it.range.end);
            let space = right.map_or("", |right| &self.text[start..right.range.start]);
            let gap = Gap { next: index, left, right, space };
            self.add_insertions(&gap, &mut found);
            if let Some(token) = right {
                self.add_changes(token, &gap, &mut found);
            }
        }
        found
    }
}

/// The lines in which the slip may be, each with what a change costs there in addition.
fn suspects(code: &Code<'_>, error: &Finding) -> BTreeMap<usize, i32> {
    let (lines, own) = (code.lines, code.lines.at(error.range.start));
    let mut suspects = BTreeMap::new();
    let mut add = |line: usize, cost: i32| {
        let known = suspects.entry(line).or_insert(cost);
        *known = cost.min(*known);
    };
    add(own, 0);
    add(own + 1, 8);
    let is_continued = code.tokens_of(own).start.checked_sub(1).is_some_and(|it| code.tokens[it].continues());
    add(own.saturating_sub(1), if is_continued { 2 } else { 8 });
    let mut outer = Some(own);
    for _ in 0..MOST_OUTER_LINES {
        let Some(line) = outer.and_then(|it| lines.all.get(it)) else { break };
        add(line.head, 6);
        outer = lines.all[line.head].parent;
        outer.into_iter().for_each(|line| add(line, 8));
    }
    error.places().for_each(|place| add(lines.at(place), 2));
    let mut odd = Vec::from_iter(code.layout.odd_lines.iter().copied());
    odd.sort_by_key(|line| line.abs_diff(own));
    odd.into_iter().take(MOST_ODD_LINES).for_each(|line| add(line, if code.layout.surplus == [0; 3] { 8 } else { 0 }));
    suspects.retain(|&line, _| line < lines.all.len());
    suspects
}

/// How unusual the mended code is: its layout, and the nodes in the changed line.
fn oddness(broken: &Broken<'_>, code: &Code<'_>, candidate: &Candidate, Passed { document, .. }: &Passed) -> i32 {
    let (text, lines) = (document.text(), Lines::of(document.text(), broken.rules.lexicon()));
    let odd_before = code.layout.odd_lines.len();
    let odd_after = Layout::of(&code.vocabulary.tokens(text, &lines), &lines).odd_lines.len();
    // A slip makes at most two lines odd. Any others are the author's style.
    let layout = ODD_LINE * odd_after.saturating_sub(odd_before.saturating_sub(2)).min(2) as i32;
    let Some(line) = lines.all.get(lines.at(candidate.edits[0].range.start)) else { return layout };
    let touches =
        |node: tree_sitter::Node<'_>| node.start_byte() <= line.range.end && line.range.start <= node.end_byte();
    let visits = walk_where(document.tree().root_node(), |visit| touches(visit.node));
    let near = visits.filter(|visit| {
        line.range.contains(&visit.node.start_byte()) || line.range.contains(&(visit.node.end_byte().max(1) - 1))
    });
    layout + near.map(|visit| broken.rules.oddness(visit, text)).sum::<i32>()
}

/// Returns the best repairs of the error with this index, best first.
pub(super) fn repairs(broken: &Broken<'_>, code: &Code<'_>, target: usize, budget: &Budget<'_>) -> Vec<Repair> {
    let error = &broken.errors[target];
    let mut candidates = Vec::new();
    for (line, cost) in suspects(code, error) {
        let found = code.candidates(line, error.range.start).into_iter();
        candidates.extend(found.map(|it| Candidate { cost: it.cost + cost, ..it }));
    }
    budget.spend(code.text.len() / 8 + 10 * candidates.len());
    candidates.retain(|it| it.cost <= error.most_cost_of_slip.min(MOST_COST));
    candidates.sort_by_key(|it| it.cost);

    let (mut repairs, mut seen): (Vec<Repair>, _) = (Vec::new(), HashSet::new());
    let mut is_complete = true;
    for (trials, mut candidate) in candidates.into_iter().enumerate() {
        if repairs.first().is_some_and(|best| candidate.cost > best.candidate.cost + MARGIN) {
            break;
        }
        if trials == MOST_TRIALS || !budget.allows(broken.weight) {
            is_complete = false;
            break;
        }
        let Some(passed) = broken.try_edits(&candidate.edits, &[target], budget) else { continue };
        if !seen.insert(passed.document.text().split_ascii_whitespace().collect::<String>()) {
            continue;
        }
        budget.spend(code.text.len() / 2);
        candidate.cost += oddness(broken, code, &candidate, &passed);
        repairs.push(Repair { candidate, passed, is_alone: false, is_safe: false });
        // If one change mends everything, there was only one slip.
        repairs.sort_by_key(|it| (!it.passed.is_clean, it.candidate.cost));
    }
    let Some((best, is_clean)) = repairs.first().map(|it| (it.candidate.cost, it.passed.is_clean)) else {
        return repairs;
    };
    let most = (best + OFFER_MARGIN).min(error.most_cost_of_slip).min(MOST_COST);
    let is_alone = repairs.get(1).is_none_or(|second| second.candidate.cost > best + MARGIN);
    repairs.retain(|it| it.candidate.cost <= most && it.passed.is_clean == is_clean);
    repairs.truncate(MOST_FIXES);
    repairs
        .iter_mut()
        .for_each(|only| (only.is_alone, only.is_safe) = (is_alone, is_complete && is_alone && best <= SAFE_COST));
    repairs
}
