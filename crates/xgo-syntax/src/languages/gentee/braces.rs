//! Explains missing braces, and the code that is in the wrong place because of them.

use tree_sitter::Node;

use crate::{
    diagnostics::Finding,
    messages::{gentee, syntax},
    syntax::{walk, walk_where},
};

/// We read at most this many bytes of white space for one block. Many blocks can start or end at the same place.
const SPACE_LIMIT: usize = 1024;

pub(super) fn unopened(text: &str, line_end: usize) -> Finding {
    let end = text[..line_end].trim_end().len();
    Finding::new("missing-brace", end..end, syntax::missing_token_at_line_end("{"))
}

/// All the blocks that are open at one place give findings with the same start. `check` keeps the first.
pub(super) fn unclosed(block: Node<'_>, text: &str) -> Finding {
    let from = text.floor_char_boundary(block.end_byte().saturating_sub(SPACE_LIMIT));
    let end = from + text[from..block.end_byte()].trim_end().len();
    let start = first_closed_too_late(block, text).unwrap_or(block).start_byte();
    Finding::unclosed_bracket(["{", "}"], start, end)
}

/// When an inner `}` is lost, the inner block takes the `}` of the block around it. That `}` is indented too little.
fn first_closed_too_late<'tree>(block: Node<'tree>, text: &str) -> Option<Node<'tree>> {
    let indent = |node: Node<'_>| {
        let line = &text.as_bytes()[node.start_byte() - node.start_position().column..];
        line.iter().take(SPACE_LIMIT).take_while(|byte| matches!(byte, b' ' | b'\t')).count()
    };
    // An inner block that is unclosed too has its own finding.
    walk_where(block, |visit| visit.depth == 0 || visit.node.end_byte() < block.end_byte()).find_map(|visit| {
        let inner = visit.parent.filter(|parent| visit.node.kind() == "}" && parent.kind() == "block")?;
        (indent(visit.node) < indent(inner)).then_some(inner)
    })
}

/// Improves the finding for an `ERROR` that holds a complete header, such as `if ready`, with no block below it.
pub(super) fn header_without_block(error: Node<'_>, general: &Finding) -> Option<Finding> {
    let kinds: Vec<&str> = (general.code == "missing" && general.range.start == error.end_byte())
        .then(|| error.children(&mut error.walk()).map(|child| child.kind()).collect())?;
    let is_value = |kind: &str| {
        kind.ends_with("identifier")
            || kind.ends_with("_expression")
            || kind.ends_with("_literal")
            || kind == "true"
            || kind == "false"
    };
    let is_complete = match kinds[..] {
        ["run" | "try" | "else"] => true,
        ["if" | "elif" | "while" | "case" | "run" | "func" | "local", last] | ["for", .., "in", last] => is_value(last),
        ["func" | "local", _, "parameter_list"] => true,
        _ => false,
    };
    is_complete.then(|| Finding::new("missing", general.range.clone(), syntax::missing_token_at_line_end("{")))
}

pub(super) fn stray_block(block: Node<'_>, text: &str) -> Finding {
    let start = block.start_byte();
    if !text[start..].starts_with('{') {
        return unopened(text, start);
    }
    Finding::new("stray-block", start..start + 1, gentee::stray_block()).with_help(gentee::stray_block_help())
}

pub(super) fn stray_code(code: Node<'_>, text: &str) -> Finding {
    let is_token = |node: &Node<'_>| node.child_count() == 0 && !text[node.byte_range()].trim().is_empty();
    let first = walk(code).map(|visit| visit.node).find(is_token).map_or(code.byte_range(), |token| token.byte_range());
    if &text[first.clone()] == "}" {
        return Finding::unopened_bracket("}", first);
    }
    let help = match code.child(code.child_count().saturating_sub(1)).map(|last| last.kind()) {
        Some("}") => gentee::lost_brace_help(),
        _ => gentee::outside_function_help(),
    };
    Finding::new("outside-function", first, gentee::outside_function()).with_help(help)
}
