//! Reads the leaves of a tree as tokens, and pairs their brackets.

use std::collections::BTreeMap;

use tree_sitter::{Node, Tree};

use crate::{
    syntax::{Bracket, BracketMatcher, Class, LineId, Token, TokenId, Tokens, walk_where},
    text::is_word_character,
};

/// This many unclosed brackets may lie between a pair, as one does in `{ f(a }`.
const MOST_UNCLOSED_IN_A_PAIR: usize = 3;

#[derive(Default)]
pub(super) struct Leaves<'a> {
    pub(super) tokens: Tokens<'a>,
    /// For each token, whether it is a bracket with a partner.
    pub(super) is_paired: Vec<bool>,
    /// For each opening bracket that a `MISSING` node closes, the offset of that node.
    pub(super) lost_closers: BTreeMap<TokenId, usize>,
}

impl<'a> Leaves<'a> {
    pub(super) fn of(tree: &Tree, text: &'a str) -> Self {
        let visits = walk_where(tree.root_node(), |visit| !is_malformed_literal(visit.node));
        let nodes =
            visits.map(|visit| visit.node).filter(|&node| node.child_count() == 0 || is_malformed_literal(node));
        let nodes = Vec::from_iter(nodes.map(|node| (node, class_of(node, text))));
        let mut lacking = lacking_closers(&nodes);

        let mut leaves = Self::default();
        let mut brackets = BracketMatcher::new();
        for (node, class) in nodes {
            // The parser also inserts closing brackets to recover from other errors. A bracket is really missing only if
            // the text has too few of that kind.
            if let Class::Closer(bracket) = class
                && node.is_missing()
                && lacking[bracket as usize] > 0
                && let Some(opener) = brackets.close_kind(bracket, 0)
            {
                lacking[bracket as usize] -= 1;
                leaves.lost_closers.insert(opener, node.start_byte());
            }
            let written = &text[node.byte_range()];
            if !written.trim_ascii().is_empty() && node.kind() != "comment" {
                leaves.push(node, written, class, &mut brackets);
            }
        }
        leaves
    }

    fn push(&mut self, node: Node<'_>, text: &'a str, class: Class, brackets: &mut BracketMatcher<TokenId>) {
        let id = self.tokens.end();
        self.is_paired.push(false);
        if let Class::Opener(bracket) = class {
            brackets.open(bracket, id);
        } else if let Class::Closer(bracket) = class
            && let Some(opener) = brackets.close_kind(bracket, MOST_UNCLOSED_IN_A_PAIR)
        {
            self.is_paired[opener] = true;
            self.is_paired[id] = true;
        }
        let line = LineId::new(node.end_position().row);
        let open_bracket = brackets.innermost().copied();
        self.tokens.push(Token { text, range: node.byte_range(), class, line, open_bracket });
    }
}

/// For each kind of bracket, how many more opening than closing ones are written.
fn lacking_closers(nodes: &[(Node<'_>, Class)]) -> [isize; Bracket::ALL.len()] {
    let mut lacking = [0; Bracket::ALL.len()];
    for (node, class) in nodes {
        match *class {
            Class::Opener(bracket) if !node.is_missing() => lacking[bracket as usize] += 1,
            Class::Closer(bracket) if !node.is_missing() => lacking[bracket as usize] -= 1,
            _ => {}
        }
    }
    lacking
}

fn class_of(node: Node<'_>, text: &str) -> Class {
    if !node.is_named() {
        return class_of_fixed_token(node.kind());
    }
    match text[node.byte_range()].chars().next() {
        _ if is_malformed_literal(node) => Class::Malformed,
        _ if is_stray(node, text) => Class::Stray,
        Some('0'..='9') => Class::Number,
        Some(first) if is_word_character(first) => Class::Name,
        _ => Class::Text,
    }
}

fn class_of_fixed_token(token: &str) -> Class {
    // A token such as `${` counts as an opening bracket too.
    let last = token.chars().next_back().unwrap_or_default();
    if let Some(bracket) = Bracket::opened_by(last) {
        return Class::Opener(bracket);
    }
    match (Bracket::closed_by(last), token) {
        (Some(bracket), _) if token.len() == 1 => Class::Closer(bracket),
        (_, "\"" | "`") => Class::Text,
        _ if is_word_character(last) => Class::Keyword,
        _ => Class::Mark,
    }
}

/// A malformed literal counts as one token, even if it has children. Other `invalid_` nodes contain real code.
fn is_malformed_literal(node: Node<'_>) -> bool {
    node.kind().starts_with("invalid_") && (node.child_count() == 0 || node.kind().ends_with("string"))
}

/// Whether `node` consists of characters that cannot start a token. An error around a hidden token has the same shape,
/// so only the text tells the two apart.
pub(super) fn is_stray(node: Node<'_>, text: &str) -> bool {
    let is_odd = |first: char| !first.is_ascii_alphanumeric() && !" \t\r\n}".contains(first);
    node.is_error() && node.child_count() == 0 && text[node.byte_range()].starts_with(is_odd)
}
