//! Semantic tokens: the colours that the command gives to names, or to all the text.

use std::ops::Range;

use gen_lsp_types as lsp;

use super::{
    convert,
    failure::Answer,
    package::{Located, package_of},
    workspace::Workspace,
};
use crate::{highlight, text::Columns};

pub(super) const TYPES: [&str; 15] = [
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
    "keyword",
    "comment",
    "string",
    "number",
    "operator",
];
pub(super) const MODIFIERS: [&str; 8] =
    ["readonly", "defaultLibrary", "constant", "declaration", "escape", "interpolation", "punctuation", "invalid"];

/// A type and its modifiers, by their names in `TYPES` and `MODIFIERS`.
type Kind = (&'static str, &'static [&'static str]);

/// The standard modifier is `readonly`, but Zed knows a constant only by `constant`.
const CONSTANT: &[&str] = &["readonly", "constant"];
const BUILT_IN: &[&str] = &["defaultLibrary"];

/// The captures that an editor's own grammar cannot be sure of, because they depend on a declaration.
fn kind_of_name(capture: &str) -> Option<Kind> {
    Some(match capture {
        "variable" => ("variable", &[]),
        "variable.parameter" => ("parameter", &[]),
        "constant" => ("variable", CONSTANT),
        "property" => ("property", &[]),
        "function" | "function.call" | "function.command" => ("function", &[]),
        "function.builtin" => ("function", BUILT_IN),
        "function.method" | "function.method.call" => ("method", &[]),
        "type" | "type.definition" => ("type", &[]),
        "type.builtin" => ("type", BUILT_IN),
        "type.parameter" => ("typeParameter", &[]),
        "module" => ("namespace", &[]),
        "label" => ("label", &[]),
        "attribute" => ("decorator", &[]),
        _ => return None,
    })
}

/// All captures, for an editor that has no grammar. Each has a standard type, which every theme knows.
fn kind_of_any(capture: &str) -> Option<Kind> {
    let family = capture.split('.').next().unwrap_or(capture);
    Some(match (family, capture) {
        (_, "keyword" | "keyword.function" | "keyword.type") => ("keyword", &["declaration"]),
        (_, "constant.builtin" | "constant.builtin.boolean") => ("keyword", &["constant"]),
        (_, "string.escape" | "escape" | "character.special") => ("string", &["escape"]),
        (_, "punctuation.special") => ("operator", &["interpolation"]),
        (_, "variable.builtin") => ("variable", BUILT_IN),
        (_, "variable.environment") => ("variable", CONSTANT),
        ("comment", _) => ("comment", &[]),
        ("embedded", _) => ("variable", &[]),
        ("error", _) => ("number", &["invalid"]),
        ("keyword", _) => ("keyword", &[]),
        ("number", _) => ("number", &[]),
        ("operator", _) => ("operator", &[]),
        ("punctuation", _) => ("operator", &["punctuation"]),
        ("string", _) => ("string", &[]),
        ("tag", _) => ("type", &[]),
        _ => return kind_of_name(capture),
    })
}

/// Returns the numbers that stand for a kind in the protocol.
fn encode((name, modifiers): Kind) -> (u32, u32) {
    let index = |legend: &[&str], name: &str| legend.iter().position(|it| *it == name).expect("it is in the legend");
    (index(&TYPES, name) as u32, modifiers.iter().map(|modifier| 1 << index(&MODIFIERS, modifier)).sum())
}

/// Splits a range at its line ends, because a token must stay in one line.
fn lines_of(text: &str, range: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let mut start = range.start;
    let lines = text[range].split(['\r', '\n']).map(move |line| {
        let range = start..start + line.len();
        start = range.end + 1;
        range
    });
    lines.filter(|line| !line.is_empty())
}

pub(super) fn full(
    workspace: &mut Workspace,
    request: lsp::SemanticTokensParams,
) -> Answer<Option<lsp::SemanticTokens>> {
    let unit = workspace.client.unit;
    let kind_of = if workspace.client.wants_all_tokens { kind_of_any } else { kind_of_name };
    let Located { package, file, .. } = package_of(workspace, &request.text_document.uri)?;
    let document = package.files()[file].document();
    let columns = Columns::new(document.text(), unit);
    let mut data = Vec::new();
    let mut last = lsp::Position::default();
    for span in highlight::spans_in(&package, file) {
        let Some(kind) = span.capture.and_then(kind_of) else { continue };
        let (token_type, token_modifiers_bitset) = encode(kind);
        for line in lines_of(document.text(), span.range) {
            let lsp::Range { start, end } = convert::range(&columns, &line);
            data.push(lsp::SemanticToken {
                delta_line: start.line - last.line,
                delta_start: if start.line == last.line { start.character - last.character } else { start.character },
                length: end.character - start.character,
                token_type,
                token_modifiers_bitset,
            });
            last = start;
        }
    }
    Ok(Some(lsp::SemanticTokens { result_id: None, data }))
}

#[test]
fn every_capture_has_a_token() {
    for language in crate::syntax::Language::all() {
        let query = language.compile(language.highlights);
        for capture in query.capture_names().iter().filter(|name| !name.starts_with('_')) {
            let kind = kind_of_any(capture).unwrap_or_else(|| panic!("@{capture} of {language:?} has no token"));
            assert_eq!(encode(kind).1.count_ones() as usize, kind.1.len());
        }
    }
}
