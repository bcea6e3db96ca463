//! A candidate is a change of one token that may mend a line. Its cost says how unlikely that slip is.
//!
//! About 10 is an everyday slip, and `MOST_COST` is the least likely one that is still offered.

use std::ops::Range;

use super::{
    layout::Layout,
    tokens::{Token, Vocabulary, closer, opener},
    usage::{LINE_END, Usage},
};
use crate::{diagnostics::lines::Lines, text::Edit};

pub(super) const MOST_COST: i32 = 46;
/// What a change costs in addition if it leaves the brackets unbalanced.
const UNBALANCED: i32 = 22;
/// What a change gains for each run of three tokens that it makes, and that the file already has.
const FAMILIAR: i32 = 4;

/// The indexes are those of tokens.
#[derive(Clone)]
pub(super) enum Change {
    /// Adds a token before this one, at the end of the token above if that ends its line.
    Insert {
        before: usize,
        token: &'static str,
        ends_line: bool,
    },
    Delete(usize),
    Replace(Range<usize>, String),
    /// Moves this token to the line above.
    Join(usize),
    /// Moves this token to a new line.
    Split(usize),
    Quote,
}

pub(super) struct Candidate {
    pub(super) change: Change,
    pub(super) edits: Vec<Edit>,
    pub(super) cost: i32,
}

/// A part of a file, as the search sees it.
pub(super) struct Code<'a> {
    pub(super) text: &'a str,
    pub(super) lines: &'a Lines,
    pub(super) tokens: Vec<Token<'a>>,
    pub(super) layout: Layout,
    pub(super) vocabulary: &'a Vocabulary,
    pub(super) usage: &'a Usage<'a>,
}

/// The place between two tokens of a line, or at its start or end.
pub(super) struct Gap<'a> {
    pub(super) next: usize,
    pub(super) left: Option<&'a Token<'a>>,
    pub(super) right: Option<&'a Token<'a>>,
    pub(super) space: &'a str,
}

impl Code<'_> {
    pub(super) fn tokens_of(&self, line: usize) -> Range<usize> {
        self.tokens.partition_point(|it| it.line < line)..self.tokens.partition_point(|it| it.line <= line)
    }

    pub(super) fn is_above_deeper_line(&self, line: usize) -> bool {
        self.lines.all.get(line + 1).is_some_and(|below| below.indent > self.lines.all[line].indent)
    }

    /// `new` takes the place of the tokens `old`, which are next to the tokens of `line`.
    pub(super) fn cost_in_context(&self, line: usize, old: Range<usize>, new: &str) -> Option<i32> {
        let mut surplus = self.layout.surplus;
        let removed = self.tokens[old.clone()].iter().map(|it| (it.text, -1));
        for (token, sign) in removed.chain([(new, 1)]) {
            (0..3)
                .for_each(|it| surplus[it] += sign * (i32::from(token == opener(it)) - i32::from(token == closer(it))));
        }
        let [before, after] = [self.layout.surplus, surplus].map(|it| it.iter().map(|count| count.abs()).sum::<i32>());
        let shape = |index: usize| self.tokens.get(index).filter(|it| it.line == line).map_or(LINE_END, Token::shape);
        let [far, near] = [2, 1].map(|back| shape(old.start.wrapping_sub(back)));
        let shapes = Vec::from_iter(
            [far, near, new, shape(old.end), shape(old.end + 1)].into_iter().filter(|it| !it.is_empty()),
        );
        let familiar = if new.is_empty() { 0 } else { self.usage.familiar_runs(&shapes) };
        (after <= before).then_some(if after == 0 || after < before { 0 } else { UNBALANCED } - FAMILIAR * familiar)
    }
}
