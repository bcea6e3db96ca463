//! Faults of operands, margins, semicolons and brackets.

use tree_sitter::Node;

use super::{
    characters::is_newline,
    characters::is_operator_character,
    error::{
        AMBIGUOUS_CONTINUATION, INCONSISTENT_SPACE, MISALIGNED_INDENT, MISSING_PARAMETER, MULTIPLE_UNDENT,
        REDUNDANT_BRACES, REDUNDANT_SEMICOLON, TOO_DEEP, UNCLOSED_BRACKET, UNDENTED_CONTINUATION, UNOPENED_BRACKET,
    },
};
use crate::{
    diagnostics::Finding,
    messages::{berg, input},
};

pub(super) fn inspect(node: Node<'_>, parent: Node<'_>, text: &str) -> Option<Finding> {
    let (error, cause, help) = match node.kind() {
        "invalid_inconsistent_space" => {
            (INCONSISTENT_SPACE, berg::inconsistent_space(), berg::inconsistent_space_help())
        }
        "invalid_multiple_undent" => (MULTIPLE_UNDENT, berg::multiple_undent(), berg::multiple_undent_help()),
        "invalid_misaligned_indent" => (MISALIGNED_INDENT, berg::misaligned_indent(), berg::misaligned_indent_help()),
        "invalid_undented_continuation" => {
            (UNDENTED_CONTINUATION, berg::undented_continuation(), berg::undented_continuation_help())
        }
        "invalid_ambiguous_continuation" => {
            (AMBIGUOUS_CONTINUATION, berg::ambiguous_continuation(), berg::ambiguous_continuation_help())
        }
        "invalid_semicolon" => (REDUNDANT_SEMICOLON, berg::redundant_semicolon(), input::delete_it()),
        "invalid_closer" => (UNOPENED_BRACKET, berg::unopened_bracket(), berg::unopened_bracket_help()),
        "invalid_nesting" => (TOO_DEEP, berg::too_deep(), berg::too_deep_help()),
        "invalid_missing_operand" => return Some(missing_operand(node, parent, text)),
        "invalid_unclosed" => return unclosed_bracket(parent, text),
        "invalid_brace" => return Some(redundant_braces(node)),
        "block" => return brace_that_repeats(node, text).map(redundant_braces),
        _ => return None,
    };
    Some(error.at(node.byte_range(), cause).with_help(help))
}

fn missing_operand(node: Node<'_>, parent: Node<'_>, text: &str) -> Finding {
    let is_operator = |c| is_operator_character(c) || matches!(c, ',' | ':' | ';');
    let (before, after) = text.split_at(node.start_byte());
    let sides = (before.trim_end().ends_with(is_operator), after.trim_start().starts_with(is_operator));
    let (cause, help) = match sides {
        (true, true) => (berg::adjacent_operators(), berg::adjacent_operators_help()),
        (true, false) if parent.kind() == "declaration" => {
            (berg::declaration_without_value(), berg::declaration_without_value_help())
        }
        (true, false) => (berg::no_right_operand(), berg::no_right_operand_help()),
        (false, true) => (berg::no_left_operand(), berg::no_left_operand_help()),
        (false, false) => (berg::missing_expression(), berg::missing_expression_help()),
    };
    MISSING_PARAMETER.at(node.byte_range(), cause).with_help(help)
}

fn unclosed_bracket(brackets: Node<'_>, text: &str) -> Option<Finding> {
    let start = brackets.start_byte();
    let cause = match text.as_bytes().get(start)? {
        b'(' => berg::unclosed_bracket('(', ')'),
        b'{' => berg::unclosed_bracket('{', '}'),
        _ => return None,
    };
    Some(UNCLOSED_BRACKET.at(start..start + 1, cause))
}

fn redundant_braces(opener: Node<'_>) -> Finding {
    REDUNDANT_BRACES.at(opener.byte_range(), berg::redundant_braces()).with_help(berg::redundant_braces_help())
}

fn only_code_in(node: Node<'_>) -> Option<Node<'_>> {
    let mut cursor = node.walk();
    let mut code = node.named_children(&mut cursor).filter(|child| !child.is_extra());
    code.next().filter(|_| code.next().is_none())
}

/// Finds a `{` at the end of a line, if its braced block is the only content of the indented `block`.
fn brace_that_repeats<'tree>(block: Node<'tree>, text: &str) -> Option<Node<'tree>> {
    let statement = only_code_in(block).filter(|statement| statement.kind() == "expression_statement")?;
    let opener = only_code_in(statement).filter(|code| code.kind() == "braced_block")?.child(0)?;
    let next = text[opener.end_byte()..].chars().find(|&c| is_newline(c) || !c.is_whitespace())?;
    (is_newline(next) || next == '#').then_some(opener)
}
