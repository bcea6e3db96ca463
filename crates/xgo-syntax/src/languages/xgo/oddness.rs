//! Finds code that is valid, but that people seldom write. A fix that gives such code is probably not what was meant.

use std::ops::Deref;

use tree_sitter::Node;

use super::{
    costs,
    nodes::{
        CallExpression, CommandCall, ExpressionList, Field, Kind, LambdaExpression, ParameterDeclaration,
        SelectorExpression, Typed,
    },
};
use crate::{
    diagnostics::costs::{Cost, cost_if},
    syntax::Visit,
};

/// The built-in functions and conversions that take exactly one argument.
const TAKING_ONE: &str = "len cap new real imag close panic int int8 int16 int32 int64 uint uint8 uint16 uint32 \
    uint64 uintptr float32 float64 string byte rune bool bigint bigrat";
/// Only this many elements of a literal are looked at.
const MOST_ELEMENTS: usize = 100;

pub(super) fn of(Visit { node, parent, field, .. }: Visit<'_>, text: &str) -> Cost {
    let parent = parent.map(Kind::of);
    let field = field.and_then(Field::named);
    match Typed::of(node) {
        Typed::ExpressionStatement(_) => cost_if(!has_effect(node, text), costs::UNUSED_VALUE),
        Typed::ShortVarDeclaration(statement) => of_assignment(statement.left(), statement.right()),
        Typed::AssignmentStatement(statement) => of_assignment(statement.left(), statement.right()),
        Typed::VarSpec(spec) => of_spec(spec.names().len(), spec.value(), spec.tag().is_some()),
        Typed::ConstSpec(spec) => of_spec(spec.names().len(), spec.value(), false),
        Typed::CallExpression(call) => of_call(call, text),
        Typed::CommandCall(command) => of_command(command, text),
        Typed::IndexExpression(index) => {
            let has_space = index.operand().is_some_and(|operand| text[operand.end_byte()..].starts_with(' '));
            cost_if(has_space, costs::SPACE_INSIDE_OPERAND)
        }
        Typed::SelectorExpression(selector) => of_selector(selector, text),
        Typed::CompositeLiteral(literal) => {
            cost_if(literal.body().is_some_and(|body| follows_space(*body, text)), costs::SPACE_INSIDE_OPERAND)
        }
        Typed::ParenthesizedExpression(_) => of_parentheses(node, parent),
        Typed::ParameterList(list) => match field {
            Some(Field::Result) => cost_if(count(Some(list)) == 0, costs::EMPTY_RESULTS),
            Some(Field::Receiver) => cost_if(count(Some(list)) != 1, costs::NOT_ONE_RECEIVER),
            _ => 0,
        },
        Typed::FunctionDeclaration(function) => cost_if(function.body().is_none(), costs::FUNCTION_WITHOUT_BODY),
        Typed::MethodDeclaration(method) => cost_if(method.body().is_none(), costs::FUNCTION_WITHOUT_BODY),
        Typed::Block(_) => cost_if(field.is_none(), costs::LONE_BLOCK),
        Typed::TupleLiteral(_) | Typed::TupleType(_) | Typed::ParenthesizedType(_) => costs::TUPLE,
        Typed::MatrixLiteral(_) | Typed::LabeledStatement(_) | Typed::EmptyStatement(_) => {
            costs::MATRIX_LABEL_OR_EMPTY_STATEMENT
        }
        Typed::LiteralValue(_) | Typed::MapLiteral(_) => {
            let has = |kind| node.named_children(&mut node.walk()).take(MOST_ELEMENTS).any(|it| Kind::of(it) == kind);
            cost_if(has(Kind::KeyedElement) && has(Kind::LiteralElement), costs::KEYS_ON_SOME_ELEMENTS)
        }
        Typed::ParameterDeclaration(parameter) => of_parameter(parameter, text),
        Typed::KeywordArgument(_) => costs::KEYWORD_ARGUMENT,
        Typed::LambdaExpression(lambda) => of_lambda(lambda, parent, text),
        _ => 0,
    }
}

/// The number of items in a list, without comments and errors.
fn count<'a>(list: Option<impl Deref<Target = Node<'a>>>) -> usize {
    list.map_or(0, |list| list.named_children(&mut list.walk()).filter(|item| !item.is_extra()).count())
}

fn written<'t>(node: Option<Node<'_>>, text: &'t str) -> &'t str {
    node.map_or("", |node| &text[node.byte_range()])
}

fn follows_space(node: Node<'_>, text: &str) -> bool {
    text[..node.start_byte()].ends_with(' ')
}

fn starts_with_name_or_literal(node: Node<'_>) -> bool {
    node.named_child(0).map(Kind::of).is_some_and(|kind| kind.is_identifier() || kind.is_literal())
}

/// A name alone may be a call without arguments.
fn has_effect(statement: Node<'_>, text: &str) -> bool {
    match statement.named_child(0).map(Kind::of) {
        Some(Kind::CallExpression | Kind::CommandCall | Kind::ErrorWrapExpression) => true,
        Some(Kind::Identifier | Kind::SelectorExpression) => true,
        Some(Kind::UnaryExpression) => text[statement.byte_range()].starts_with("<-"),
        _ => false,
    }
}

fn of_assignment(left: Option<ExpressionList<'_>>, right: Option<ExpressionList<'_>>) -> Cost {
    // One call may give several values.
    let is_count_known = count(right) > 1 || right.is_some_and(|values| starts_with_name_or_literal(*values));
    cost_if(is_count_known && count(left) != count(right), costs::UNEVEN_ASSIGNMENT)
}

fn of_spec(names: usize, values: Option<ExpressionList<'_>>, has_tag: bool) -> Cost {
    let values = count(values);
    if values > 1 && names != values {
        return costs::UNEVEN_DECLARATION;
    }
    cost_if(names == 0 && has_tag, costs::EMBEDDED_FIELD_WITH_TAG)
}

fn of_call(call: CallExpression<'_>, text: &str) -> Cost {
    let function = written(call.function(), text);
    let has_wrong_count = count(call.arguments()) != 1 && TAKING_ONE.split(' ').any(|name| name == function);
    let calls_value = call.function().map(Kind::of).is_some_and(|kind| kind.is_literal() && kind != Kind::FuncLiteral);
    let is_apart = call.arguments().is_some_and(|list| follows_space(*list, text)) || function.ends_with(')');
    cost_if(has_wrong_count, costs::WRONG_NUMBER_OF_ARGUMENTS)
        + cost_if(calls_value, costs::CALL_OF_LITERAL)
        + cost_if(is_apart, costs::SPACE_BEFORE_ARGUMENTS)
}

fn of_command(command: CommandCall<'_>, text: &str) -> Cost {
    let arguments = command.arguments().map(|list| *list);
    let first = arguments.and_then(|list| list.named_child(0));
    cost_if(command.body().is_some(), costs::TRAILING_BLOCK)
        + cost_if(written(first, text).starts_with('('), costs::PARENTHESES_AFTER_COMMAND)
        + cost_if(written(arguments, text).ends_with("()"), costs::COMMAND_ENDS_IN_EMPTY_CALL)
}

fn of_selector(selector: SelectorExpression<'_>, text: &str) -> Cost {
    cost_if(selector.field().is_some_and(|field| follows_space(field, text)), costs::SPACE_INSIDE_OPERAND)
        + cost_if(selector.operand().is_some_and(|operand| Kind::of(operand).is_literal()), costs::MEMBER_OF_LITERAL)
}

fn of_parentheses(node: Node<'_>, parent: Option<Kind>) -> Cost {
    if starts_with_name_or_literal(node) {
        return costs::PARENTHESES_AROUND_ONE_WORD;
    }
    cost_if(matches!(parent, Some(Kind::ArgumentList | Kind::ExpressionList)), costs::PARENTHESES_AROUND_ITEM)
}

/// A parameter without a name, whose type looks like one.
fn of_parameter(parameter: ParameterDeclaration<'_>, text: &str) -> Cost {
    let ty = written(parameter.ty(), text);
    let looks_like_name = ty.len() < 3 && ty.starts_with(char::is_lowercase);
    cost_if(looks_like_name && parameter.names().is_empty(), costs::TYPE_LIKE_A_NAME)
}

fn of_lambda(lambda: LambdaExpression<'_>, parent: Option<Kind>, text: &str) -> Cost {
    if matches!(parent, Some(Kind::TupleLiteral | Kind::ParenthesizedExpression)) {
        return costs::LAMBDA_IN_PARENTHESES;
    }
    let parameter = written(lambda.parameters().map(|list| *list), text);
    if parameter.starts_with(char::is_uppercase) {
        return costs::PARAMETER_IN_CAPITALS;
    }
    let is_unused = parameter.starts_with(char::is_alphabetic) && !written(lambda.body(), text).contains(parameter);
    cost_if(is_unused, costs::UNUSED_PARAMETER)
}
