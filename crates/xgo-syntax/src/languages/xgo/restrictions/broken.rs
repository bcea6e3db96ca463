//! Finds the top-level items that have a syntax error. Their trees are only a guess, so no other rule checks them.

use tree_sitter::Node;

use super::site::File;
use crate::languages::xgo::nodes::Kind;

/// Tells for each item whether it is broken. Error recovery may split a broken line into several items, and all of them
/// count as broken.
pub(super) fn among(items: &[Node<'_>], file: &File<'_>) -> Vec<bool> {
    let lines = items.chunk_by(|&first, &second| share_a_line(first, second));
    let answers = lines.flat_map(|line| {
        let code: Vec<_> = line.iter().filter(|item| Kind::of(**item) != Kind::Comment).collect();
        // The tree has no node for a missing `;`.
        let is_unended = |item: Node<'_>| {
            let next = file.next_token(item.end_byte());
            next.is_on_same_line && !next.rest.starts_with(';') && !file.text[item.byte_range()].ends_with(';')
        };
        let is_broken = code.iter().any(|item| item.has_error() || Kind::of(**item).hides_code())
            || code.iter().rev().skip(1).any(|&&item| is_unended(item));
        line.iter().map(move |_| is_broken)
    });
    answers.collect()
}

fn share_a_line(first: Node<'_>, second: Node<'_>) -> bool {
    let end = first.end_position();
    end.row == second.start_position().row && end.column > 0
}
