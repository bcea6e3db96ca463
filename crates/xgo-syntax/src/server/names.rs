//! The requests about the name at a position.

use std::collections::HashMap;

use gen_lsp_types::{self as lsp, CompletionItemKind, MarkupKind};

use super::{
    convert,
    failure::{Answer, failed},
    workspace::{Folder, Workspace},
};
use crate::{
    files,
    resolve::{Completion, Description, Place},
    text::Unit,
};

fn locations(folder: &Folder, places: &[Place], unit: Unit) -> Vec<lsp::Location> {
    let in_one_file = |places: &[Place]| {
        let (uri, columns) = (&folder.uris[places[0].file], folder.columns(places[0].file, unit));
        Vec::from_iter(
            places.iter().map(|it| lsp::Location { uri: uri.clone(), range: convert::range(&columns, &it.range) }),
        )
    };
    places.chunk_by(|one, other| one.file == other.file).flat_map(in_one_file).collect()
}

pub(super) fn definition(
    workspace: &mut Workspace,
    request: lsp::DefinitionParams,
) -> Answer<Option<lsp::DefinitionResponse>> {
    let (folder, offset) = workspace.locate(&request.text_document_position_params)?;
    let found = locations(&folder, folder.package.definition(0, offset).as_slice(), workspace.client.unit).pop();
    Ok(found.map(|location| lsp::DefinitionResponse::Definition(lsp::Definition::Location(location))))
}

pub(super) fn references(
    workspace: &mut Workspace,
    request: lsp::ReferenceParams,
) -> Answer<Option<Vec<lsp::Location>>> {
    let (folder, offset) = workspace.locate(&request.text_document_position_params)?;
    let (mut places, definition) = (folder.package.references(0, offset), folder.package.definition(0, offset));
    places.retain(|place| request.context.include_declaration || Some(place) != definition.as_ref());
    Ok(Some(locations(&folder, &places, workspace.client.unit)))
}

pub(super) fn highlights(
    workspace: &mut Workspace,
    request: lsp::DocumentHighlightParams,
) -> Answer<Option<Vec<lsp::DocumentHighlight>>> {
    let (folder, offset) = workspace.locate(&request.text_document_position_params)?;
    let (places, columns) = (folder.package.references(0, offset), folder.columns(0, workspace.client.unit));
    let own = places.iter().filter(|place| place.file == 0);
    Ok(Some(
        own.map(|place| lsp::DocumentHighlight { range: convert::range(&columns, &place.range), kind: None }).collect(),
    ))
}

/// Returns what [`Workspace::locate`] does, and the project's assets.
fn locate_for_rename(
    workspace: &mut Workspace,
    at: &lsp::TextDocumentPositionParams,
) -> Answer<(Folder, usize, Vec<String>)> {
    let (folder, offset) = workspace.locate(at)?;
    if let Some(name) = folder.unreadable.as_ref().filter(|_| folder.package.is_shared(0, offset)) {
        return Err(failed(format!("{name} cannot be read, and may use this name")));
    }
    let path = convert::path(&at.text_document.uri);
    Ok((folder, offset, path.as_deref().and_then(|path| path.parent()).map(files::assets).unwrap_or_default()))
}

pub(super) fn prepare_rename(
    workspace: &mut Workspace,
    request: lsp::PrepareRenameParams,
) -> Answer<Option<lsp::PrepareRenameResult>> {
    let (folder, offset, assets) = locate_for_rename(workspace, &request.text_document_position_params)?;
    let range = folder.package.prepare_rename(0, offset, &assets).map_err(failed)?;
    Ok(Some(lsp::PrepareRenameResult::Range(convert::range(&folder.columns(0, workspace.client.unit), &range))))
}

pub(super) fn rename(workspace: &mut Workspace, request: lsp::RenameParams) -> Answer<Option<lsp::WorkspaceEdit>> {
    let (folder, offset, assets) = locate_for_rename(workspace, &request.text_document_position_params)?;
    let edits = folder.package.rename(0, offset, &request.new_name, &assets).map_err(failed)?;
    let changes = edits.iter().map(|(&file, edits)| {
        (folder.uris[file].clone(), convert::edits(&folder.columns(file, workspace.client.unit), edits))
    });
    Ok(Some(lsp::WorkspaceEdit { changes: Some(HashMap::from_iter(changes)), ..Default::default() }))
}

/// Nothing in the user's text may become a link, a picture or HTML.
fn markdown(language: &str, code: &str, comment: &str) -> String {
    let fence = "`".repeat(code.split(|it| it != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
    let escape = |it: char| "\\`*_[]<>#|~&".contains(it).then_some('\\').into_iter().chain([it]);
    format!("{fence}{language}\n{code}\n{fence}\n\n{}", String::from_iter(comment.chars().flat_map(escape)))
}

pub(super) fn hover(workspace: &mut Workspace, request: lsp::HoverParams) -> Answer<Option<lsp::Hover>> {
    let (folder, offset) = workspace.locate(&request.text_document_position_params)?;
    Ok(folder.package.describe(0, offset).map(|Description { range, code, comment, .. }| {
        let (kind, value) = match workspace.client.reads_markdown {
            true => (
                MarkupKind::Markdown,
                markdown(folder.package.files()[0].document().language().name(), &code, &comment),
            ),
            false => (MarkupKind::PlainText, format!("{code}\n\n{comment}")),
        };
        let contents = lsp::Contents::MarkupContent(lsp::MarkupContent { kind, value: value.trim_end().into() });
        lsp::Hover { contents, range: Some(convert::range(&folder.columns(0, workspace.client.unit), &range)) }
    }))
}

pub(super) fn completion(
    workspace: &mut Workspace,
    request: lsp::CompletionParams,
) -> Answer<Option<lsp::CompletionResponse>> {
    let (folder, offset) = workspace.locate(&request.text_document_position_params)?;
    let item = |(rank, Completion { word, kind, .. }): (usize, Completion)| {
        let kind = match kind {
            "keyword" => CompletionItemKind::Keyword,
            "constant" => CompletionItemKind::Constant,
            "field" => CompletionItemKind::Field,
            "function" => CompletionItemKind::Function,
            "method" => CompletionItemKind::Method,
            "type" => CompletionItemKind::Class,
            "module" => CompletionItemKind::Module,
            _ => CompletionItemKind::Variable,
        };
        lsp::CompletionItem {
            label: word,
            kind: Some(kind),
            sort_text: Some(format!("{rank:06}")),
            ..Default::default()
        }
    };
    Ok(Some(lsp::CompletionResponse::CompletionItemList(
        folder.package.completions(0, offset).into_iter().enumerate().map(item).collect(),
    )))
}
