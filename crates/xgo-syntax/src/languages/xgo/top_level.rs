//! The parts of a file's top level.

use tree_sitter::Node;

fn is_function(item: &Node<'_>) -> bool {
    matches!(item.kind(), "function_declaration" | "method_declaration" | "overload_declaration")
}

/// The compiler reads everything from the first statement on as the body of `main`. A statement above a function is an
/// error, or a declaration that is half typed, so it does not count.
pub(super) fn body_start(root: Node<'_>) -> Option<usize> {
    let items: Vec<_> = root.named_children(&mut root.walk()).collect();
    let is_statement = |kind: &str| kind.ends_with("_statement") || matches!(kind, "short_var_declaration" | "block");
    let below_functions = items.rsplit(is_function).next()?;
    below_functions.iter().find(|item| is_statement(item.kind())).map(Node::start_byte)
}
