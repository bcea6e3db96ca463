//! Lists the tokens of a tree in order, and pairs their brackets.

use std::ops::Range;

use tree_sitter::{Node, Tree};

use crate::syntax::walk_where;

const BRACKETS: [(char, &str); 3] = [('(', ")"), ('[', "]"), ('{', "}")];

pub(super) struct Token<'tree> {
    pub(super) node: Node<'tree>,
    pub(super) range: Range<usize>,
    /// The row on which it ends.
    pub(super) row: usize,
    /// The index of the innermost bracket that is open after this token.
    pub(super) open: Option<usize>,
    /// Whether this is a bracket with a partner.
    pub(super) paired: bool,
    /// For an opening bracket that is not closed, the place of the `MISSING` node that ends it.
    pub(super) lost_closer: Option<usize>,
}

impl Token<'_> {
    /// Returns the bracket that would close this token. `${` and similar tokens count as opening brackets too.
    pub(super) fn closer(&self) -> Option<&'static str> {
        let kind = (!self.node.is_named()).then(|| self.node.kind())?;
        BRACKETS.iter().find(|&&(opener, _)| kind.ends_with(opener)).map(|&(_, closer)| closer)
    }

    pub(super) fn is_closer(&self) -> bool {
        BRACKETS.iter().any(|&(_, closer)| self.node.kind() == closer)
    }

    pub(super) fn is_invalid(&self) -> bool {
        is_invalid_token(self.node)
    }
}

/// A malformed literal counts as one token, even if it has children. Other `invalid_` nodes contain real code.
fn is_invalid_token(node: Node<'_>) -> bool {
    node.kind().starts_with("invalid_") && (node.child_count() == 0 || node.kind().ends_with("string"))
}

/// Whether `node` consists of characters that cannot start a token. An error around a hidden token has the same shape,
/// so only the text tells the two apart.
pub(super) fn is_stray(node: Node<'_>, text: &str) -> bool {
    let is_odd = |first: char| !first.is_ascii_alphanumeric() && !" \t\r\n}".contains(first);
    node.is_error() && node.child_count() == 0 && text[node.byte_range()].starts_with(is_odd)
}

pub(super) fn of<'tree>(tree: &'tree Tree, text: &str) -> Vec<Token<'tree>> {
    let mut tokens: Vec<Token<'_>> = Vec::new();
    let mut open: Vec<usize> = Vec::new();
    let is_leaf = |node: &Node<'_>| node.child_count() == 0 || is_invalid_token(*node);
    let visits = walk_where(tree.root_node(), |visit| !is_invalid_token(visit.node));
    let leaves: Vec<_> = visits.map(|visit| visit.node).filter(is_leaf).collect();
    let mut lost = BRACKETS.map(|(opener, closer)| {
        let written = leaves.iter().filter(|node| !node.is_named() && !node.is_missing());
        let step = |kind: &str| isize::from(kind.ends_with(opener)) - isize::from(kind == closer);
        written.map(|node| step(node.kind())).sum::<isize>()
    });
    for node in leaves {
        // The parser also inserts closing brackets to recover from other errors. A bracket is really missing only if
        // the text has too few of that kind.
        if let Some(pair) = BRACKETS.iter().position(|&(_, closer)| node.is_missing() && node.kind() == closer)
            && lost[pair] > 0
            && let Some(opener) = open.pop_if(|opener| tokens[*opener].closer() == Some(node.kind()))
        {
            lost[pair] -= 1;
            tokens[opener].lost_closer = Some(node.start_byte());
        }
        if text[node.byte_range()].trim_ascii().is_empty() || node.kind() == "comment" {
            continue;
        }
        let mut token = Token {
            node,
            range: node.byte_range(),
            row: node.end_position().row,
            open: None,
            paired: false,
            lost_closer: None,
        };
        if token.closer().is_some() {
            open.push(tokens.len());
        } else if token.is_closer() {
            // A few unclosed brackets may lie between a pair, as in `{ f(a }`.
            let partner = open.iter().rev().take(4).position(|&index| tokens[index].closer() == Some(node.kind()));
            if let Some(unclosed) = partner {
                let kept = open.len() - unclosed - 1;
                (tokens[open[kept]].paired, token.paired) = (true, true);
                open.truncate(kept);
            }
        }
        token.open = open.last().copied();
        tokens.push(token);
    }
    tokens
}
