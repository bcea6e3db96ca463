//! The parts of a file's top level.

use std::ops::Range;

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

pub(crate) fn package_name<'a>(root: Node<'_>, text: &'a str) -> &'a str {
    let first = root.named_children(&mut root.walk()).find(|item| item.kind() != "comment");
    let name =
        first.filter(|item| item.kind() == "package_clause").and_then(|it| it.child(it.child_count().checked_sub(1)?));
    name.map_or("main", |name| &text[name.byte_range()])
}

/// The fields of a class are its first `var` declaration, if no function is above it. Others are ordinary variables.
pub(crate) fn class_fields(root: Node<'_>) -> Range<usize> {
    let first =
        root.named_children(&mut root.walk()).find(|item| is_function(item) || item.kind() == "var_declaration");
    first.filter(|item| !is_function(item)).map_or(0..0, |item| item.byte_range())
}
