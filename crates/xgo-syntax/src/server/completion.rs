//! The words that may be typed at a position.

use gen_lsp_types::{self as lsp, CompletionItemKind, MarkupKind};

use super::{
    convert,
    failure::Answer,
    package::{Need, locate},
    workspace::Workspace,
};
use crate::{resolve::Completion, text::Columns};

pub(super) fn items(
    workspace: &mut Workspace,
    request: lsp::CompletionParams,
) -> Answer<Option<lsp::CompletionResponse>> {
    let (located, offset) = locate(workspace, &request.text_document_position_params, Need::Scope)?;
    let columns = located.columns(located.file, workspace.client.unit);
    let completions = located.package.completions(located.file, offset).into_iter();
    let items = completions.enumerate().map(|(rank, completion)| item(completion, rank, &columns));
    Ok(Some(lsp::CompletionResponse::CompletionItemList(items.collect())))
}

fn item(completion: Completion, rank: usize, columns: &Columns<'_>) -> lsp::CompletionItem {
    let mut item = lsp::CompletionItem {
        label: completion.word,
        kind: Some(kind(completion.kind)),
        sort_text: Some(format!("{rank:06}")),
        ..Default::default()
    };
    // An editor has one line for the detail, so further overloads go above the comment.
    let (detail, other_overloads) = completion.detail.split_once('\n').unwrap_or((&completion.detail, ""));
    if !detail.is_empty() {
        item.detail = Some(detail.into());
    }
    let value = format!("{other_overloads}\n\n{}", completion.comment).trim().to_owned();
    if !value.is_empty() {
        item.documentation =
            Some(lsp::Documentation::MarkupContent(lsp::MarkupContent { kind: MarkupKind::PlainText, value }));
    }
    if !completion.edits.is_empty() {
        item.additional_text_edits = Some(convert::edits(columns, &completion.edits));
    }
    item
}

fn kind(kind: &str) -> CompletionItemKind {
    match kind {
        "keyword" => CompletionItemKind::Keyword,
        "constant" => CompletionItemKind::Constant,
        "field" => CompletionItemKind::Field,
        "function" => CompletionItemKind::Function,
        "method" => CompletionItemKind::Method,
        "type" => CompletionItemKind::Class,
        "module" => CompletionItemKind::Module,
        "label" => CompletionItemKind::Reference,
        _ => CompletionItemKind::Variable,
    }
}
