//! Walks trees without recursion, and tells which nodes are faulty.

use std::iter;

use tree_sitter::{Node, Tree};

/// A node, and where the walk found it.
#[derive(Debug, Clone, Copy)]
pub struct Visit<'tree> {
    /// The node.
    pub node: Node<'tree>,
    /// Its parent, unless the walk started at it. [`Node::parent`] would search from the root.
    pub parent: Option<Node<'tree>>,
    /// The field of the parent that it is in.
    pub field: Option<&'tree str>,
    /// The number of nodes between it and the start of the walk, that one included.
    pub depth: usize,
}

/// `root` and every node below it, named or not, in the order of the text.
pub fn walk(root: Node<'_>) -> impl Iterator<Item = Visit<'_>> {
    walk_where(root, |_| true)
}

/// The same, but only into the nodes that `enter` accepts.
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

/// Whether `node` is an `ERROR`, is `MISSING`, or is of an `invalid_` kind.
pub fn is_faulty(node: Node<'_>) -> bool {
    node.is_error() || node.is_missing() || node.kind().starts_with("invalid_")
}

/// Whether any node of the tree [`is_faulty`].
pub fn has_faults(tree: &Tree) -> bool {
    tree.root_node().has_error() || walk(tree.root_node()).any(|visit| is_faulty(visit.node))
}
