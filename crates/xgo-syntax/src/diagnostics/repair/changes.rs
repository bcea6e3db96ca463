//! The candidates that delete, replace or move a token.

use std::ops::Range;

use super::{
    code::{Code, Gap},
    spacing, spelling,
};
use crate::{
    diagnostics::{
        candidate::{Candidate, Slip},
        costs::{Cost, cost_if, delete, line_end, replace},
        lexicon::starts_with_keyword,
    },
    syntax::{Bracket, Class, Token, TokenId},
    text::Edit,
};

/// Adds the candidates that change the token after the gap.
pub(super) fn add(code: &Code<'_>, gap: &Gap<'_>, candidates: &mut Vec<Candidate>) {
    let Some(token) = gap.right else { return };
    let after = code.token_in_line(gap.next + 1, gap.line);
    let mut changes = Changes { code, gap, id: gap.next, token, after, candidates };
    changes.add_deletion();
    changes.add_replacements();
    changes.add_move();
}

struct Changes<'a> {
    code: &'a Code<'a>,
    /// The gap before the token.
    gap: &'a Gap<'a>,
    id: TokenId,
    token: &'a Token<'a>,
    /// The next token in its line.
    after: Option<&'a Token<'a>>,
    candidates: &'a mut Vec<Candidate>,
}

impl Changes<'_> {
    fn add(&mut self, slip: Slip, edits: Vec<Edit>, cost: Cost) {
        let (old, new) = match &slip {
            Slip::Extra(id) => (*id..*id + 1, ""),
            Slip::Wrong { written, meant } => (written.clone(), meant.as_str()),
            _ => (self.id..self.id, ""),
        };
        if let Some(context) = self.code.cost_in_context(self.gap.line, old, new) {
            self.candidates.push(Candidate::undoing(slip, edits, cost + context));
        }
    }

    fn add_deletion(&mut self) {
        if let Some(cost) = self.cost_of_deletion() {
            self.add(Slip::Extra(self.id), vec![spacing::deletion(self.code, self.gap)], cost);
        }
    }

    fn cost_of_deletion(&self) -> Option<Cost> {
        let (token, gap) = (self.token, self.gap);
        let is_repeated = gap.left_is(&[token.text]);
        let follows_sign = gap.left.is_some_and(|left| left.class == Class::Mark && left.text.len() == 1);
        match token.class {
            Class::Opener(_) | Class::Closer(_) | Class::Mark if is_repeated && !gap.has_space() => {
                Some(delete::DOUBLED_MARK)
            }
            Class::Keyword if is_repeated => Some(delete::DOUBLED_KEYWORD),
            Class::Opener(_) | Class::Closer(_) => Some(delete::BRACKET),
            Class::Mark if token.is_one_of(&[",", ";"]) => Some(delete::SEPARATOR),
            // An assignment or a comparison at the end of a line is unfinished, and not too much.
            Class::Mark if self.after.is_none() && !token.text.contains('=') => Some(delete::OPERATOR_AT_LINE_END),
            // A `$` is the start of a name, and no operator.
            Class::Mark if follows_sign && token.text != "$" => Some(delete::SECOND_OPERATOR),
            // A word or a value is the author's work, and is never deleted.
            _ => None,
        }
    }

    fn add_replacements(&mut self) {
        self.add_replacements_of(self.id..self.id + 1);
        // A misspelt operator or word may have been read as two tokens.
        if let Some(after) = self.after
            && after.class == self.token.class
            && matches!(&self.code.text[self.token.range.end..after.range.start], "" | " ")
        {
            self.add_replacements_of(self.id..self.id + 2);
        }
    }

    fn add_replacements_of(&mut self, written: Range<TokenId>) {
        let bytes = self.code.bytes_of(&written);
        for (meant, cost) in spelling::replacements(self.code, &self.code.text[bytes.clone()], self.token.class) {
            let (edit, cost) = (Edit::new(bytes.clone(), &*meant), cost + self.cost_of_place(&meant));
            self.add(Slip::Wrong { written: written.clone(), meant }, vec![edit], cost);
        }
    }

    /// What it costs in addition to put `new` in place of the token, given the spaces and the line around it.
    fn cost_of_place(&self, new: &str) -> Cost {
        let (code, token) = (self.code, self.token);
        match new {
            "," => cost_if(code.text[..token.range.start].ends_with(' '), replace::COMMA_AFTER_SPACE),
            "." => cost_if(code.text[token.range.end..].starts_with(' '), replace::DOT_BEFORE_SPACE),
            ":" => cost_if(code.is_in_braces_of_its_line(token), replace::COLON_IN_BRACES),
            _ if new == ";" || code.lexicon.equality_mark.contains(&new) => {
                cost_if(token.text.len() == 1 && !self.is_in_header(), replace::OUTSIDE_HEADER)
            }
            _ => 0,
        }
    }

    fn is_in_header(&self) -> bool {
        let (line, lexicon) = (self.code.lines.code(self.gap.line), self.code.lexicon);
        match line.strip_prefix("} ") {
            Some(rest) => starts_with_keyword(rest, lexicon.else_keyword),
            None => starts_with_keyword(line, lexicon.header_keywords),
        }
    }

    fn add_move(&mut self) {
        let (code, id) = (self.code, self.id);
        if let Some(left) = self.gap.left {
            if left.ends_operand() && self.gap.space == " " && self.may_start_statement() {
                self.add(Slip::LostLineEnd(id), vec![spacing::line_break(code, id)], line_end::LOST);
            }
        } else if id > TokenId::FIRST
            && let Some(cost) = self.cost_of_moving_up()
        {
            self.add(Slip::ExtraLineEnd(id), spacing::move_up(code, id), cost);
        }
    }

    fn cost_of_moving_up(&self) -> Option<Cost> {
        match self.token.class {
            Class::Mark => Some(line_end::BEFORE_MARK),
            Class::Opener(Bracket::Curly) => Some(line_end::BEFORE_BRACE_OR_ELSE),
            _ if self.token.is_one_of(self.code.lexicon.else_keyword) => Some(line_end::BEFORE_BRACE_OR_ELSE),
            _ => None,
        }
    }

    fn may_start_statement(&self) -> bool {
        let is_assigned = self.after.is_some_and(|after| self.code.lexicon.is_assignment(after));
        self.token.is_word() && (is_assigned || self.code.usage.starts_a_line(self.token.text))
    }
}
