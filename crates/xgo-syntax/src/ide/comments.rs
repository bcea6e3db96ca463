//! The text of a declaration, and its comment. This works on the tree of any language.

use std::ops::Range;

use tree_sitter::Node;

use crate::{semantic::SourceFile, syntax::Document};

const MOST_LINES: usize = 16;
const MOST_COMMENT_LINES: usize = 64;
const LONGEST_CODE: usize = 1000;

/// The comments directly above `node`, or else the one after it on its line.
pub(super) fn comment_of(document: &Document, node: Node<'_>) -> String {
    let text = document.text();
    let mut comments = Vec::new();
    let mut below = node;
    while comments.len() < MOST_COMMENT_LINES
        && let Some(above) = comment_above(document, below)
    {
        comments.insert(0, above);
        below = above;
    }
    if comments.is_empty() {
        let rest = text[node.end_byte()..].trim_start_matches([' ', '\t']);
        comments.extend(comment_at(document, text.len() - rest.len()));
    }
    let written = comments.iter().map(|comment| &text[comment.byte_range()]);
    // A comment such as `//go:noinline` is meant for the compiler.
    let prose = written.filter(|comment| !comment.starts_with("//go:"));
    let lines =
        prose.flat_map(|comment| comment.trim_start_matches(['/', '#', '*']).trim_end_matches("*/").split('\n'));
    Vec::from_iter(lines.map(str::trim)).join("\n").trim().into()
}

/// The start of the first line of a node, or of the comments directly above it. Returns `None` if other code is before
/// it on its line.
pub(crate) fn start_with_comments(source: &SourceFile, node: Node<'_>) -> Option<usize> {
    let (text, mut first) = (source.text(), node);
    while let Some(above) = comment_above(&source.document, first)
        && !text[above.byte_range()].starts_with("#!")
    {
        first = above;
    }
    let start = first.start_byte();
    if starts_line(text, start) { Some(text[..start].trim_end_matches([' ', '\t']).len()) } else { None }
}

fn comment_at(document: &Document, offset: usize) -> Option<Node<'_>> {
    let node = document.tree().root_node().descendant_for_byte_range(offset, offset + 1)?;
    (node.kind() == "comment").then_some(node)
}

fn comment_above<'a>(document: &'a Document, below: Node<'_>) -> Option<Node<'a>> {
    let text = document.text();
    if !starts_line(text, below.start_byte()) {
        return None;
    }
    let comment = comment_at(document, text[..below.start_byte()].trim_end().len().checked_sub(1)?)?;
    let is_next_to_it = comment.end_position().row + 1 == below.start_position().row;
    (is_next_to_it && starts_line(text, comment.start_byte())).then_some(comment)
}

fn starts_line(text: &str, offset: usize) -> bool {
    text[..offset].trim_end_matches([' ', '\t', '\u{FEFF}']).chars().next_back().is_none_or(|before| before == '\n')
}

/// The code of `node` without its body. Unless `is_whole`, only the first line of a node without a body is given.
pub(super) fn code_of(document: &Document, node: Node<'_>, is_whole: bool) -> String {
    let (text, start) = (document.text(), node.start_byte());
    let body = node.child_by_field_name("body");
    let end = body.map_or(node.end_byte(), |body| body.start_byte());
    let code = text[start..text.floor_char_boundary(end.min(start + LONGEST_CODE))].trim_end();
    let mut lines = Vec::from_iter(code.lines().take(if is_whole || body.is_some() { MOST_LINES } else { 1 }));
    if lines.len() < code.lines().count() || end > start + LONGEST_CODE {
        lines.push("...");
    }
    lines.join("\n")
}

/// The code and the comment of the declaration of a name in one of the smaller languages.
pub(crate) fn declaration_at(document: &Document, name: &Range<usize>) -> Option<(String, String)> {
    let name = document.tree().root_node().descendant_for_byte_range(name.start, name.end)?;
    let declares = |node: &Node<'_>| {
        ["declaration", "_clause", "_statement", "_definition"].iter().any(|ending| node.kind().ends_with(ending))
    };
    let node = std::iter::successors(name.parent(), Node::parent).find(declares)?;
    Some((code_of(document, node, false), comment_of(document, node)))
}
