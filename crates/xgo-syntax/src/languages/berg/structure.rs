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
use crate::diagnostics::Finding;

pub(super) fn inspect(node: Node<'_>, parent: Node<'_>, text: &str) -> Option<Finding> {
    let (error, cause, help) = match node.kind() {
        "invalid_inconsistent_space" => (
            INCONSISTENT_SPACE,
            "this line and its block are indented with different characters",
            "start it with the same tabs and spaces as the lines above",
        ),
        "invalid_multiple_undent" => (
            MULTIPLE_UNDENT,
            "this line closes more than one block",
            "close the inner blocks first, each with `end` or a comment",
        ),
        "invalid_misaligned_indent" => (
            MISALIGNED_INDENT,
            "the indentation of this statement matches no block",
            "line it up with the block that it belongs to",
        ),
        "invalid_undented_continuation" => (
            UNDENTED_CONTINUATION,
            "this line continues a statement from outside its block",
            "indent it more than the statements of the parent block",
        ),
        "invalid_ambiguous_continuation" => (
            AMBIGUOUS_CONTINUATION,
            "this line continues a statement, but looks like a new one",
            "indent it at least as far as its block, or move the operator to its start",
        ),
        "invalid_semicolon" => (REDUNDANT_SEMICOLON, "the end of the line already ends the statement", "delete it"),
        "invalid_closer" => (UNOPENED_BRACKET, "no bracket of this kind is open", "delete it, or open one"),
        "invalid_nesting" => (
            TOO_DEEP,
            "open blocks, open brackets and characters of indent add up to more than 1,000",
            "move the inner code to a declaration of its own",
        ),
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
        (true, true) => {
            ("two operators are next to each other", "delete one of them, or write an expression between them")
        }
        (true, false) if parent.kind() == "declaration" => {
            ("this declaration has no value", "write an expression after `:`, or indent a block below it")
        }
        (true, false) => ("nothing follows this operator", "delete it, or write an expression after it"),
        (false, true) => ("nothing comes before this operator", "delete it, or write an expression before it"),
        (false, false) => ("an expression is missing", "write one here"),
    };
    MISSING_PARAMETER.at(node.byte_range(), cause).with_help(help)
}

fn unclosed_bracket(brackets: Node<'_>, text: &str) -> Option<Finding> {
    let start = brackets.start_byte();
    let cause = match text.as_bytes().get(start)? {
        b'(' => "this `(` has no `)`",
        b'{' => "this `{` has no `}`",
        _ => return None,
    };
    Some(UNCLOSED_BRACKET.at(start..start + 1, cause))
}

fn redundant_braces(opener: Node<'_>) -> Finding {
    REDUNDANT_BRACES
        .at(opener.byte_range(), "an indent already makes this block")
        .with_help("delete `{` and its `}`, or put the block on one line")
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
