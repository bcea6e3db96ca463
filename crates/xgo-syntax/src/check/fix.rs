//! Applies the safe fixes.

use std::{io, path::Path};

use similar::TextDiff;

use super::program;
use crate::{
    diagnostics::Fault,
    files,
    syntax::Document,
    text::{Edit, Error, printable, printable_code},
};

/// Returns the edits of all the safe fixes, in order. A fix that overlaps an earlier one is left out.
pub fn safe_edits(faults: &[Fault]) -> Vec<Edit> {
    let mut edits: Vec<Edit> = Vec::new();
    for fix in faults.iter().filter_map(|fault| fault.fixes.first()).filter(|fix| fix.is_safe) {
        if edits.last().is_none_or(|last| last.range.end < fix.edits[0].range.start) {
            edits.extend(fix.edits.iter().cloned());
        }
    }
    edits
}

/// A program before and after its safe fixes.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Fixed {
    /// The text as it was.
    pub old: String,
    /// The text with the fixes.
    pub new: Document,
    /// The errors and warnings that are left.
    pub faults: Vec<Fault>,
}

/// Applies safe fixes until none is left, because one fix can uncover another error.
pub fn fix(mut document: Document) -> Result<Fixed, Error> {
    const MOST_ROUNDS: usize = 1000;
    let (old, mut faults) = (document.text().to_owned(), program::document(&document)?);
    for _ in 0..MOST_ROUNDS {
        let edits = safe_edits(&faults);
        if edits.is_empty() {
            break;
        }
        document.edit(&edits)?;
        faults = program::document(&document)?;
    }
    Ok(Fixed { old, new: document, faults })
}

impl Fixed {
    /// Returns the changes as a unified diff. Control characters are replaced by visible symbols.
    pub fn diff(&self, file: &str) -> String {
        let (file, lines) = (printable(file), TextDiff::from_lines(self.old.as_str(), self.new.text()));
        printable_code(&lines.unified_diff().header(&file, &file).to_string()).into_owned()
    }

    /// Replaces the file in one step, and keeps its mode, its owner and the symbolic links to it.
    ///
    /// It fails, and changes nothing, if the file no longer holds the old text.
    pub fn write(&self, path: &Path) -> io::Result<()> {
        files::replace_text(path, &self.old, self.new.text())
    }
}
