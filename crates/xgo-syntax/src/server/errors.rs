//! Diagnostics, and their quick fixes.

use std::collections::HashMap;

use gen_lsp_types::{self as lsp, CodeActionKind, DiagnosticSeverity};

use super::{
    convert,
    failure::{Answer, Failure, failed, without_panic},
    workspace::{Buffer, Workspace},
};
use crate::{
    check::{self, Fault},
    text::{Columns, Edit, Unit},
};

/// Editors become slow with more, and nobody reads them.
const MOST_DIAGNOSTICS: usize = 1000;
const SOURCE: &str = "xgo-syntax";

fn diagnostic(columns: &Columns<'_>, fault: &Fault) -> lsp::Diagnostic {
    lsp::Diagnostic {
        range: convert::range(columns, &fault.range),
        severity: Some(if fault.is_error() { DiagnosticSeverity::Error } else { DiagnosticSeverity::Warning }),
        code: Some(lsp::Code::String(fault.code.into())),
        source: Some(SOURCE.into()),
        message: lsp::Message::String(
            fault.help.iter().fold(fault.message.clone(), |cause, help| cause + "\nhelp: " + help),
        ),
        ..Default::default()
    }
}

/// Checks the buffer, unless that has been done. Returns `None` if the work was stopped.
fn faults(buffer: &mut Buffer, should_stop: &dyn Fn() -> bool) -> Answer<Option<Vec<Fault>>> {
    if buffer.faults.is_none() {
        buffer.faults = check::document_unless(buffer.document()?, should_stop).map_err(failed)?;
    }
    Ok(buffer.faults.clone())
}

/// A file that cannot be checked gets one diagnostic, which says why.
pub(super) fn diagnostics(
    buffer: &mut Buffer,
    unit: Unit,
    should_stop: &dyn Fn() -> bool,
) -> Option<Vec<lsp::Diagnostic>> {
    let checked = without_panic(|| {
        let Some(faults) = faults(buffer, should_stop)? else { return Ok(None) };
        let columns = Columns::new(buffer.document()?.text(), unit);
        Ok(Some(faults.iter().take(MOST_DIAGNOSTICS).map(|fault| diagnostic(&columns, fault)).collect()))
    });
    checked.unwrap_or_else(|Failure(_, cause)| {
        let (severity, message) = (Some(DiagnosticSeverity::Error), lsp::Message::String(cause));
        Some(vec![lsp::Diagnostic { severity, source: Some(SOURCE.into()), message, ..Default::default() }])
    })
}

pub(super) fn code_actions(
    workspace: &mut Workspace,
    request: lsp::CodeActionParams,
) -> Answer<Option<Vec<lsp::CodeActionResponse>>> {
    let (unit, uri) = (workspace.client.unit, request.text_document.uri);
    let buffer = workspace.buffer(&uri)?;
    let faults = faults(buffer, &|| false)?.unwrap_or_default();
    let columns = Columns::new(buffer.document()?.text(), unit);
    let action = |title: &str, kind, edits: &[Edit]| lsp::CodeAction {
        title: title.into(),
        kind: Some(kind),
        edit: Some(lsp::WorkspaceEdit {
            changes: Some(HashMap::from([(uri.clone(), convert::edits(&columns, edits))])),
            ..Default::default()
        }),
        ..Default::default()
    };
    let mut actions = Vec::new();
    // The cursor is seldom exactly on an error, so the whole line counts.
    for (fault, shown) in faults.iter().map(|fault| (fault, diagnostic(&columns, fault))) {
        if shown.range.start.line <= request.range.end.line && request.range.start.line <= shown.range.end.line {
            actions.extend(fault.fixes.iter().enumerate().map(|(rank, fix)| lsp::CodeAction {
                diagnostics: Some(vec![shown.clone()]),
                is_preferred: Some(rank == 0),
                ..action(&fix.title, CodeActionKind::QuickFix, &fix.edits)
            }));
        }
    }
    let safe = check::safe_edits(&faults);
    actions.extend((!safe.is_empty()).then(|| action("Apply all safe fixes", CodeActionKind::SourceFixAll, &safe)));
    if let Some(only) = request.context.only {
        actions.retain(|action| {
            action.kind.iter().any(|kind| only.iter().any(|it| kind.as_str().starts_with(it.as_str())))
        });
    }
    Ok(Some(actions.into_iter().map(lsp::CodeActionResponse::CodeAction).collect()))
}
