//! What the parser expected at an error, where a few words are enough to say it.

use super::hidden::{Expected, HiddenRules};
use crate::messages::{Message, Shortened, syntax};

#[derive(Clone, Copy)]
pub(super) enum Wanted<'a> {
    Statement,
    Value,
    Type,
    Name,
    String,
    Token(&'a str),
    Either(&'a str, &'a str),
}

impl<'a> Wanted<'a> {
    pub(super) fn of(grammar: &tree_sitter::Language, expected: &Expected<'a>, hidden: &HiddenRules) -> Option<Self> {
        // Where a list or a statement may end as well as go on, no one thing is wanted.
        if (expected.has(",") && expected.has_name()) || (expected.has(";") && expected.has_any(hidden.line_end)) {
            return None;
        }
        for (role, wanted) in
            [(hidden.statement, Self::Statement), (hidden.value, Self::Value), (hidden.type_, Self::Type)]
        {
            if expected.has_any(role) {
                return Some(wanted);
            }
        }
        if expected.has_name() {
            return Some(Self::Name);
        }
        let is_fixed_token = |kind: &&str| grammar.id_for_node_kind(kind, false) != 0;
        match Vec::from_iter(expected.0.iter().copied().filter(is_fixed_token))[..] {
            ["\"", "`"] => Some(Self::String),
            [only] => Some(Self::Token(only)),
            [one, other] => Some(Self::Either(one, other)),
            _ => None,
        }
    }

    pub(super) fn missing_at_line_end(self) -> Message {
        match self {
            Self::Statement => syntax::missing_statement_at_line_end(),
            Self::Value => syntax::missing_value_at_line_end(),
            Self::Type => syntax::missing_type_at_line_end(),
            Self::Name => syntax::missing_name_at_line_end(),
            Self::String => syntax::missing_string_at_line_end(),
            Self::Token(token) => syntax::missing_token_at_line_end(token),
            Self::Either(one, other) => syntax::missing_either_at_line_end(one, other),
        }
    }

    pub(super) fn but_found(self, found: Shortened<'_>) -> Message {
        match self {
            Self::Statement => syntax::expected_statement(found),
            Self::Value => syntax::expected_value(found),
            Self::Type => syntax::expected_type(found),
            Self::Name => syntax::expected_name(found),
            Self::String => syntax::expected_string(found),
            Self::Token(token) => syntax::expected_token(token, found),
            Self::Either(one, other) => syntax::expected_either(one, other, found),
        }
    }
}
