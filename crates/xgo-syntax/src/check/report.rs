//! The three forms in which errors are printed.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use serde::Serialize;

use super::files::FileReport;
use crate::{
    diagnostics::{Fault, Fix},
    files::source,
    messages::{Locale, Message, report},
    text::{is_control_or_direction, printable},
};

fn place(file: &str, fault: &Fault) -> String {
    format!("{}:{}:{}", printable(file), fault.start.line, fault.start.column)
}

/// Formats an error for people to read: its position, its cause, and the source line with the error marked.
pub fn human(file: &str, fault: &Fault, colour: bool) -> String {
    let snippet = Snippet::source(&fault.excerpt.line)
        .line_start(fault.start.line)
        .annotation(AnnotationKind::Primary.span(fault.excerpt.marked.clone()));
    let label = |name: Message| name.word(fault.locale);
    let level = if fault.is_error() {
        Level::ERROR.with_name(label(report::error()))
    } else {
        Level::WARNING.with_name(label(report::warning()))
    };
    let group = (level.primary_title(&fault.message).id(fault.code))
        .element(snippet)
        .elements(fault.help.iter().map(|help| Level::HELP.with_name(label(report::help())).message(help)));
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    // We print the position ourselves. annotate-snippets would count the column in the excerpt, which may be cut.
    format!("{}: {}\n", place(file, fault), renderer.render(&[group]))
}

/// Formats an error on one line, in the form that editors recognise: `file:line:column: cause`.
pub fn short(file: &str, fault: &Fault) -> String {
    if fault.is_error() {
        format!("{}: {}", place(file, fault), fault.message)
    } else {
        format!("{}: {}", place(file, fault), report::labelled_warning(&fault.message).word(fault.locale))
    }
}

#[derive(Default, Serialize)]
struct JsonReport<'a> {
    checked: usize,
    faults: Vec<JsonFault<'a>>,
    warnings: Vec<JsonFault<'a>>,
    unreadable: Vec<JsonUnreadable>,
}

#[derive(Serialize)]
struct JsonFault<'a> {
    file: String,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
    start_byte: usize,
    end_byte: usize,
    code: &'a str,
    message: &'a str,
    help: Option<&'a str>,
    fixes: Vec<JsonFix<'a>>,
}

#[derive(Serialize)]
struct JsonFix<'a> {
    title: &'a str,
    safe: bool,
    edits: Vec<JsonEdit<'a>>,
}

#[derive(Serialize)]
struct JsonEdit<'a> {
    start_byte: usize,
    end_byte: usize,
    text: &'a str,
}

fn json_fix(Fix { title, edits, is_safe, .. }: &Fix) -> JsonFix<'_> {
    let edits = edits.iter().map(|it| JsonEdit { start_byte: it.range.start, end_byte: it.range.end, text: &it.text });
    JsonFix { title, safe: *is_safe, edits: edits.collect() }
}

#[derive(Serialize)]
struct JsonUnreadable {
    file: String,
    message: String,
}

/// Formats all reports as one JSON object, on one line.
pub fn json(reports: &[FileReport]) -> String {
    json_in(reports, Locale::English)
}

/// Like [`json`], but the reason why a file is unreadable is in the words of `locale`.
pub fn json_in(reports: &[FileReport], locale: Locale) -> String {
    let mut all = JsonReport::default();
    for report in reports {
        let file = source::name(&report.path).into_owned();
        match &report.outcome {
            Err(error) => all.unreadable.push(JsonUnreadable { file, message: error.message().word(locale) }),
            Ok(faults) => {
                all.checked += 1;
                for fault in faults {
                    let list = if fault.is_error() { &mut all.faults } else { &mut all.warnings };
                    list.push(JsonFault {
                        file: file.clone(),
                        line: fault.start.line,
                        column: fault.start.column,
                        end_line: fault.end.line,
                        end_column: fault.end.column,
                        start_byte: fault.range.start,
                        end_byte: fault.range.end,
                        code: fault.code,
                        message: &fault.message,
                        help: fault.help.as_deref(),
                        fixes: fault.fixes.iter().map(json_fix).collect(),
                    });
                }
            }
        }
    }
    // JSON allows some control characters without an escape, and a file's name may contain them.
    let mut escaped = String::new();
    for character in serde_json::to_string(&all).expect("strings and numbers serialise").chars() {
        if is_control_or_direction(character) {
            escaped += &format!("\\u{:04x}", u32::from(character));
        } else {
            escaped.push(character);
        }
    }
    escaped
}
