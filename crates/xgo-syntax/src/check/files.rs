//! Checks files and folders in parallel.

use std::{
    io,
    path::{Path, PathBuf},
};

use rayon::prelude::*;

use super::program;
use crate::{
    diagnostics::Fault,
    files::{find_programs, source},
    syntax::{FileKind, Language},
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
    let check = |(path, found): (PathBuf, io::Result<()>)| {
        let name = if source::is_standard_input(&path) { stdin_name } else { &path };
        let outcome = found.map_err(Error::from).and_then(|()| source::read(&path)).and_then(|bytes| {
            let language = language.unwrap_or_else(|| Language::detect(name, &bytes));
            program::with_warnings(language, FileKind::for_path(name), &bytes)
        });
        FileReport { path: name.into(), outcome }
    };
    let mut reports: Vec<FileReport> = find_programs(paths, language).into_par_iter().map(check).collect();
    reports.sort_by(|a, b| a.path.cmp(&b.path));
    reports
}
