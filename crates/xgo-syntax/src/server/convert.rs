//! Converts between the protocol's values and the library's.

use std::{
    ops::Range,
    path::{Path, PathBuf},
};

use gen_lsp_types as lsp;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

use crate::text::{Columns, Edit};

const ESCAPED_IN_PATHS: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~').remove(b':');

/// Returns `None` unless `uri` names a file on this machine.
pub(super) fn path(uri: &lsp::Uri) -> Option<PathBuf> {
    let rest = uri.as_ref().strip_prefix("file:")?;
    let rest = rest.strip_prefix("//localhost").or_else(|| rest.strip_prefix("//")).unwrap_or(rest);
    let path = percent_decode_str(rest).decode_utf8().ok().filter(|path| path.starts_with('/'))?;
    Some(PathBuf::from(if cfg!(windows) { &path[1..] } else { &path }))
}

pub(super) fn uri(path: &Path) -> lsp::Uri {
    let path = path.to_string_lossy();
    let path = if cfg!(windows) { format!("/{}", path.replace('\\', "/")) } else { path.into() };
    format!("file://{}", percent_encode(path.as_bytes(), ESCAPED_IN_PATHS)).into()
}

pub(super) fn position(columns: &Columns<'_>, offset: usize) -> lsp::Position {
    let (line, column) = columns.line_and_column(offset);
    lsp::Position { line: line as u32, character: column as u32 }
}

pub(super) fn range(columns: &Columns<'_>, range: &Range<usize>) -> lsp::Range {
    lsp::Range { start: position(columns, range.start), end: position(columns, range.end) }
}

pub(super) fn offset(columns: &Columns<'_>, position: lsp::Position) -> Option<usize> {
    columns.offset(position.line as usize, position.character as usize)
}

pub(super) fn edits(columns: &Columns<'_>, edits: &[Edit]) -> Vec<lsp::TextEdit> {
    edits.iter().map(|edit| lsp::TextEdit { range: range(columns, &edit.range), new_text: edit.text.clone() }).collect()
}
