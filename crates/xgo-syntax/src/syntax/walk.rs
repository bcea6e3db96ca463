//! Walks trees without recursion, and tells which nodes are faulty.

use std::iter;

use tree_sitter::{Node, Tree};

/// A node, and where the walk found it.
#[derive(Debug, Clone, Copy)]
pub struct Visit<'tree> {
    /// The node.
    pub node: Node<'tree>,
    /// The node's parent, or `None` for the first node. [`Node::parent`] is slower, because it searches from the root.
    pub parent: Option<Node<'tree>>,
    /// The name of the parent's field that contains the node.
    pub field: Option<&'tree str>,
    /// The number of levels below the node at which the walk started. That node has depth 0.
    pub depth: usize,
}

/// Visits `root` and every node below it, named or not, in the order of the text.
pub fn walk(root: Node<'_>) -> impl Iterator<Item = Visit<'_>> {
    walk_where(root, |_| true)
}

/// Like [`walk`], but visits the children of a node only if `enter` returns true for that node.
pub(crate) fn walk_where<'tree>(
    root: Node<'tree>,
    enter: impl Fn(&Visit<'tree>) -> bool,
) -> impl Iterator<Item = Visit<'tree>> {
    let mut cursor = root.walk();
    let mut ancestors = Vec::new();
    let mut done = false;
    iter::from_fn(move || {
        if done {
            return None;
        }
        let node = cursor.node();
        let visit =
            Visit { node, parent: ancestors.last().copied(), field: cursor.field_name(), depth: ancestors.len() };
        if enter(&visit) && cursor.goto_first_child() {
            ancestors.push(node);
        } else {
            while !done && !cursor.goto_next_sibling() {
                done = !cursor.goto_parent();
                ancestors.pop();
            }
        }
        Some(visit)
    })
}

/// Whether `node` is an `ERROR`, is `MISSING`, or has a kind that starts with `invalid_`.
pub fn is_faulty(node: Node<'_>) -> bool {
    node.is_error() || node.is_missing() || node.kind().starts_with("invalid_")
}

/// Whether any node of the tree [`is_faulty`].
pub fn has_faults(tree: &Tree) -> bool {
    tree.root_node().has_error() || walk(tree.root_node()).any(|visit| is_faulty(visit.node))
}
