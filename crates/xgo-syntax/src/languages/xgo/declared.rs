//! What a `:=` can declare.

use tree_sitter::Node;

use super::nodes::Kind;
use crate::{diagnostics::Finding, messages::restrictions};

/// The grammar has a node for each of these words, but the compiler's parser treats them as ordinary names.
pub(super) fn is_predeclared(word: &str) -> bool {
    matches!(word, "true" | "false" | "nil" | "iota")
}

/// Returns a finding for the first item of the list `left` that is not a name.
pub(super) fn non_name(left: Node<'_>) -> Option<Finding> {
    let other = left.named_children(&mut left.walk()).find(|node| !node.is_extra() && !Kind::of(*node).is_name())?;
    Some(Finding::new("not-a-name", other.byte_range(), restrictions::not_a_name()))
}
