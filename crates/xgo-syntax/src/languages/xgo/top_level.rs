//! The parts of a file's top level.

use std::ops::Range;

use tree_sitter::Node;

use super::nodes::{Cast, Kind, PackageClause, parts};

/// The compiler reads everything from the first statement on as the body of `main`. A statement above a function is an
/// error, or a declaration that is half typed, so it does not count.
pub(crate) fn body_start(root: Node<'_>) -> Option<usize> {
    let items = parts(root);
    let below_functions = items.rsplit(|item| Kind::of(*item).declares_function()).next()?;
    let first_statement = below_functions.iter().find(|item| Kind::of(**item).is_statement())?;
    Some(first_statement.start_byte())
}

pub(crate) fn package_name<'a>(root: Node<'_>, text: &'a str) -> &'a str {
    let first = root.named_children(&mut root.walk()).find(|item| Kind::of(*item) != Kind::Comment);
    let name = first.and_then(PackageClause::cast).and_then(|clause| parts(*clause).pop());
    name.map_or("main", |name| &text[name.byte_range()])
}

/// The fields of a class are its first `var` declaration, if no function is above it and it is not in the body.
/// Any other `var` declares ordinary variables.
pub(crate) fn class_fields(root: Node<'_>) -> Range<usize> {
    for item in root.named_children(&mut root.walk()) {
        match Kind::of(item) {
            Kind::VarDeclaration if body_start(root).is_some_and(|start| start < item.start_byte()) => break,
            Kind::VarDeclaration => return item.byte_range(),
            kind if kind.declares_function() => break,
            _ => {}
        }
    }
    0..0
}
