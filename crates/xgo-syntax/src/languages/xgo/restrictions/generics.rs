//! Go's generic declarations and constraints. XGo can use generic code, but cannot declare it.

use tree_sitter::Node;

use super::{embedded, site::Site};
use crate::{
    diagnostics::Finding,
    languages::xgo::nodes::{Cast, GenericType, Kind, parts},
    messages::restrictions,
};

pub(super) fn type_parameters(site: &Site<'_>) -> Option<Finding> {
    let (declaration, list) = (site.parent()?, site.written(site.node()));
    // `[sizes[0] * n]` is the length of an array, so parse it again as one. A list without braces cannot contain a
    // declaration, so nothing is parsed a third time.
    if declaration.kind == Kind::TypeSpec
        && !list.contains('{')
        && embedded::is_statement(site.file, &format!("var _ {list}int"))
    {
        return None;
    }
    let message = match declaration.kind {
        Kind::TypeSpec | Kind::TypeAlias => restrictions::generic_type(),
        _ => restrictions::generic_function(),
    };
    let help = restrictions::generic_declaration_help();
    Some(Finding::new("generic-declaration", site.node().byte_range(), message).with_help(help))
}

pub(super) fn constraint(site: &Site<'_>) -> Option<Finding> {
    // A list of type parameters has an error of its own.
    if site.step.is_in_type_parameters {
        return None;
    }
    let (node, parent) = (site.node(), site.parent()?);
    let terms = parts(node);
    let (message, help) = if parent.kind == Kind::InterfaceType {
        if matches!(terms[..], [only] if matches!(Kind::of(only), Kind::TypeIdentifier | Kind::QualifiedType)) {
            return None;
        }
        let help = restrictions::constraint_in_interface_help();
        (restrictions::constraint_in_interface(), help)
    } else if terms.iter().any(|term| Kind::of(*term) == Kind::NegatedType)
        || (terms.len() > 1 && !is_read_as_index(site))
    {
        (restrictions::constraint_in_type_argument(), restrictions::constraint_in_type_argument_help())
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
        Kind::CompositeLiteral => {
            site.file.next_token(arguments.node.start_byte() + 1).start == site.node().start_byte()
        }
        Kind::ParameterDeclaration | Kind::FieldDeclaration => {
            is_bare && holder.node.start_byte() == generic.node.start_byte()
        }
        Kind::ParenthesizedType | Kind::TupleType => is_bare,
        _ => false,
    }
}

/// In a tuple type the compiler counts `List[int]` as a field with a name.
pub(super) fn in_tuple(site: &Site<'_>) -> Option<Finding> {
    let fields = parts(site.node());
    let generic = fields.iter().find(|&&field| is_bare_generic(field))?;
    (site.step.type_argument_depth == 0 && !fields.iter().all(|&field| is_bare_generic(field))).then(|| {
        Finding::new("generic-in-tuple", generic.byte_range(), restrictions::generic_in_tuple())
            .with_help(restrictions::generic_in_tuple_help())
    })
}

/// Whether `node` is a generic type with no package before it, such as `List[int]`.
fn is_bare_generic(node: Node<'_>) -> bool {
    GenericType::cast(node).and_then(GenericType::ty).is_some_and(|name| Kind::of(name) == Kind::TypeIdentifier)
}
