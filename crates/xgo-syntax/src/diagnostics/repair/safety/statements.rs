//! A safe fix starts and ends a block, or a statement, only where the indentation shows it.

use std::collections::BTreeSet;

use super::mending::Mending;
use crate::{
    diagnostics::{characters, repair::code::Code},
    syntax::LineId,
};

pub(super) fn follow_indentation(mending: &Mending<'_>) -> bool {
    let new = mending.new;
    let mut statements_with_new_blocks = BTreeSet::new();
    for (edit, place) in mending.edits.iter().zip(&mending.places) {
        let id = new.lines.at(place.end);
        let Some(line) = new.lines.get(id) else { return false };
        if place.end >= line.range.end && !ends_as_indented(mending, id) {
            return false;
        }
        let old = &mending.old.text[edit.range.clone()];
        if block_marks(old) != block_marks(&edit.text) {
            // If the statement below is indented oddly, it may be the rest of this block.
            let below = new.lines.get(id + 1).unwrap_or(line);
            statements_with_new_blocks.extend([line.outermost, below.outermost]);
            if let Some(brace) = edit.text.find('}')
                && closes_empty_block(new, place.start + brace)
            {
                return false;
            }
        }
    }
    !new.layout.odd_lines.iter().any(|&line| statements_with_new_blocks.contains(&new.lines[line].outermost))
}

/// The braces and line ends of a text. A wide brace counts as the plain one.
fn block_marks(text: &str) -> String {
    let plain = String::from_iter(text.chars().map(|it| characters::plain(it).unwrap_or_else(|| it.into())));
    plain.matches(['{', '}', '\n']).collect()
}

/// Whether the `}` at `offset` follows a `{` on an earlier line. The author has not written that block yet, or has not
/// indented it.
fn closes_empty_block(code: &Code<'_>, offset: usize) -> bool {
    let closer = code.tokens.starting_from(offset);
    match (code.tokens.before(closer), code.tokens.get(closer)) {
        (Some(opener), Some(closer)) => opener.text == "{" && opener.line < closer.line,
        _ => false,
    }
}

/// Whether the statement of this line goes on if the next line is indented more, and ends if it is not.
fn ends_as_indented(mending: &Mending<'_>, line: LineId) -> bool {
    let new = mending.new;
    let Some(last) = new.tokens.of_line(line).last() else { return true };
    let continues = new.lexicon.continues(last);
    if new.lines.is_above_deeper_line(line) {
        let is_in_open_bracket = new.tokens.opener_after(last).is_some_and(|opener| opener.line == line);
        return continues || is_in_open_bracket;
    }
    if !continues || last.text == ":" {
        return true;
    }
    // The items of a list stand below each other. Two statements that a comma or an operator joins look the same, but
    // the node that joins them starts on this line.
    let mark = mending.document.tree().root_node().descendant_for_byte_range(last.range.start, last.range.end);
    mark.and_then(|it| it.parent()).is_some_and(|joined| joined.start_byte() < new.lines[line].range.start)
}
