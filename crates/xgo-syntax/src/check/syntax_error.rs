//! Names the likely cause of an `ERROR` or `MISSING` node, in any language.

use tree_sitter::Node;

use crate::{rules::Finding, tree::Visit};

pub(crate) fn explain(Visit { node, .. }: Visit<'_>, _text: &str) -> Option<Finding> {
    Some(if node.is_missing() {
        Finding::new("missing", node.byte_range(), format!("missing `{}`", node.kind()))
    } else {
        Finding::new("unexpected", node.byte_range(), "this cannot stand here")
    })
}

pub(super) fn hidden_missing(root: Node<'_>) -> Finding {
    Finding::new("missing", root.byte_range(), "something is missing")
}
