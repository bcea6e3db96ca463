//! Parses within the limits.

use tree_sitter::{Parser, Tree};

use super::walk::{Visit, walk_where};
use crate::text::{Error, MAX_DEPTH, Position, refuse_too_large};

pub(crate) fn parser(grammar: &tree_sitter::Language) -> Parser {
    let mut parser = Parser::new();
    parser.set_language(grammar).expect("the runtime takes the ABI of every grammar in the registry");
    parser
}

/// `old` is the tree of an earlier text, with the edits since then.
pub(crate) fn parse(grammar: &tree_sitter::Language, text: &str, old: Option<&Tree>) -> Result<Tree, Error> {
    parse_ranges(grammar, text, &[], old)
}

/// With no ranges, the whole text is parsed.
pub(super) fn parse_ranges(
    grammar: &tree_sitter::Language,
    text: &str,
    ranges: &[tree_sitter::Range],
    old: Option<&Tree>,
) -> Result<Tree, Error> {
    refuse_too_large(text.as_bytes())?;
    let mut parser = parser(grammar);
    parser.set_included_ranges(ranges).expect("the ranges are in order");
    let mut parse_up_to = |end: usize, old| {
        let tree = parser.parse(&text[..end], old).expect("nothing cancels the parser");
        match too_deep(&tree) {
            Some(offset) => Err(Error::TooDeep(Position::at_end_of(&text[..text.floor_char_boundary(offset)]))),
            None => Ok(tree),
        }
    };
    // If the text opens far too many brackets, parse only that first part, so that it is refused early. Counting is not
    // enough, because the brackets may be in a string.
    if let Some(end) = end_of_bracket_flood(text) {
        parse_up_to(end, None)?;
    }
    parse_up_to(text.len(), old)
}

fn bracket_step(text: &[u8]) -> isize {
    match text {
        b"(" | b"[" | b"{" => 1,
        b")" | b"]" | b"}" => -1,
        _ => 0,
    }
}

fn end_of_bracket_flood(text: &str) -> Option<usize> {
    let mut open = 0_usize;
    text.as_bytes().chunks(1).position(|byte| {
        open = open.saturating_add_signed(bracket_step(byte));
        open > 2 * MAX_DEPTH
    })
}

/// Finds the offset where the tree exceeds the depth limit. Unclosed brackets are siblings in an `ERROR` node, but each
/// of them counts as a level.
fn too_deep(tree: &Tree) -> Option<usize> {
    // The depth of a subtree is at most its number of nodes, so most subtrees can be skipped.
    let may_pass = |visit: &Visit<'_>| visit.depth + visit.node.descendant_count() > MAX_DEPTH;
    let mut unclosed = 0_usize;
    walk_where(tree.root_node(), may_pass).find_map(|Visit { node, parent, depth, .. }| {
        let in_error = parent.is_some_and(|parent| parent.is_error());
        if in_error {
            unclosed = unclosed.saturating_add_signed(bracket_step(node.kind().as_bytes()));
        } else if node.is_error() {
            unclosed = 0;
        }
        (depth > MAX_DEPTH || unclosed > MAX_DEPTH).then(|| node.start_byte())
    })
}
