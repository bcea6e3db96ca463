//! Matches brackets with the help of the indentation, and finds the lines in which the two disagree.

use std::collections::BTreeSet;

use crate::{
    diagnostics::{lexicon::Lexicon, lines::Lines},
    syntax::{Bracket, BracketMatcher, Class, LineId, Token, TokenId, Tokens},
};

/// For each kind of bracket, the number of opening ones less the number of closing ones.
#[derive(Clone, Copy, Default)]
pub(super) struct Balance([i32; Bracket::ALL.len()]);

impl Balance {
    /// Counts `token` once more, or with -1 once less, if it is a bracket.
    pub(super) fn count(&mut self, token: &str, times: i32) {
        for bracket in Bracket::ALL {
            if token == bracket.opener() {
                self.0[bracket as usize] += times;
            } else if token == bracket.closer() {
                self.0[bracket as usize] -= times;
            }
        }
    }

    /// The least number of brackets that have no partner.
    pub(super) fn unpaired(self) -> i32 {
        self.0.iter().map(|surplus| surplus.abs()).sum()
    }
}

#[derive(Default)]
pub(super) struct Layout {
    pub(super) balance: Balance,
    /// The lines whose brackets do not fit each other, or do not fit the indentation of the next line.
    pub(super) odd_lines: BTreeSet<LineId>,
}

impl Layout {
    /// It also tells each token which bracket is open after it.
    pub(super) fn of(tokens: &mut Tokens<'_>, lines: &Lines, lexicon: &Lexicon) -> Self {
        let mut reader =
            Reader { lines, lexicon, layout: Self::default(), brackets: BracketMatcher::new(), statement_indent: 0 };
        for id in TokenId::FIRST.up_to(tokens.end()) {
            reader.read(tokens, id);
            tokens.set_open_bracket(id, reader.brackets.innermost().copied());
            if tokens.ends_line(id) {
                reader.end_line(tokens, id);
            }
        }
        reader.layout
    }
}

struct Reader<'a> {
    lines: &'a Lines,
    lexicon: &'a Lexicon,
    layout: Layout,
    brackets: BracketMatcher<TokenId>,
    /// The indentation of the first line of the statement or list item that is being read.
    statement_indent: usize,
}

impl Reader<'_> {
    fn read(&mut self, tokens: &Tokens<'_>, id: TokenId) {
        let (token, previous, starts_line) = (&tokens[id], tokens.before(id), tokens.starts_line(id));
        let ends_item = |last: &Token<'_>| !self.lexicon.continues(last) || last.is_one_of(&[",", ":"]);
        if starts_line && previous.is_none_or(ends_item) {
            self.statement_indent = self.lines[token.line].indent;
        }
        let is_odd = match token.class {
            Class::Opener(bracket) => {
                self.layout.balance.count(bracket.opener(), 1);
                self.brackets.open(bracket, id);
                // A brace below its header.
                bracket == Bracket::Curly && starts_line && previous.is_some_and(Token::ends_operand)
            }
            Class::Closer(bracket) => {
                self.layout.balance.count(bracket.closer(), 1);
                !self.close(tokens, id, bracket)
            }
            _ => false,
        };
        if is_odd {
            self.layout.odd_lines.insert(token.line);
        }
    }

    /// Reads a closing bracket, and returns whether it fits the bracket that is open.
    fn close(&mut self, tokens: &Tokens<'_>, id: TokenId, bracket: Bracket) -> bool {
        let indent = |token: &Token<'_>| self.lines[token.line].indent;
        let (closer, starts_line) = (&tokens[id], tokens.starts_line(id));
        // A bracket at the start of a line does not close one whose line is indented less.
        let Some(opener) = self.brackets.close_if(|&opener| !starts_line || indent(&tokens[opener]) >= indent(closer))
        else {
            return false;
        };
        let opener = &tokens[opener];
        let is_next_line_inside =
            tokens.ends_line(id) && tokens.get(id + 1).is_some_and(|next| indent(next) > indent(opener));
        let closes_too_early = opener.line < closer.line && !starts_line && is_next_line_inside;
        opener.class == Class::Opener(bracket) && !closes_too_early
    }

    /// Compares the brackets that are open after the token `id` with the indentation of the next line.
    fn end_line(&mut self, tokens: &Tokens<'_>, id: TokenId) {
        let (last, next) = (&tokens[id], tokens.get(id + 1));
        let ends_in_comma = last.text == ",";
        if self.lexicon.continues(last) && !ends_in_comma {
            return;
        }
        let next_indent = next.map_or(0, |next| self.lines[next.line].indent);
        let opens_bracket = tokens.opener_after(last).is_some_and(|opener| opener.line == last.line);
        if next_indent > self.statement_indent && !opens_bracket && !ends_in_comma {
            self.layout.odd_lines.insert(last.line);
        }

        // A bracket that the next line is not inside of has lost its partner.
        let may_be_level = next.is_some_and(|next| self.stands_at_level_of_bracket(next));
        let is_left = |&opener: &TokenId| {
            let indent = self.lines[tokens[opener].line].indent;
            if may_be_level { next_indent < indent } else { next_indent <= indent }
        };
        while let Some(opener) = self.brackets.close_if(is_left) {
            self.layout.odd_lines.extend([last.line, tokens[opener].line]);
        }
    }

    /// Whether a line that starts with this token need not be indented: a closing bracket, a case or a label.
    fn stands_at_level_of_bracket(&self, first: &Token<'_>) -> bool {
        first.is_closer()
            || first.is_one_of(self.lexicon.case_keyword)
            || first.is_one_of(self.lexicon.default_keyword)
            || self.lines.code(first.line).ends_with(':')
    }
}
