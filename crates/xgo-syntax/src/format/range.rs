//! Widens a selection to whole statements.

use std::ops::Range;

use super::tree::{FlatTree, Node};
use crate::{languages::xgo::nodes::Kind, text::line_before};

/// Returns the lines of the statements that `wanted` touches, without the last line end. In a block, those are
/// statements of that block, unless the selection also touches its braces.
pub(super) fn whole_statements(tree: &FlatTree<'_>, wanted: &Range<usize>) -> Range<usize> {
    let text = tree.source;
    let start = text.floor_char_boundary(wanted.start);
    let end = text.floor_char_boundary(wanted.end).max(start);
    // A selection of lines ends at the start of the next one.
    let end = if end > start && text[..end].ends_with('\n') { end - 1 } else { end };
    let mut lines = whole_lines(text, start..end);

    let first = tree.tokens.partition_point(|token| token.end() <= lines.start);
    let after_last = tree.tokens.partition_point(|token| token.start < lines.end);
    if first < after_last {
        for token in [first, after_last - 1] {
            let statement = tree.bytes(statement_around(tree, token));
            lines = lines.start.min(statement.start)..lines.end.max(statement.end);
        }
    }
    whole_lines(text, lines)
}

fn whole_lines(text: &str, range: Range<usize>) -> Range<usize> {
    let start = range.start - line_before(text, range.start).len();
    start..text[range.end..].find('\n').map_or(text.len(), |length| range.end + length)
}

/// The smallest statement, `case` or declaration that has this token.
fn statement_around(tree: &FlatTree<'_>, token: usize) -> Node {
    let mut parent = tree.nodes[0];
    let mut statement = parent;
    while let Some(child) = tree.children(parent).find(|child| token <= child.last) {
        let is_in_list = match parent.kind {
            Kind::SourceFile | Kind::Block => child.kind != Kind::Token,
            kind if kind.is_case() => child.kind != Kind::Token && child.field.is_none(),
            _ => child.kind.is_case(),
        };
        if is_in_list {
            statement = child;
        }
        parent = child;
    }
    statement
}
