//! What a `:=` can declare.

use tree_sitter::Node;

use crate::diagnostics::Finding;

/// The grammar has a node for each of these words, but the compiler's parser treats them as ordinary names.
pub(super) fn is_predeclared(word: &str) -> bool {
    matches!(word, "true" | "false" | "nil" | "iota")
}

pub(super) fn is_name(node: &Node<'_>) -> bool {
    node.kind() == "identifier" || is_predeclared(node.kind())
}

/// Returns a finding for the first item of the list `left` that is not a name.
pub(super) fn non_name(left: Node<'_>) -> Option<Finding> {
    let other = left.named_children(&mut left.walk()).find(|node| !node.is_extra() && !is_name(node))?;
    Some(Finding::new("not-a-name", other.byte_range(), "only a name can come before `:=`"))
}
