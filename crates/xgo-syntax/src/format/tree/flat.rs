//! A syntax tree in three lists, which later passes read with plain loops.

use std::{iter, ops::Range};

use crate::languages::xgo::nodes::{Field, Kind};

/// A word, a mark, a whole literal or a comment.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Token<'a> {
    /// As it is printed: the `<-` of a loop is `in`.
    pub(crate) text: &'a str,
    pub(crate) kind: Kind,
    pub(crate) start: usize,
    pub(crate) row: usize,
    pub(crate) end_row: usize,
    pub(crate) column: usize,
}

impl Token<'_> {
    pub(crate) fn end(&self) -> usize {
        self.start + self.text.len()
    }

    /// Whether this comment ends at its line end.
    pub(crate) fn is_line_comment(&self) -> bool {
        !self.text.starts_with("/*")
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Node {
    pub(crate) kind: Kind,
    pub(crate) field: Option<Field>,
    /// The node's index in [`FlatTree::nodes`].
    pub(crate) index: usize,
    /// The index after its last descendant.
    pub(crate) subtree_end: usize,
    /// The indexes of its first and its last token.
    pub(crate) first: usize,
    pub(crate) last: usize,
}

impl Node {
    pub(crate) fn is_leaf(self) -> bool {
        self.subtree_end == self.index + 1
    }

    pub(crate) fn is_in(self, field: Field) -> bool {
        self.field == Some(field)
    }
}

/// It leaves out all that formatting may add or remove: commas, semicolons, needless parentheses and white space. So a
/// program has the same nodes and tokens before and after. Nodes that only wrap a list are left out too.
pub(crate) struct FlatTree<'a> {
    pub(crate) source: &'a str,
    /// Each node comes before its children. Every token is a leaf.
    pub(crate) nodes: Vec<Node>,
    pub(crate) tokens: Vec<Token<'a>>,
    pub(crate) comments: Vec<Token<'a>>,
}

impl<'a> FlatTree<'a> {
    pub(crate) fn children(&self, parent: Node) -> impl Iterator<Item = Node> {
        let mut next = parent.index + 1;
        iter::from_fn(move || {
            let child = *self.nodes[..parent.subtree_end].get(next)?;
            next = child.subtree_end;
            Some(child)
        })
    }

    /// The declarations and statements of the top level.
    pub(crate) fn items(&self) -> impl Iterator<Item = Node> {
        self.nodes.first().into_iter().flat_map(|&root| self.children(root))
    }

    /// The text of the node's first token.
    pub(crate) fn text(&self, node: Node) -> &'a str {
        self.tokens[node.first].text
    }

    /// Whether the node is this keyword or mark.
    pub(crate) fn is(&self, node: Node, text: &str) -> bool {
        node.kind == Kind::Token && self.text(node) == text
    }

    pub(crate) fn position(&self, nodes: &[Node], text: &str) -> Option<usize> {
        nodes.iter().position(|&node| self.is(node, text))
    }

    pub(crate) fn row(&self, node: Node) -> usize {
        self.tokens[node.first].row
    }

    pub(crate) fn end_row(&self, node: Node) -> usize {
        self.tokens[node.last].end_row
    }

    /// The number of line ends between the node and the token before it.
    pub(crate) fn line_ends_before(&self, node: Node) -> usize {
        self.row(node) - self.tokens[node.first - 1].end_row
    }

    pub(crate) fn bytes(&self, node: Node) -> Range<usize> {
        self.tokens[node.first].start..self.tokens[node.last].end()
    }

    pub(crate) fn comments_in(&self, bytes: Range<usize>) -> &[Token<'a>] {
        let first_from = |offset| self.comments.partition_point(|comment| comment.start < offset);
        &self.comments[first_from(bytes.start)..first_from(bytes.end)]
    }
}
