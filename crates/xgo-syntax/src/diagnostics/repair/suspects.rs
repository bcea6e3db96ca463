//! Chooses the lines in which the slip behind an error may be.

use std::collections::BTreeMap;

use super::code::Code;
use crate::{
    diagnostics::{
        costs::{Cost, distance},
        finding::Finding,
    },
    syntax::LineId,
};

const MOST_OUTER_LINES: usize = 4;
const MOST_ODD_LINES: usize = 6;

/// Returns each line with what a change costs there in addition.
pub(super) fn of(code: &Code<'_>, error: &Finding) -> BTreeMap<LineId, Cost> {
    let lines = code.lines;
    let own = error.line(lines);
    let mut suspects = BTreeMap::new();
    let mut suspect = |line: LineId, cost: Cost| {
        if line < lines.end() {
            let least = suspects.entry(line).or_insert(cost);
            *least = cost.min(*least);
        }
    };

    suspect(own, distance::OWN_LINE);
    suspect(own + 1, distance::NEIGHBOUR);
    if let Some(above) = own.previous() {
        let last_above = code.tokens.before(code.tokens.ids_of_line(own).start);
        let is_continued = last_above.is_some_and(|token| code.lexicon.continues(token));
        suspect(above, if is_continued { distance::CONTINUED_LINE } else { distance::NEIGHBOUR });
    }

    let mut inner = own;
    for _ in 0..MOST_OUTER_LINES {
        let Some(line) = lines.get(inner) else { break };
        suspect(line.head, distance::START_OF_STATEMENT);
        let Some(outer) = lines[line.head].parent else { break };
        suspect(outer, distance::OUTER_LINE);
        inner = outer;
    }

    for place in error.places() {
        suspect(lines.at(place), distance::NAMED_LINE);
    }

    let is_balanced = code.layout.balance.unpaired() == 0;
    let cost = if is_balanced { distance::ODD_LINE_IF_BALANCED } else { distance::ODD_LINE_IF_UNBALANCED };
    let mut odd_lines = Vec::from_iter(code.layout.odd_lines.iter().copied());
    odd_lines.sort_by_key(|line| line.index().abs_diff(own.index()));
    for line in odd_lines.into_iter().take(MOST_ODD_LINES) {
        suspect(line, cost);
    }
    suspects
}
