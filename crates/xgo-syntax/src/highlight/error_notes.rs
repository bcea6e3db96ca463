//! The syntax errors of a document, as notes below its lines.

use std::collections::BTreeMap;

use crate::{
    check,
    messages::{Locale, pages, report},
    syntax::Document,
    text::LineIndex,
};

pub(super) struct ErrorNotes {
    /// The number of errors. A line may have several.
    pub(super) count: usize,
    /// For each line number, the lines of plain text to show below that line.
    pub(super) by_line: BTreeMap<usize, Vec<String>>,
}

impl ErrorNotes {
    pub(super) fn of(document: &Document, lines: &LineIndex, locale: Locale) -> Self {
        let options = check::Options { warnings: false, locale, ..check::Options::default() };
        // Only a limit can fail the check, and the document has met the limits.
        let errors = check::run(document, &options).unwrap_or_default();
        let mut by_line: BTreeMap<usize, Vec<String>> = BTreeMap::new();
        for error in &errors {
            // A page does not show the empty line after the last line end.
            let offset = error.range.start.min(document.text().len().saturating_sub(1));
            let notes = by_line.entry(lines.line_number(offset)).or_default();
            notes.push(pages::error_note(&error.message).word(locale));
            if let Some(help) = &error.help {
                notes.push(report::labelled_help(help).word(locale));
            }
        }
        Self { count: errors.len(), by_line }
    }
}
