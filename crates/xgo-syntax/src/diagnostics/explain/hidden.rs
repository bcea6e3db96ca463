//! The hidden rules and tokens of a grammar that say something about an error. They never appear in a message.

use crate::diagnostics::lexicon::Role;

#[derive(Clone, Copy, Default)]
pub(crate) struct HiddenRules {
    pub(crate) statement: Role,
    pub(crate) value: Role,
    pub(crate) type_: Role,
    pub(crate) line_end: Role,
    /// These tokens can appear anywhere, so they say nothing about what is expected.
    pub(crate) extras: Role,
    /// A parser state that accepts only these tokens has already failed.
    pub(crate) dead_ends: Role,
    /// A parser state that accepts one of these tokens has just read a line end.
    pub(crate) after_line_end: Role,
    /// A parser state that accepts one of these tokens needs a comma before the line end.
    pub(crate) for_lost_comma: Role,
}

/// The kinds of node that the parser would have accepted at an error, sorted.
pub(super) struct Expected<'a>(pub(super) Vec<&'a str>);

impl<'a> Expected<'a> {
    pub(super) fn in_state(grammar: &'a tree_sitter::Language, state: u16, hidden: &HiddenRules) -> Self {
        let symbols = grammar.lookahead_iterator(state).into_iter().flatten();
        let mut kinds: Vec<&str> = symbols.filter_map(|symbol| grammar.node_kind_for_id(symbol)).collect();
        kinds.retain(|kind| !kind.ends_with("comment") && !hidden.extras.contains(kind));
        kinds.sort_unstable();
        kinds.dedup();
        Self(kinds)
    }

    pub(super) fn has(&self, kind: &str) -> bool {
        self.0.contains(&kind)
    }

    pub(super) fn has_any(&self, role: Role) -> bool {
        role.iter().any(|kind| self.has(kind))
    }

    pub(super) fn has_only(&self, role: Role) -> bool {
        self.0.iter().all(|kind| role.contains(kind))
    }

    pub(super) fn has_name(&self) -> bool {
        self.has("identifier")
    }
}
