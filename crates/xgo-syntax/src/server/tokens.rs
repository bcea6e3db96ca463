//! Semantic tokens: the colours that the command gives to names.

use gen_lsp_types as lsp;

use super::{convert, failure::Answer, workspace::Workspace};
use crate::{highlight, text::Columns};

pub(super) const TYPES: [&str; 10] = [
    "variable",
    "parameter",
    "property",
    "function",
    "method",
    "type",
    "typeParameter",
    "namespace",
    "label",
    "decorator",
];
pub(super) const MODIFIERS: [&str; 3] = ["readonly", "defaultLibrary", "constant"];
/// The standard modifier is `readonly`, but Zed knows a constant only by `constant`.
const CONSTANT: u32 = 1 | 4;
const BUILT_IN: u32 = 2;

fn token_of(capture: &str) -> Option<(&'static str, u32)> {
    Some(match capture {
        "variable" => ("variable", 0),
        "variable.parameter" => ("parameter", 0),
        "constant" => ("variable", CONSTANT),
        "property" => ("property", 0),
        "function" | "function.call" | "function.command" => ("function", 0),
        "function.builtin" => ("function", BUILT_IN),
        "function.method" | "function.method.call" => ("method", 0),
        "type" | "type.definition" => ("type", 0),
        "type.builtin" => ("type", BUILT_IN),
        "type.parameter" => ("typeParameter", 0),
        "module" => ("namespace", 0),
        "label" => ("label", 0),
        "attribute" => ("decorator", 0),
        _ => return None,
    })
}

pub(super) fn full(
    workspace: &mut Workspace,
    request: lsp::SemanticTokensParams,
) -> Answer<Option<lsp::SemanticTokens>> {
    let unit = workspace.client.unit;
    let document = workspace.buffer(&request.text_document.uri)?.document()?;
    let (columns, mut last) = (Columns::new(document.text(), unit), lsp::Position::default());
    let token = |span: highlight::Span| {
        let (name, modifiers) = token_of(span.capture?)?;
        let lsp::Range { start, end } =
            Some(convert::range(&columns, &span.range)).filter(|it| it.start.line == it.end.line)?;
        let from = std::mem::replace(&mut last, start);
        Some(lsp::SemanticToken {
            delta_line: start.line - from.line,
            delta_start: start.character - if start.line == from.line { from.character } else { 0 },
            length: end.character - start.character,
            token_type: TYPES.iter().position(|it| *it == name)? as u32,
            token_modifiers_bitset: modifiers,
        })
    };
    Ok(Some(lsp::SemanticTokens {
        result_id: None,
        data: highlight::spans_of(document).into_iter().filter_map(token).collect(),
    }))
}
