//! What the editor shows beside the cursor: the declaration of a name, and the signatures of a call.

use gen_lsp_types::{self as lsp, MarkupKind};
use serde_json::{Value, json};

use super::{
    client::Client,
    convert,
    failure::Answer,
    package::{Need, locate},
    workspace::Workspace,
};
use crate::{
    resolve::{Description, Overload},
    text::Unit,
};

/// Nothing in the user's text may become a link, a picture or HTML.
fn markdown(language: &str, code: &str, comment: &str) -> String {
    let fence = "`".repeat(code.split(|it| it != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
    let mut text = format!("{fence}{language}\n{code}\n{fence}\n\n");
    for character in comment.chars() {
        if "\\`*_[]<>#|~&".contains(character) {
            text.push('\\');
        }
        text.push(character);
    }
    text
}

/// A declaration such as `n := count()` does not show the type, so a line with the type comes before it.
fn code_with_type(description: &Description, name: &str) -> String {
    let code = &description.code;
    match &description.value_type {
        // The parameter of a lambda has no declaration other than its name.
        Some(ty) if code == name => format!("{name} {ty}"),
        Some(ty) if code.contains(":=") || !code.contains(&format!(" {ty}")) => format!("{name} {ty}\n{code}"),
        _ => code.clone(),
    }
}

pub(super) fn hover(workspace: &mut Workspace, request: lsp::HoverParams) -> Answer<Option<lsp::Hover>> {
    let (located, offset) = locate(workspace, &request.text_document_position_params, Need::Definition)?;
    let Some(description) = located.package.describe(located.file, offset) else { return Ok(None) };
    let document = located.package.files()[located.file].document();
    let code = code_with_type(&description, &document.text()[description.range.clone()]);
    let (kind, value) = if workspace.client.reads_markdown {
        (MarkupKind::Markdown, markdown(document.language().name(), &code, &description.comment))
    } else {
        (MarkupKind::PlainText, format!("{code}\n\n{}", description.comment))
    };
    let contents = lsp::Contents::MarkupContent(lsp::MarkupContent { kind, value: value.trim_end().into() });
    let range = convert::range(&located.columns(located.file, workspace.client.unit), &description.range);
    Ok(Some(lsp::Hover { contents, range: Some(range) }))
}

pub(super) fn signature_help(workspace: &mut Workspace, request: lsp::SignatureHelpParams) -> Answer<Value> {
    let (located, offset) = locate(workspace, &request.text_document_position_params, Need::Scope)?;
    let Some(help) = located.package.signature_help(located.file, offset) else { return Ok(Value::Null) };
    let by_key = request.context.is_some_and(|it| it.trigger_kind == lsp::SignatureHelpTriggerKind::TriggerCharacter);
    if by_key && help.overloads.iter().all(takes_any_values) {
        return Ok(Value::Null);
    }
    let signatures = Vec::from_iter(help.overloads.iter().map(|overload| signature(&workspace.client, overload)));
    let active_parameter = signatures[help.active]["activeParameter"].clone();
    Ok(json!({ "signatures": signatures, "activeSignature": help.active, "activeParameter": active_parameter }))
}

/// The signature of `echo` tells nothing, and would cover the code above it in most lines. It is shown only on request.
fn takes_any_values(overload: &Overload) -> bool {
    matches!(&overload.parameters[..], [only] if overload.label[only.clone()].ends_with("...any"))
}

fn signature(client: &Client, overload: &Overload) -> Value {
    let label = &overload.label;
    let column = |offset: usize| match client.unit {
        Unit::Utf8 => offset,
        Unit::Utf16 => label[..offset].encode_utf16().count(),
    };
    let mut parameters = Vec::new();
    for range in &overload.parameters {
        let place = json!([column(range.start), column(range.end)]);
        parameters
            .push(json!({ "label": if client.reads_label_offsets { place } else { json!(label[range.clone()]) } }));
    }
    // Without a number, an editor would mark the first parameter.
    let active = overload.active_parameter.unwrap_or(parameters.len());
    let comment = json!({ "kind": "plaintext", "value": overload.comment });
    json!({ "label": label, "documentation": comment, "parameters": parameters, "activeParameter": active })
}
