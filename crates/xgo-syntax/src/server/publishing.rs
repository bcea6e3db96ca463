//! Decides which open file is checked next, and when the editor is sent its errors.
//!
//! The syntax of every changed file comes first, so that the errors of names never delay it.

use std::io::{self, Write};

use gen_lsp_types::{self as lsp, Uri};
use lsp_server::{Message, Notification};

use super::{buffer::Shown, errors, failure::without_panic, workspace::Workspace};
use crate::diagnostics::Fault;

pub(super) fn notification(uri: Uri, version: Option<i32>, diagnostics: Vec<lsp::Diagnostic>) -> Notification {
    let parameters = lsp::PublishDiagnosticsParams { uri, version, diagnostics };
    Notification::new("textDocument/publishDiagnostics".into(), parameters)
}

/// Does one step of checking. Returns false if there is none, or if `should_stop` has ended it.
pub(super) fn check_next(
    workspace: &mut Workspace,
    should_stop: &dyn Fn() -> bool,
    output: &mut impl Write,
) -> io::Result<bool> {
    let changed = workspace.buffers.iter().find(|(_, buffer)| !buffer.is_published).map(|(uri, _)| uri.clone());
    let waiting = workspace.buffers.iter().filter(|(_, buffer)| !buffer.are_names_published);
    // The file in which the user types comes before its neighbours.
    let waiting =
        waiting.max_by_key(|(uri, _)| workspace.last_changed.as_ref() == Some(uri)).map(|(uri, _)| uri.clone());
    match (changed, waiting) {
        (None, None) => Ok(false),
        _ if should_stop() => Ok(false),
        (Some(uri), _) => check_syntax(workspace, &uri, should_stop, output),
        (None, Some(uri)) => check_names(workspace, &uri, should_stop, output),
    }
}

fn send(uri: &Uri, version: i32, diagnostics: Vec<lsp::Diagnostic>, output: &mut impl Write) -> io::Result<()> {
    Message::from(notification(uri.clone(), Some(version), diagnostics)).write(output)
}

fn check_syntax(
    workspace: &mut Workspace,
    uri: &Uri,
    should_stop: &dyn Fn() -> bool,
    output: &mut impl Write,
) -> io::Result<bool> {
    let Some(buffer) = workspace.buffers.get_mut(uri) else { return Ok(false) };
    let (version, mut has_previewed) = (buffer.version, false);
    let preview = |diagnostics| {
        has_previewed = true;
        // If the output has failed, the next write reports that.
        _ = send(uri, version, diagnostics, output);
    };
    let found = errors::diagnostics(buffer, &workspace.client, should_stop, preview);
    buffer.shown.has_syntax_faults |= has_previewed;
    let Some(diagnostics) = found else { return Ok(false) };
    buffer.is_published = true;
    // With no news about the syntax, an empty list would only make the errors of names blink.
    if diagnostics.is_empty() && !buffer.shown.has_syntax_faults && buffer.may_have_name_faults() {
        return Ok(true);
    }
    buffer.shown =
        Shown { version: Some(version), has_syntax_faults: !diagnostics.is_empty(), diagnostics: diagnostics.clone() };
    send(uri, version, diagnostics, output)?;
    Ok(true)
}

fn check_names(
    workspace: &mut Workspace,
    uri: &Uri,
    should_stop: &dyn Fn() -> bool,
    output: &mut impl Write,
) -> io::Result<bool> {
    let unit = workspace.client.unit;
    let Some(buffer) = workspace.buffers.get_mut(uri) else { return Ok(false) };
    let (Some(syntax_faults), Ok(file)) = (buffer.faults.clone(), buffer.file()) else {
        // The text cannot be checked at all, and the editor has been told why.
        buffer.are_names_published = true;
        return Ok(true);
    };
    let (version, mut shown) = (buffer.version, std::mem::take(&mut buffer.shown));
    let mut show = |name_faults: Vec<Fault>| {
        let diagnostics =
            errors::all_diagnostics(file.document().text(), &[&syntax_faults[..], &name_faults].concat(), unit);
        if shown.version == Some(version) && shown.diagnostics == diagnostics {
            return Ok(());
        }
        shown = Shown {
            version: Some(version),
            has_syntax_faults: !syntax_faults.is_empty(),
            diagnostics: diagnostics.clone(),
        };
        send(uri, version, diagnostics, output)
    };
    let found = without_panic(|| errors::name_faults(workspace, uri, should_stop, &mut |faults| _ = show(faults)));
    // After an internal error, the errors of the syntax are still shown.
    let found = found.unwrap_or(Some(Vec::new()));
    found.clone().map(&mut show).transpose()?;
    if let Some(buffer) = workspace.buffers.get_mut(uri) {
        (buffer.shown, buffer.are_names_published) = (shown, found.is_some());
    }
    Ok(found.is_some())
}
