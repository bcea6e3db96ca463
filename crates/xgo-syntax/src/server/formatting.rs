//! Formats a document, or the statements of a range.

use gen_lsp_types as lsp;

use super::{
    convert,
    failure::{Answer, failed},
    workspace::Workspace,
};
use crate::{
    format::{self, Refusal},
    text::Columns,
};

pub(super) fn of_document(
    workspace: &mut Workspace,
    request: lsp::DocumentFormattingParams,
) -> Answer<Option<Vec<lsp::TextEdit>>> {
    edits(workspace, &request.text_document.uri, None)
}

pub(super) fn of_range(
    workspace: &mut Workspace,
    request: lsp::DocumentRangeFormattingParams,
) -> Answer<Option<Vec<lsp::TextEdit>>> {
    edits(workspace, &request.text_document.uri, Some(request.range))
}

/// The style is fixed, so the editor's options for tabs and spaces are not read.
fn edits(workspace: &mut Workspace, uri: &lsp::Uri, range: Option<lsp::Range>) -> Answer<Option<Vec<lsp::TextEdit>>> {
    let unit = workspace.client.unit;
    let buffer = workspace.buffer(uri)?;
    if buffer.address.name.ends_with(".go") {
        return Ok(None);
    }
    let document = buffer.document()?;
    let columns = Columns::new(document.text(), unit);
    let range = range.map(|range| convert::offset(&columns, range.start)..convert::offset(&columns, range.end));
    match format::run(document, &format::Options { range, ..format::Options::default() }) {
        Ok(formatted) => Ok(Some(convert::edits(&columns, &formatted.edits()))),
        // The editor shows the errors already. A failure would add a message to each save.
        Err(Refusal::NotXGo(_) | Refusal::SyntaxErrors(_)) => Ok(None),
        Err(refusal) => Err(failed(refusal.message())),
    }
}
