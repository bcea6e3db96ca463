//! Converts between the protocol's values and the library's.

use std::ops::Range;

use gen_lsp_types as lsp;

use crate::text::{Columns, Edit};

pub(super) fn position(columns: &Columns<'_>, offset: usize) -> lsp::Position {
    let (line, column) = columns.line_and_column(offset);
    lsp::Position { line: line as u32, character: column as u32 }
}

pub(super) fn range(columns: &Columns<'_>, range: &Range<usize>) -> lsp::Range {
    lsp::Range { start: position(columns, range.start), end: position(columns, range.end) }
}

pub(super) fn offset(columns: &Columns<'_>, position: lsp::Position) -> usize {
    columns.offset(position.line as usize, position.character as usize)
}

pub(super) fn edits(columns: &Columns<'_>, edits: &[Edit]) -> Vec<lsp::TextEdit> {
    edits.iter().map(|edit| lsp::TextEdit { range: range(columns, &edit.range), new_text: edit.text.clone() }).collect()
}
