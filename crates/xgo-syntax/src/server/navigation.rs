//! Where the name at a position is defined, and where it is used.

use gen_lsp_types as lsp;

use super::{
    address, convert,
    failure::Answer,
    package::{Located, Need, locate},
    workspace::Workspace,
};
use crate::{
    ide,
    messages::renaming,
    resolve::Found,
    text::{Columns, Unit},
};

fn locations(located: &Located, found: &Found, unit: Unit) -> Vec<lsp::Location> {
    let mut all = Vec::new();
    for places in found.places.chunk_by(|one, other| one.file == other.file) {
        let (uri, columns) = (&located.origins[places[0].file].uri, located.columns(places[0].file, unit));
        all.extend(
            places.iter().map(|it| lsp::Location { uri: uri.clone(), range: convert::range(&columns, &it.range) }),
        );
    }
    for names in found.elsewhere.chunk_by(|one, other| one.path == other.path) {
        let Some(uri) = address::uri_of(&names[0].path) else { continue };
        let columns = Columns::new(names[0].text(), unit);
        all.extend(
            names.iter().map(|it| lsp::Location { uri: uri.clone(), range: convert::range(&columns, &it.range) }),
        );
    }
    all
}

pub(super) fn definition(
    workspace: &mut Workspace,
    request: lsp::DefinitionParams,
) -> Answer<Option<lsp::DefinitionResponse>> {
    let (located, offset) = locate(workspace, &request.text_document_position_params, Need::Definition)?;
    let found = located.package.find_definitions(located.file, offset);
    let mut locations = locations(&located, &found, workspace.client.unit);
    let definition = match locations.len() {
        0 | 1 => locations.pop().map(lsp::Definition::Location),
        _ => Some(lsp::Definition::LocationList(locations)),
    };
    Ok(definition.map(lsp::DefinitionResponse::Definition))
}

pub(super) fn references(
    workspace: &mut Workspace,
    request: lsp::ReferenceParams,
) -> Answer<Option<Vec<lsp::Location>>> {
    let (located, offset) = locate(workspace, &request.text_document_position_params, Need::Uses)?;
    let (package, file) = (&located.package, located.file);
    let (mut found, declarations) = (package.find_references(file, offset), package.find_definitions(file, offset));
    if request.context.include_declaration {
        found.elsewhere.extend(declarations.elsewhere);
    } else {
        found.places.retain(|place| !declarations.places.contains(place));
    }
    if found.unresolved > 0 {
        let text = package.files()[file].document().text();
        workspace
            .warnings
            .push(renaming::references_may_be_missing(&text[ide::word_at(text, offset)], found.unresolved));
    }
    Ok(Some(locations(&located, &found, workspace.client.unit)))
}

pub(super) fn highlights(
    workspace: &mut Workspace,
    request: lsp::DocumentHighlightParams,
) -> Answer<Option<Vec<lsp::DocumentHighlight>>> {
    // Editors ask this at each move of the cursor, so no large file is parsed for it.
    let (located, offset) = locate(workspace, &request.text_document_position_params, Need::Scope)?;
    let columns = located.columns(located.file, workspace.client.unit);
    let ranges = located.package.references_in_file(located.file, offset);
    Ok(Some(
        ranges
            .iter()
            .map(|range| lsp::DocumentHighlight { range: convert::range(&columns, range), kind: None })
            .collect(),
    ))
}
