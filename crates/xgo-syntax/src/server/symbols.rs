//! The outline of a file, and the symbols of all files.

use std::{
    collections::BTreeSet,
    path::{Path, PathBuf},
    sync::Arc,
};

use gen_lsp_types::{self as lsp, SymbolKind, Uri};

use super::{
    address::{self, Folder},
    convert,
    failure::Answer,
    workspace::Workspace,
};
use crate::{
    files,
    resolve::{Symbol, symbols_of},
    syntax::{Document, FileKind, Language},
    text::{Columns, Unit},
};

const MOST_RESULTS: usize = 1000;

fn kind(symbol: &Symbol) -> SymbolKind {
    match symbol.kind.as_str() {
        "function" => SymbolKind::Function,
        "method" => SymbolKind::Method,
        "type" | "class" => SymbolKind::Class,
        "enum" => SymbolKind::Enum,
        "constant" => SymbolKind::Constant,
        "module" => SymbolKind::Module,
        _ => SymbolKind::Variable,
    }
}

#[allow(deprecated, reason = "the structures have a field `deprecated`, which must be given")]
fn flat(document: &Document, uri: &Uri, container: Option<String>, unit: Unit) -> Vec<lsp::SymbolInformation> {
    let columns = Columns::new(document.text(), unit);
    let information = |symbol: Symbol| lsp::SymbolInformation {
        deprecated: None,
        location: lsp::Location { uri: uri.clone(), range: convert::range(&columns, &symbol.name_range) },
        base_symbol_information: lsp::BaseSymbolInformation {
            kind: kind(&symbol),
            name: symbol.label,
            tags: None,
            container_name: container.clone(),
        },
    };
    symbols_of(document).into_iter().map(information).collect()
}

/// A symbol goes inside the top-level one around it. The names of `var w, h int` share a range, and stay side by side.
#[allow(deprecated, reason = "the structures have a field `deprecated`, which must be given")]
fn nested(document: &Document, unit: Unit) -> Vec<lsp::DocumentSymbol> {
    let columns = Columns::new(document.text(), unit);
    let (mut outline, mut outer): (Vec<lsp::DocumentSymbol>, _) = (Vec::new(), 0..0);
    for symbol in symbols_of(document) {
        let (range, selection_range) =
            (convert::range(&columns, &symbol.range), convert::range(&columns, &symbol.name_range));
        let item = lsp::DocumentSymbol {
            kind: kind(&symbol),
            name: symbol.label,
            detail: None,
            tags: None,
            deprecated: None,
            range,
            selection_range,
            children: None,
        };
        match outline.last_mut().filter(|_| outer.start < symbol.range.start && symbol.range.end <= outer.end) {
            Some(parent) => parent.children.get_or_insert_default().push(item),
            None => {
                outline.push(item);
                outer = symbol.range;
            }
        }
    }
    outline
}

pub(super) fn of_document(
    workspace: &mut Workspace,
    request: lsp::DocumentSymbolParams,
) -> Answer<Option<lsp::DocumentSymbolResponse>> {
    let (unit, nests, uri) = (workspace.client.unit, workspace.client.nests_symbols, request.text_document.uri);
    let document = workspace.buffer(&uri)?.document()?;
    Ok(Some(match nests {
        true => lsp::DocumentSymbolResponse::DocumentSymbolList(nested(document, unit)),
        false => lsp::DocumentSymbolResponse::SymbolInformationList(flat(document, &uri, None, unit)),
    }))
}

/// The files in the editor's folders and beside its open files, except the open ones. Each comes once, however many
/// paths lead to it.
fn closed_files(workspace: &Workspace) -> BTreeSet<PathBuf> {
    let mut paths = Vec::from_iter(workspace.client.roots.iter().flat_map(|root| files::nearby_programs(root)));
    let folders = workspace.buffers.values().filter_map(|buffer| match &buffer.address.folder {
        Folder::Local(folder) => Some(folder),
        Folder::Remote(_) | Folder::None => None,
    });
    for folder in BTreeSet::from_iter(folders) {
        paths.extend(
            files::package_files(folder, workspace.library.module_of(Some(folder)).frameworks()).unwrap_or_default(),
        );
    }
    let mut seen = BTreeSet::from_iter(workspace.buffers.values().filter_map(|buffer| buffer.address.real_path()));
    paths.into_iter().filter(|path| path.canonicalize().is_ok_and(|real| seen.insert(real))).collect()
}

/// Searches the editor's folders, and those of the open files. The letters of the query must come in order.
pub(super) fn of_workspace(
    workspace: &mut Workspace,
    request: lsp::WorkspaceSymbolParams,
) -> Answer<Option<lsp::WorkspaceSymbolResponse>> {
    let (unit, mut all) = (workspace.client.unit, Vec::new());
    let paths = closed_files(workspace);
    for (uri, buffer) in &mut workspace.buffers {
        let container = (buffer.address.folder != Folder::None).then(|| buffer.address.name.clone());
        all.extend(buffer.document().ok().map(|document| Arc::new(flat(document, uri, container, unit))));
    }
    let read = |path: &Path, text: String| {
        let document = Document::new(Language::detect(path, text.as_bytes()), FileKind::for_path(path), text).ok()?;
        Some(Arc::new(flat(&document, &address::uri_of(path)?, Some(files::name_of(path)), unit)))
    };
    workspace.symbols.retain(|path| paths.contains(path));
    all.extend(workspace.symbols.load(&Vec::from_iter(paths), read).into_iter().flatten());

    let query = request.query.to_lowercase();
    let is_wanted = |symbol: &&lsp::SymbolInformation| {
        let mut letters = symbol.base_symbol_information.name.chars().flat_map(char::to_lowercase);
        query.chars().all(|wanted| letters.any(|letter| letter == wanted))
    };
    let mut found = Vec::from_iter(all.iter().flat_map(|symbols| symbols.iter()).filter(is_wanted));
    found.sort_by_key(|symbol| (symbol.base_symbol_information.name.len(), symbol.location.uri.as_ref()));
    Ok(Some(lsp::WorkspaceSymbolResponse::SymbolInformationList(
        found.into_iter().take(MOST_RESULTS).cloned().collect(),
    )))
}
