//! Checks files and folders in parallel.

use std::{
    io,
    path::{Path, PathBuf},
};

use rayon::prelude::*;

use super::{
    fix::{Fixed, fix, safe_edits},
    program,
};
use crate::{
    diagnostics::Fault,
    files::{find_programs, source},
    syntax::{Document, FileKind, Language},
    text::Error,
};

/// The result of checking one file.
#[derive(Debug)]
pub struct FileReport {
    /// The path as it was given, or as it was found below a folder that was given.
    pub path: PathBuf,
    /// The errors of the file, or the reason why it could not be checked.
    pub outcome: Result<Vec<Fault>, Error>,
}

/// Checks each file, and the programs in each folder. `-` means standard input. The reports are sorted by path.
///
/// In a folder, a file counts as a program if it has a known extension, or if it has no extension and a known `#!`
/// line. Hidden files and files that Git ignores are skipped. No other program is started.
///
/// If `language` is given, the files in `paths` are read in that language, and folders are searched only for programs
/// in that language. The name of each file selects its [kind](FileKind::for_path).
pub fn paths(paths: &[impl AsRef<Path>], language: Option<&'static Language>) -> Vec<FileReport> {
    paths_with_stdin_name(paths, language, Path::new("-"))
}

/// Like [`paths`], but checks and reports standard input as a file named `stdin_name`.
pub fn paths_with_stdin_name(
    paths: &[impl AsRef<Path>],
    language: Option<&'static Language>,
    stdin_name: &Path,
) -> Vec<FileReport> {
    let mut reports = paths_with_warnings(paths, language, stdin_name);
    reports.iter_mut().flat_map(|report| &mut report.outcome).for_each(|faults| faults.retain(Fault::is_error));
    reports
}

/// Like [`paths_with_stdin_name`], but the reports also have the [warnings](super::Severity).
pub fn paths_with_warnings(
    paths: &[impl AsRef<Path>],
    language: Option<&'static Language>,
    stdin_name: &Path,
) -> Vec<FileReport> {
    for_each_program(paths, language, stdin_name, program::with_warnings)
        .map(|(path, outcome)| FileReport { path, outcome })
        .collect()
}

/// Like [`paths_with_warnings`], and also gives each file that has safe fixes as it would be with them. The report is
/// about the file as it is. Nothing is written.
pub fn paths_with_fixes(
    paths: &[impl AsRef<Path>],
    language: Option<&'static Language>,
    stdin_name: &Path,
) -> Vec<(FileReport, Option<Fixed>)> {
    let check = |language: &'static Language, kind, bytes: &[u8]| {
        let faults = program::with_warnings(language, kind, bytes)?;
        let text = str::from_utf8(bytes).ok().filter(|_| !safe_edits(&faults).is_empty());
        Ok((faults, text.map(|text| fix(Document::new(language, kind, text)?)).transpose()?))
    };
    let report = |(path, outcome): (PathBuf, Result<_, Error>)| match outcome {
        Ok((faults, fixed)) => (FileReport { path, outcome: Ok(faults) }, fixed),
        Err(error) => (FileReport { path, outcome: Err(error) }, None),
    };
    for_each_program(paths, language, stdin_name, check).map(report).collect()
}

fn for_each_program<T: Send>(
    paths: &[impl AsRef<Path>],
    language: Option<&'static Language>,
    stdin_name: &Path,
    check: impl Fn(&'static Language, FileKind, &[u8]) -> Result<T, Error> + Sync,
) -> impl Iterator<Item = (PathBuf, Result<T, Error>)> {
    let read_and_check = |(path, found): (PathBuf, io::Result<()>)| {
        let name = if source::is_standard_input(&path) { stdin_name } else { &path };
        let outcome = found.map_err(Error::from).and_then(|()| source::read(&path)).and_then(|bytes| {
            check(language.unwrap_or_else(|| Language::detect(name, &bytes)), FileKind::for_path(name), &bytes)
        });
        (name.to_owned(), outcome)
    };
    let mut outcomes: Vec<_> = find_programs(paths, language).into_par_iter().map(read_and_check).collect();
    outcomes.sort_by(|(one, _), (other, _)| one.cmp(other));
    outcomes.into_iter()
}
