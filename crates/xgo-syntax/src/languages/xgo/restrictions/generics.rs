//! Go's generic declarations and constraints. XGo can use generic code, but cannot declare it.

use tree_sitter::Node;

use super::{
    embedded,
    site::{Site, parts},
};
use crate::diagnostics::Finding;

pub(super) fn type_parameters(site: &Site<'_>) -> Option<Finding> {
    let (declaration, list) = (site.parent()?, site.written(site.node()));
    // `[sizes[0] * n]` is the length of an array, so parse it again as one. A list without braces cannot contain a
    // declaration, so nothing is parsed a third time.
    if declaration.kind == "type_spec"
        && !list.contains('{')
        && embedded::is_statement(site.file, &format!("var _ {list}int"))
    {
        return None;
    }
    let what = if declaration.kind.starts_with("type_") { "type" } else { "function" };
    let message = format!("XGo cannot declare a generic {what}");
    let help = "declare it in a `.go` file of the same folder, or delete the `[...]` and use a type such as `any`";
    Some(Finding::new("generic-declaration", site.node().byte_range(), message).with_help(help))
}

pub(super) fn constraint(site: &Site<'_>) -> Option<Finding> {
    // A list of type parameters has an error of its own.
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

/// Where the compiler's parser cannot yet tell a type from a value, it accepts `a | b` as an expression.
fn is_read_as_index(site: &Site<'_>) -> bool {
    let [.., holder, generic, arguments] = site.ancestors else { return false };
    let is_bare = is_bare_generic(generic.node);
    match holder.kind {
        // The answer depends on the outer list. Later stages of the compiler refuse this code anyway.
        _ if site.step.type_argument_depth > 1 => true,
        "composite_literal" => site.file.next_token(arguments.node.start_byte() + 1).start == site.node().start_byte(),
        "parameter_declaration" | "field_declaration" => {
            is_bare && holder.node.start_byte() == generic.node.start_byte()
        }
        "parenthesized_type" | "tuple_type" => is_bare,
        _ => false,
    }
}

/// In a tuple type the compiler counts `List[int]` as a field with a name.
pub(super) fn in_tuple(site: &Site<'_>) -> Option<Finding> {
    let fields = parts(site.node());
    let generic = fields.iter().find(|&&field| is_bare_generic(field))?;
    (site.step.type_argument_depth == 0 && !fields.iter().all(|&field| is_bare_generic(field))).then(|| {
        Finding::new("generic-in-tuple", generic.byte_range(), "in a tuple type, a generic type needs a field name")
            .with_help("name every field, as in `(items List[int], count int)`")
    })
}

/// Whether `node` is a generic type with no package before it, such as `List[int]`.
fn is_bare_generic(node: Node<'_>) -> bool {
    node.kind() == "generic_type" && node.child_by_field_name("type").is_some_and(|it| it.kind() == "type_identifier")
}
