//! Code that is valid, but that people seldom write. A fix that gives such code is probably not what was meant.

use tree_sitter::Node;

use crate::syntax::Visit;

const TAKING_ONE: &str = "len cap new real imag close panic int int8 int16 int32 int64 uint uint8 uint16 uint32 \
    uint64 uintptr float32 float64 string byte rune bool bigint bigrat";

fn count(list: Option<Node<'_>>) -> usize {
    list.map_or(0, |list| list.named_children(&mut list.walk()).filter(|it| !it.is_extra()).count())
}

fn is_simple(node: Node<'_>) -> bool {
    node.kind().ends_with("identifier") || node.kind().ends_with("_literal")
}

pub(super) fn of(Visit { node, parent, field, .. }: Visit<'_>, text: &str) -> i32 {
    let child = |field| node.child_by_field_name(field);
    let written = |node: Option<Node<'_>>| node.map_or("", |it| &text[it.byte_range()]);
    let is_after_space = |node: Option<Node<'_>>| node.is_some_and(|it| text[..it.start_byte()].ends_with(' '));
    let parent_kind = parent.map_or("", |it| it.kind());
    match node.kind() {
        "expression_statement" => match node.named_child(0).map_or("", |it| it.kind()) {
            "call_expression" | "command_call" | "error_wrap_expression" | "identifier" | "selector_expression" => 0,
            "unary_expression" if text[node.byte_range()].starts_with("<-") => 0,
            _ => 24,
        },
        "short_var_declaration" | "assignment_statement" => {
            let (left, right) = (count(child("left")), count(child("right")));
            let is_literal = child("right").and_then(|it| it.named_child(0)).is_some_and(is_simple);
            if left != right && (right > 1 || is_literal) { 60 } else { 0 }
        }
        "var_spec" | "const_spec" => {
            let (names, values) =
                (node.children_by_field_name("name", &mut node.walk()).count(), count(child("value")));
            if values > 1 && names != values {
                40
            } else if names == 0 && child("tag").is_some() {
                10
            } else {
                0
            }
        }
        "call_expression" => {
            let has_wrong_count =
                count(child("arguments")) != 1 && TAKING_ONE.split(' ').any(|it| it == written(child("function")));
            let is_value =
                child("function").is_some_and(|it| it.kind().ends_with("_literal") && it.kind() != "func_literal");
            24 * i32::from(has_wrong_count)
                + 30 * i32::from(is_value)
                + 8 * i32::from(is_after_space(child("arguments")) || written(child("function")).ends_with(')'))
        }
        "command_call" => {
            let first = child("arguments").and_then(|it| it.named_child(0));
            6 * i32::from(child("body").is_some())
                + 8 * i32::from(written(first).starts_with('('))
                + 4 * i32::from(written(child("arguments")).ends_with("()"))
        }
        "index_expression" => 16 * i32::from(child("operand").is_some_and(|it| text[it.end_byte()..].starts_with(' '))),
        "selector_expression" => {
            16 * i32::from(is_after_space(child("field")))
                + 10 * i32::from(child("operand").is_some_and(|it| it.kind().ends_with("_literal")))
        }
        "composite_literal" => 16 * i32::from(is_after_space(child("body"))),
        "parenthesized_expression" if node.named_child(0).is_some_and(is_simple) => 8,
        "parenthesized_expression" if matches!(parent_kind, "argument_list" | "expression_list") => 6,
        "parameter_list" if field == Some("result") && count(Some(node)) == 0 => 14,
        "parameter_list" if field == Some("receiver") && count(Some(node)) != 1 => 30,
        "function_declaration" | "method_declaration" if child("body").is_none() => 14,
        "block" if field.is_none() => 20,
        "tuple_literal" | "tuple_type" | "parenthesized_type" => 8,
        "matrix_literal" | "labeled_statement" | "empty_statement" => 14,
        "literal_value" | "map_literal" => {
            let has = |kind| node.named_children(&mut node.walk()).take(100).any(|it| it.kind() == kind);
            40 * i32::from(has("keyed_element") && has("literal_element"))
        }
        // A parameter without a name, whose type looks like one.
        "parameter_declaration" if child("name").is_none() && written(child("type")).len() < 3 => {
            16 * i32::from(written(child("type")).starts_with(char::is_lowercase))
        }
        "keyword_argument" => 4,
        "lambda_expression" if matches!(parent_kind, "tuple_literal" | "parenthesized_expression") => 20,
        // A parameter that is not used, or that is written like a constant.
        "lambda_expression" => match written(child("parameters")) {
            name if name.starts_with(char::is_uppercase) => 30,
            name if name.starts_with(char::is_alphabetic) && !written(child("body")).contains(name) => 14,
            _ => 0,
        },
        _ => 0,
    }
}
