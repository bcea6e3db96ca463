//! A section of a file as the search sees it: tokens, lines and layout, but no tree.

use std::ops::Range;

use super::{
    layout::Layout,
    lexer::Lexer,
    usage::{self, LINE_END, Usage},
};
use crate::{
    diagnostics::{
        costs::{Cost, context, cost_if},
        lexicon::Lexicon,
        lines::Lines,
    },
    syntax::{LineId, Token, TokenId, Tokens},
};

pub(super) struct Code<'a> {
    pub(super) text: &'a str,
    pub(super) lines: &'a Lines,
    pub(super) tokens: Tokens<'a>,
    pub(super) layout: Layout,
    pub(super) lexer: &'a Lexer,
    pub(super) lexicon: &'a Lexicon,
    /// That of the whole file.
    pub(super) usage: &'a Usage<'a>,
}

/// The place between two tokens of a line, or at its start or end.
pub(super) struct Gap<'a> {
    pub(super) line: LineId,
    /// The token after the gap, which may be on the next line.
    pub(super) next: TokenId,
    /// `None` at the start of the line.
    pub(super) left: Option<&'a Token<'a>>,
    /// `None` at the end of the line.
    pub(super) right: Option<&'a Token<'a>>,
    /// The text in the gap. It is the margin at the start of the line, and empty at its end.
    pub(super) space: &'a str,
}

impl Gap<'_> {
    pub(super) fn has_space(&self) -> bool {
        !self.space.is_empty()
    }

    pub(super) fn left_is(&self, texts: &[&str]) -> bool {
        self.left.is_some_and(|token| token.is_one_of(texts))
    }

    pub(super) fn right_is(&self, texts: &[&str]) -> bool {
        self.right.is_some_and(|token| token.is_one_of(texts))
    }

    /// A `{` that touches the token before it starts a literal.
    pub(super) fn precedes_block(&self) -> bool {
        self.right_is(&["{"]) && self.has_space()
    }

    /// Whether it has one space more than usual, as a deleted token leaves behind.
    pub(super) fn has_extra_space(&self) -> bool {
        match self.left {
            Some(_) => self.space == "  ",
            None => self.space.ends_with(' ') && self.space.matches(' ').count() % 2 == 1,
        }
    }
}

impl<'a> Code<'a> {
    pub(super) fn new(text: &'a str, lines: &'a Lines, lexer: &'a Lexer, usage: &'a Usage<'a>) -> Self {
        let mut tokens = lexer.tokens(text, lines);
        let layout = Layout::of(&mut tokens, lines, lexer.lexicon);
        Self { text, lines, tokens, layout, lexer, lexicon: lexer.lexicon, usage }
    }

    /// The token with this index, if it is in this line.
    pub(super) fn token_in_line(&self, id: TokenId, line: LineId) -> Option<&Token<'a>> {
        self.tokens.get(id).filter(|token| token.line == line)
    }

    pub(super) fn gap_before(&self, next: TokenId, line: LineId) -> Gap<'_> {
        let left = next.previous().and_then(|id| self.token_in_line(id, line));
        let right = self.token_in_line(next, line);
        let start = left.map_or(self.lines[line].margin.start, |left| left.range.end);
        let space = right.map_or("", |right| &self.text[start..right.range.start]);
        Gap { line, next, left, right, space }
    }

    pub(super) fn bytes_of(&self, tokens: &Range<TokenId>) -> Range<usize> {
        self.tokens[tokens.start].range.start..self.tokens[tokens.end - 1].range.end
    }

    /// Whether a `{` on the line of `token` is open after it. Such braces mostly hold a literal.
    pub(super) fn is_in_braces_of_its_line(&self, token: &Token<'_>) -> bool {
        self.tokens.opener_after(token).is_some_and(|opener| opener.text == "{" && opener.line == token.line)
    }

    /// What it costs in addition to put `new` in place of the tokens `old` of `line`. Either may be empty. Returns
    /// `None` if that would leave more brackets without a partner.
    pub(super) fn cost_in_context(&self, line: LineId, old: Range<TokenId>, new: &str) -> Option<Cost> {
        let mut balance = self.layout.balance;
        for token in &self.tokens[old.clone()] {
            balance.count(token.text, -1);
        }
        balance.count(new, 1);
        let (before, after) = (self.layout.balance.unpaired(), balance.unpaired());
        if after > before {
            return None;
        }
        let familiar_runs = self.familiar_runs(line, old, new) as Cost;
        Some(cost_if(after > 0 && after == before, context::STAYS_UNBALANCED) + familiar_runs * context::FAMILIAR_RUN)
    }

    /// How many of the three runs around `new` the file has already.
    fn familiar_runs(&self, line: LineId, old: Range<TokenId>, new: &str) -> usize {
        if new.is_empty() {
            return 0;
        }
        let shape = |id: Option<TokenId>| id.and_then(|id| self.token_in_line(id, line)).map_or(LINE_END, usage::shape);
        let left = old.start.previous();
        let far_left = left.and_then(TokenId::previous);
        self.usage.familiar_runs(&[shape(far_left), shape(left), new, shape(Some(old.end)), shape(Some(old.end + 1))])
    }
}
