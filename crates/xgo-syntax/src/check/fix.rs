//! Applies the safe fixes.

use std::{io, path::Path};

use super::{
    files::{Contents, FileReport, for_each_program},
    options::Options,
    program::{self, Program},
};
use crate::{
    diagnostics::{Effort, Fault},
    files::replace_text,
    syntax::Document,
    text::{Edit, Error, unified_diff},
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
pub fn run(mut document: Document, options: &Options) -> Result<Fixed, Error> {
    const MOST_ROUNDS: usize = 1000;
    let check =
        |document: &Document| program::run(Program::from(document).with_effort(Effort::WhileFixesAreSafe), options);
    let (old, mut faults) = (document.text().to_owned(), check(&document)?);
    for _ in 0..MOST_ROUNDS {
        let edits = safe_edits(&faults);
        if edits.is_empty() {
            break;
        }
        document.edit(&edits)?;
        faults = check(&document)?;
    }
    Ok(Fixed { old, new: document, faults })
}

/// Checks files and folders as [`check::files`](super::files()) does, and also gives each file that has safe fixes as
/// it would be with them. The report is about the file as it is. Nothing is written until you call [`Fixed::write`].
pub fn files(paths: &[impl AsRef<Path>], options: &Options) -> Vec<(FileReport, Option<Fixed>)> {
    let outcomes = for_each_program(paths, options, |contents| check_and_fix(contents, options));
    let report = |(path, outcome)| match outcome {
        Ok((faults, fixed)) => (FileReport { path, outcome: Ok(faults) }, fixed),
        Err(error) => (FileReport { path, outcome: Err(error) }, None),
    };
    outcomes.into_iter().map(report).collect()
}

fn check_and_fix(contents: &Contents, options: &Options) -> Result<(Vec<Fault>, Option<Fixed>), Error> {
    let faults = program::run(contents.program(), options)?;
    let fixed = match str::from_utf8(&contents.bytes) {
        Ok(text) if !safe_edits(&faults).is_empty() => {
            Some(run(Document::new(contents.language, contents.kind, text)?, options)?)
        }
        _ => None,
    };
    Ok((faults, fixed))
}

impl Fixed {
    /// Returns the changes as a unified diff. Control characters are replaced by visible symbols.
    pub fn diff(&self, file: &str) -> String {
        unified_diff(file, &self.old, self.new.text())
    }

    /// Replaces the file in one step, and keeps its mode, its owner and the symbolic links to it.
    ///
    /// It fails, and changes nothing, if the file no longer holds the old text.
    pub fn write(&self, path: &Path) -> io::Result<()> {
        replace_text(path, &self.old, self.new.text())
    }
}
