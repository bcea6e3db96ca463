//! Go's generic declarations and constraints. XGo can use generic code, but cannot declare it.

use super::site::{Site, parts};
use crate::base::finding::Finding;

pub(super) fn type_parameters(site: &Site<'_>) -> Option<Finding> {
    let what = if site.parent()?.kind.starts_with("type_") { "type" } else { "function" };
    let message = format!("XGo cannot declare a generic {what}");
    let help = "declare it in a `.go` file of the same folder, or delete the `[...]` and use a type such as `any`";
    Some(Finding::new("generic-declaration", site.node().byte_range(), message).with_help(help))
}

pub(super) fn constraint(site: &Site<'_>) -> Option<Finding> {
    // A list of type parameters has a fault of its own.
    if site.step.is_in_type_parameters {
        return None;
    }
    let (node, parent) = (site.node(), site.parent()?);
    let terms = parts(node);
    let (message, help) = if parent.kind == "interface_type" {
        if matches!(terms[..], [only] if matches!(only.kind(), "type_identifier" | "qualified_type")) {
            return None;
        }
        let help = "declare this interface in a `.go` file of the same folder";
        ("in XGo, an interface can list only methods and the names of other interfaces", help)
    } else if terms.iter().any(|term| term.kind() == "negated_type") || (terms.len() > 1 && !is_read_as_index(site)) {
        ("a type argument cannot have `~` or `|`", "write one type, as in `List[int]`")
    } else {
        return None;
    };
    Some(Finding::new("type-constraint", node.byte_range(), message).with_help(help))
}

/// Where the compiler's parser cannot yet tell a type from a value, it takes `a | b` as an expression.
fn is_read_as_index(site: &Site<'_>) -> bool {
    let [.., holder, generic, arguments] = site.ancestors else { return false };
    let is_bare = generic.node.child_by_field_name("type").is_some_and(|name| name.kind() == "type_identifier");
    match holder.kind {
        "composite_literal" => site.file.next_token(arguments.node.start_byte() + 1).start == site.node().start_byte(),
        "parameter_declaration" | "field_declaration" => {
            is_bare && holder.node.start_byte() == generic.node.start_byte()
        }
        "parenthesized_type" | "tuple_type" => is_bare,
        _ => false,
    }
}
