//! The candidates that add a token.

use super::{
    brackets,
    code::{Code, Gap},
    spacing,
};
use crate::{
    diagnostics::{
        candidate::{Candidate, Slip},
        costs::{Cost, closer, cost_if, insert},
        lexicon::{Role, starts_with_keyword},
    },
    syntax::{Bracket, Class, Token, TokenId},
};

/// A name counts as known if it is among this many tokens before it.
const MEMORY: usize = 500;

/// Adds a candidate for each token that may have been lost in the gap. Of two with the same cost, the first is preferred.
pub(super) fn add(code: &Code<'_>, gap: &Gap<'_>, candidates: &mut Vec<Candidate>) {
    if gap.left.is_none() && gap.right.is_none() {
        return;
    }
    let mut insertions = Insertions { code, gap, candidates };
    if let Some(left) = gap.left {
        insertions.add_separators(left);
        insertions.add_starts_of_bodies(left);
    }
    insertions.add_keywords();
    insertions.add_arrow_after_argument();
    insertions.add_brackets();
}

struct Insertions<'a> {
    code: &'a Code<'a>,
    gap: &'a Gap<'a>,
    candidates: &'a mut Vec<Candidate>,
}

impl Insertions<'_> {
    fn add(&mut self, token: &'static str, cost: Cost) {
        let Gap { line, next, right, .. } = *self.gap;
        let Some(context) = self.code.cost_in_context(line, next..next, token) else { return };
        let slip = Slip::Lost { token, before: next, ends_line: right.is_none() };
        let edit = spacing::insertion(self.code, self.gap, token);
        self.candidates.push(Candidate::undoing(slip, vec![edit], cost + context));
    }

    /// Adds those of the keywords or marks that the language has.
    fn add_each(&mut self, tokens: Role, cost: Cost) {
        for token in tokens {
            if self.code.lexer.has(token) {
                self.add(token, cost);
            }
        }
    }

    /// For tokens that are written with spaces around them.
    fn add_each_spaced(&mut self, tokens: Role, cost: Cost) {
        self.add_each(tokens, cost + cost_if(self.gap.has_extra_space(), insert::LEFT_ITS_SPACES));
    }

    fn follows_operand(&self) -> bool {
        self.gap.left.is_some_and(Token::ends_operand)
    }

    /// A keyword counts too, because it may start a type or a function.
    fn precedes_operand(&self) -> bool {
        self.gap.right.is_some_and(|right| right.starts_operand() || right.class == Class::Keyword)
    }

    fn is_between_values(&self) -> bool {
        let precedes_prefix = self.gap.right.is_some_and(|right| self.code.lexicon.is_prefix(right));
        self.follows_operand() && self.gap.has_space() && (self.precedes_operand() || precedes_prefix)
    }

    fn add_separators(&mut self, left: &Token<'_>) {
        let lexicon = self.code.lexicon;
        let precedes_closer = self.gap.right.is_some_and(Token::is_closer);
        if self.is_between_values() {
            self.add_between_values(left);
        } else if left.ends_operand() && self.gap.right.is_none() {
            self.add_at_line_end();
        } else if (left.ends_operand() && !precedes_closer) || lexicon.is_suffix(left) {
            self.add_each(&[","], insert::COMMA_AFTER_VALUE);
            let cost = if left.text == "?" { insert::COLON_AFTER_QUESTION_MARK } else { insert::COLON_AFTER_VALUE };
            self.add_each(&[":"], cost);
        } else if left.is_one_of(lexicon.default_keyword) {
            self.add_each(&[":"], insert::COLON_OF_CASE);
        }
    }

    fn add_between_values(&mut self, left: &Token<'_>) {
        let (code, gap, lexicon) = (self.code, self.gap, self.code.lexicon);
        self.add_each(&[","], insert::COMMA_BETWEEN_VALUES);

        let cost = if gap.precedes_block() { insert::ASSIGNMENT_BEFORE_BLOCK } else { insert::ASSIGNMENT };
        self.add_each_spaced(&["="], cost);

        let earlier = &code.tokens[TokenId::FIRST..gap.next - 1];
        let is_known = earlier.iter().rev().take(MEMORY).any(|token| token.text == left.text);
        let cost = if is_known { insert::DECLARATION_OF_KNOWN_NAME } else { insert::DECLARATION_OF_NEW_NAME };
        self.add_each_spaced(lexicon.declaration_mark, cost);
        // Elsewhere the word would only be valid as a name.
        let is_in_header = code.tokens.of_line(gap.line).iter().any(|token| token.is_one_of(lexicon.header_keywords));
        if is_in_header && left.class == Class::Name && !left.is_one_of(lexicon.each_keyword) {
            self.add_each_spaced(lexicon.each_keyword, insert::EACH_KEYWORD);
        }

        let cost =
            if code.is_in_braces_of_its_line(left) { insert::COLON_IN_BRACES } else { insert::COLON_BETWEEN_VALUES };
        self.add_each(&[":"], cost);

        if !gap.precedes_block() && starts_with_keyword(code.lines.code(gap.line), lexicon.header_keywords) {
            self.add_each(&[";"], insert::SEMICOLON_IN_HEADER);
        }
        if left.class == Class::Text || gap.right.is_some_and(|right| right.class == Class::Text) {
            self.add_each(&["+"], insert::PLUS_BESIDE_STRING);
        }
    }

    fn add_at_line_end(&mut self) {
        let (code, last) = (self.code, self.gap.next - 1);
        let is_only_item = code.tokens.starts_line(last) && code.tokens.before(last).is_some_and(|it| it.text == "{");
        self.add_each(&[","], if is_only_item { insert::COMMA_AFTER_ONLY_ITEM } else { insert::COMMA_AT_LINE_END });

        let line = code.lines.code(self.gap.line);
        if code.lexicon.case_keyword.iter().any(|keyword| line.starts_with(keyword)) {
            self.add_each(&[":"], insert::COLON_OF_CASE);
        }
    }

    /// What may be lost before the body of a lambda, a function or a struct.
    fn add_starts_of_bodies(&mut self, left: &Token<'_>) {
        let (gap, lexicon) = (self.gap, self.code.lexicon);
        // After `=`, a brace more likely starts a literal.
        if gap.precedes_block() && !left.text.ends_with('=') {
            self.add_each_spaced(lexicon.lambda_arrow, insert::ARROW_BEFORE_BLOCK);
        } else if gap.precedes_block() || self.is_between_values() {
            self.add_each_spaced(lexicon.lambda_arrow, insert::ARROW_BEFORE_VALUE);
        }
        if left.class == Class::Name && (gap.precedes_block() || gap.right.is_none()) {
            self.add(Bracket::Round.pair(), insert::EMPTY_PARENTHESES);
            self.add_each(lexicon.struct_keyword, insert::STRUCT_KEYWORD);
        }
    }

    fn add_keywords(&mut self) {
        let (gap, lexicon) = (self.gap, self.code.lexicon);
        let starts_statement = gap.left.is_none() && self.precedes_operand();
        let is_call = gap.left.is_some_and(Token::is_word) && !gap.has_space();
        if starts_statement || (gap.right_is(&["("]) && !is_call) {
            self.add_each_spaced(lexicon.function_keyword, insert::FUNCTION_KEYWORD);
        }
        if starts_statement {
            self.add_each_spaced(lexicon.statement_keywords, insert::STATEMENT_KEYWORD);
        }
    }

    /// The value before a lambda may be an argument, and not its parameter: `onKey KeyA, => {`.
    fn add_arrow_after_argument(&mut self) {
        if self.gap.precedes_block() && self.follows_operand() && !self.code.tokens.starts_line(self.gap.next - 1) {
            for token in self.code.lexicon.comma_and_arrow {
                self.add(token, insert::COMMA_AND_ARROW);
            }
        }
    }

    fn add_brackets(&mut self) {
        let (code, gap) = (self.code, self.gap);
        if gap.left.is_none() && gap.right_is(code.lexicon.else_keyword) {
            self.add(Bracket::Curly.closer(), closer::BEFORE_ELSE);
        }
        let is_below_comma = code.tokens.before(gap.next).is_some_and(|token| token.text == ",");
        if gap.left.is_none() && gap.right_is(&[","]) && is_below_comma {
            for bracket in Bracket::ALL {
                self.add(bracket.closer(), closer::BEFORE_LONE_COMMA);
            }
        }
        for bracket in Bracket::ALL {
            if let Some(cost) = brackets::cost_of_opener(code, gap, bracket) {
                self.add(bracket.opener(), cost);
            }
            if let Some(cost) = brackets::cost_of_closer(code, gap, bracket) {
                self.add(bracket.closer(), cost);
            }
        }
    }
}
