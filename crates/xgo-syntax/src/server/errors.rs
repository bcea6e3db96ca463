//! Diagnostics, and their quick fixes.

use gen_lsp_types::{self as lsp, CodeActionKind, DiagnosticSeverity};

use super::{
    buffer::Buffer,
    client::{Client, FileEdits},
    convert,
    failure::{Answer, Failure, cancelled, failed, without_panic},
    package::{Located, package_of},
    workspace::Workspace,
};
use crate::{
    check::{self, Fault, Program},
    messages::{Locale, report, server},
    resolve::NameCheck,
    text::{Columns, Edit, Error, Unit},
};

/// Editors become slow with more, and nobody reads them.
const MOST_DIAGNOSTICS: usize = 1000;
/// In a text with more bytes, each trial of a fix is slow. So its errors are shown first without their fixes.
const LONG_TEXT: usize = 50_000;
const SOURCE: &str = "xgo-syntax";

fn diagnostic(columns: &Columns<'_>, fault: &Fault) -> lsp::Diagnostic {
    lsp::Diagnostic {
        range: convert::range(columns, &fault.range),
        severity: Some(if fault.is_error() { DiagnosticSeverity::Error } else { DiagnosticSeverity::Warning }),
        code: Some(lsp::Code::String(fault.code.into())),
        source: Some(SOURCE.into()),
        message: lsp::Message::String(match &fault.help {
            Some(help) => format!("{}\n{}", fault.message, report::labelled_help(help).word(fault.locale)),
            None => fault.message.clone(),
        }),
        ..Default::default()
    }
}

pub(super) fn all_diagnostics(text: &str, faults: &[Fault], unit: Unit) -> Vec<lsp::Diagnostic> {
    let columns = Columns::new(text, unit);
    faults.iter().take(MOST_DIAGNOSTICS).map(|fault| diagnostic(&columns, fault)).collect()
}

fn worded(mut faults: Vec<Fault>, locale: Locale) -> Vec<Fault> {
    for fault in &mut faults {
        fault.word(locale);
    }
    faults
}

/// Returns `None` if the work was stopped.
fn run_check(program: Program<'_>, locale: Locale) -> Answer<Option<Vec<Fault>>> {
    match check::run(program, &check::Options { locale, ..check::Options::default() }) {
        Ok(faults) => Ok(Some(faults)),
        Err(Error::Stopped) => Ok(None),
        Err(error) => Err(failed(error.message())),
    }
}

/// Checks the buffer, unless that has been done. Returns `None` if the work was stopped.
fn faults(buffer: &mut Buffer, locale: Locale, should_stop: &dyn Fn() -> bool) -> Answer<Option<Vec<Fault>>> {
    if buffer.faults.is_none() {
        buffer.faults = run_check(Program::from(buffer.document()?).stop_when(should_stop), locale)?;
    }
    Ok(buffer.faults.clone())
}

/// Checks the names of a buffer whose syntax has been checked, unless that has been done. Returns `None` if the work
/// was stopped.
pub(super) fn name_faults(
    workspace: &mut Workspace,
    uri: &lsp::Uri,
    should_stop: &dyn Fn() -> bool,
    preview: &mut dyn FnMut(Vec<Fault>),
) -> Answer<Option<Vec<Fault>>> {
    if let Some(known) = &workspace.buffer(uri)?.name_faults {
        return Ok(Some(known.clone()));
    }
    let (mut found, locale) = (Vec::new(), workspace.client.locale);
    if workspace.buffer(uri)?.may_have_name_faults() {
        let Located { package, file, origins, doubt, .. } = package_of(workspace, uri)?;
        let shown_files = Vec::from_iter((0..origins.len()).filter(|index| origins[*index].version.is_some()));
        // A file that we do not see may declare any name.
        if let (Some(syntax_faults), None) = (&workspace.buffer(uri)?.faults, doubt) {
            let check = NameCheck { file, syntax_faults, shown_files: &shown_files, should_stop };
            found = worded(package.name_faults(&check, &mut |faults| preview(worded(faults, locale))), locale);
        }
        if should_stop() {
            return Ok(None);
        }
    }
    workspace.buffer(uri)?.name_faults = Some(found.clone());
    Ok(Some(found))
}

/// A file that cannot be checked gets one diagnostic, which says why. `show_early` may get a first form of the result.
pub(super) fn diagnostics(
    buffer: &mut Buffer,
    &Client { unit, locale, .. }: &Client,
    should_stop: &dyn Fn() -> bool,
    mut show_early: impl FnMut(Vec<lsp::Diagnostic>),
) -> Option<Vec<lsp::Diagnostic>> {
    let checked = without_panic(|| {
        if buffer.faults.is_none() {
            let document = buffer.document()?;
            let mut preview = |faults: Vec<Fault>| {
                if document.text().len() > LONG_TEXT {
                    show_early(all_diagnostics(document.text(), &worded(faults, locale), unit));
                }
            };
            buffer.faults =
                run_check(Program::from(document).stop_when(should_stop).with_preview(&mut preview), locale)?;
        }
        let Some(faults) = buffer.faults.clone() else { return Ok(None) };
        Ok(Some(all_diagnostics(buffer.document()?.text(), &faults, unit)))
    });
    checked.unwrap_or_else(|Failure(_, cause)| {
        let (severity, message) = (Some(DiagnosticSeverity::Error), lsp::Message::String(cause.word(locale)));
        Some(vec![lsp::Diagnostic { severity, source: Some(SOURCE.into()), message, ..Default::default() }])
    })
}

pub(super) fn code_actions(
    workspace: &mut Workspace,
    request: lsp::CodeActionParams,
    is_cancelled: &dyn Fn() -> bool,
) -> Answer<Option<Vec<lsp::CodeActionResponse>>> {
    let (unit, locale, uri) = (workspace.client.unit, workspace.client.locale, request.text_document.uri);
    let mut faults = faults(workspace.buffer(&uri)?, locale, is_cancelled)?.ok_or_else(cancelled)?;
    faults.extend(name_faults(workspace, &uri, is_cancelled, &mut drop)?.ok_or_else(cancelled)?);
    let buffer = workspace.buffer(&uri)?;
    let (version, text) = (Some(buffer.version), buffer.document()?.text().to_owned());
    let columns = Columns::new(&text, unit);
    let action = |title: &str, kind, edits: &[Edit]| {
        let edits = FileEdits { uri: uri.clone(), version, edits: convert::edits(&columns, edits) };
        let edit = Some(workspace.client.workspace_edit([edits]));
        lsp::CodeAction { title: title.into(), kind: Some(kind), edit, ..Default::default() }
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
    actions.extend(
        (!safe.is_empty())
            .then(|| action(&server::apply_safe_fixes().word(locale), CodeActionKind::SourceFixAll, &safe)),
    );
    if let Some(only) = request.context.only {
        actions.retain(|action| {
            action.kind.iter().any(|kind| only.iter().any(|it| kind.as_str().starts_with(it.as_str())))
        });
    }
    Ok(Some(actions.into_iter().map(lsp::CodeActionResponse::CodeAction).collect()))
}
