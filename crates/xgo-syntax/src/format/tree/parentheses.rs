//! Decides which parentheses are removed.

use tree_sitter::Node;

use crate::{
    languages::xgo::nodes::{Cast, CompositeLiteral, Field, Kind, parts, token},
    syntax::walk_where,
};

/// `parent` is the kind of the nearest ancestor that stays.
pub(super) fn are_needless(node: Node<'_>, kind: Kind, field: Option<Field>, parent: Kind, source: &str) -> bool {
    match kind {
        Kind::ParenthesizedExpression => {
            let inner = parts(node)[0];
            if Kind::of(inner) == kind {
                // The outer pair of `x => ((a))` belongs to the lambda.
                return parent != Kind::LambdaExpression;
            }
            is_header(field, parent) && can_stand_in_header(inner, parent, source)
        }
        Kind::ParenthesizedType => match Kind::of(parts(node)[0]) {
            Kind::ParenthesizedType => true,
            _ if matches!(parent, Kind::ParameterDeclaration | Kind::TupleField | Kind::TupleType) => true,
            Kind::TupleType => false,
            _ => field == Some(Field::Result),
        },
        Kind::ParameterList if field == Some(Field::Result) => match parts(node)[..] {
            [] => true,
            [result] => is_plain_type(result),
            _ => false,
        },
        _ => false,
    }
}

fn is_header(field: Option<Field>, parent: Kind) -> bool {
    matches!(
        (parent, field),
        (Kind::IfStatement | Kind::ForStatement, Some(Field::Condition))
            | (Kind::ExpressionSwitchStatement, Some(Field::Value))
            | (Kind::RangeClause, Some(Field::Right))
    )
}

/// Without parentheses, the brace of `T{}` would open the statement's body. So would a first brace after `for`.
fn can_stand_in_header(expression: Node<'_>, statement: Kind, source: &str) -> bool {
    let may_be_empty = matches!(statement, Kind::ForStatement | Kind::ExpressionSwitchStatement);
    let starts_with_brace = source[expression.byte_range()].starts_with('{');
    if Kind::of(expression) == Kind::LambdaExpression || (starts_with_brace && may_be_empty) {
        return false;
    }
    let is_open = |node| !matches!(Kind::of(node), Kind::ParenthesizedExpression | Kind::CompositeLiteral);
    !walk_where(expression, |visit| is_open(visit.node)).any(|visit| is_literal_of_named_type(visit.node))
}

fn is_literal_of_named_type(node: Node<'_>) -> bool {
    let Some(literal_type) = CompositeLiteral::cast(node).and_then(CompositeLiteral::ty) else { return false };
    matches!(Kind::of(literal_type), Kind::TypeIdentifier | Kind::QualifiedType | Kind::GenericType)
}

/// Whether a function's only result is a type without a name. A tuple would be read as several results.
fn is_plain_type(result: Node<'_>) -> bool {
    if Kind::of(result) != Kind::ParameterDeclaration || token(result, "?").is_some() {
        return false;
    }
    let [mut inner] = parts(result)[..] else { return false };
    while Kind::of(inner) == Kind::ParenthesizedType {
        inner = parts(inner)[0];
    }
    Kind::of(inner) != Kind::TupleType
}
