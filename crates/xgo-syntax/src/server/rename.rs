//! Renames the name at a position.

use gen_lsp_types as lsp;

use super::{
    address::Folder,
    client::FileEdits,
    convert,
    failure::{Answer, failed},
    package::{Located, Need, locate},
    workspace::Workspace,
};
use crate::files;

struct Start {
    located: Located,
    offset: usize,
    assets: Vec<String>,
}

/// Refuses a name that other files may use, unless all of them are known.
fn start(workspace: &mut Workspace, at: &lsp::TextDocumentPositionParams) -> Answer<Start> {
    let (located, offset) = locate(workspace, at, Need::Uses)?;
    let (package, file) = (&located.package, located.file);
    if let Some(doubt) = &located.doubt
        && (package.is_shared(file, offset) || package.is_unknown(file, offset))
    {
        return Err(failed(doubt.clone()));
    }
    let assets = match &workspace.buffer(&at.text_document.uri)?.address.folder {
        Folder::Local(folder) => files::assets(folder),
        Folder::Remote(_) | Folder::None => Vec::new(),
    };
    Ok(Start { located, offset, assets })
}

pub(super) fn prepare(
    workspace: &mut Workspace,
    request: lsp::PrepareRenameParams,
) -> Answer<Option<lsp::PrepareRenameResult>> {
    let Start { located, offset, assets } = start(workspace, &request.text_document_position_params)?;
    let range = located.package.prepare_rename(located.file, offset, &assets).map_err(|refusal| failed(refusal.0))?;
    let columns = located.columns(located.file, workspace.client.unit);
    Ok(Some(lsp::PrepareRenameResult::Range(convert::range(&columns, &range))))
}

pub(super) fn rename(workspace: &mut Workspace, request: lsp::RenameParams) -> Answer<Option<lsp::WorkspaceEdit>> {
    let Start { located, offset, assets } = start(workspace, &request.text_document_position_params)?;
    let mut edits = Vec::from_iter(
        located
            .package
            .rename(located.file, offset, &request.new_name, &assets)
            .map_err(|refusal| failed(refusal.0))?,
    );
    // The file in which the user asked comes first.
    edits.sort_by_key(|(file, _)| *file != located.file);
    let files = edits.iter().map(|(file, edits)| FileEdits {
        uri: located.origins[*file].uri.clone(),
        version: located.origins[*file].version,
        edits: convert::edits(&located.columns(*file, workspace.client.unit), edits),
    });
    Ok(Some(workspace.client.workspace_edit(files)))
}
