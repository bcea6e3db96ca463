//! What the printer must know about XGo's tokens, so that it does not change how they are read.

use crate::{format::tree::Token, languages::xgo::nodes::Kind, syntax::Language};

/// Whether a line end after the token would end the statement.
pub(super) fn can_end_statement(token: &Token<'_>) -> bool {
    token.kind != Kind::Token
        || matches!(
            token.text,
            ")" | "]" | "}" | "++" | "--" | "!" | "?" | "..." | "break" | "continue" | "fallthrough" | "return" | "in"
        )
}

/// Whether the two would be read as other tokens if nothing stood between them, as in `- -a` and `1 .x`.
pub(super) fn would_merge(previous: &Token<'_>, next: &Token<'_>) -> bool {
    match (previous.kind, previous.text.as_bytes(), next.text.as_bytes()[0]) {
        (Kind::IntLiteral, _, next) => next == b'.',
        (_, b"+", b'+') | (_, b"-", b'-') | (_, b"/", b'*') | (_, b"&", b'&' | b'^') | (_, b"<", b'-' | b'<') => true,
        (Kind::Wildcard, _, next) => next == b'*',
        _ => false,
    }
}

/// Whether the name is valid only directly after its dot, as in `pair.0`, `doc.$id` and `a.type`.
pub(super) fn must_touch(previous: &Token<'_>, next: &Token<'_>) -> bool {
    if previous.text != "." || previous.kind != Kind::Token || next.text == "(" {
        return false;
    }
    let is_keyword = Language::xgo().grammar().id_for_node_kind(next.text, false) != 0;
    is_keyword || !next.text.starts_with(|first: char| first.is_alphabetic() || first == '_')
}
