//! Checks files and folders in parallel.

use std::{
    collections::BTreeSet,
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

use rayon::prelude::*;

use super::{Fault, FileKind, search::Listing};
use crate::{Error, Language, source};

/// The result of checking one file.
#[derive(Debug)]
pub struct FileReport {
    /// The path as it was given, or as it was found below a folder that was given.
    pub path: PathBuf,
    /// The faults of the file, or the reason why it could not be checked.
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
    let (folders, named): (BTreeSet<&Path>, BTreeSet<&Path>) =
        paths.iter().map(AsRef::as_ref).partition(|path| !source::is_standard_input(path) && path.is_dir());
    let mut listing = Listing::default();
    folders.iter().for_each(|folder| listing.add_folder(folder));
    let Listing { mut files, unreadable } = listing;
    files.extend(named.iter().map(PathBuf::from));

    let wanted = files.par_iter().filter(|path| named.contains(path.as_path()) || is_program(path, language));
    let mut reports: Vec<FileReport> = wanted
        .map(|path| check_file(path, if source::is_standard_input(path) { stdin_name } else { path }, language))
        .collect();
    let unreadable = unreadable.into_iter().filter(|(path, _)| !files.contains(path));
    reports.extend(unreadable.map(|(path, error)| FileReport { path, outcome: Err(error.into()) }));
    reports.sort_by(|a, b| a.path.cmp(&b.path));
    reports
}

fn is_program(path: &Path, only: Option<&Language>) -> bool {
    // Reading a pipe or a device could wait for ever. A dangling link is reported as unreadable.
    if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return false;
    }
    let language = if path.extension().is_some() { Language::for_path(path) } else { script_language(path) };
    language.is_some_and(|language| only.is_none_or(|only| only == language))
}

fn script_language(path: &Path) -> Option<&'static Language> {
    let mut start = Vec::new();
    File::open(path).ok()?.take(256).read_to_end(&mut start).ok()?;
    Language::for_shebang(&start)
}

fn check_file(path: &Path, name: &Path, language: Option<&'static Language>) -> FileReport {
    let outcome = source::read(path).and_then(|bytes| {
        let language = language.unwrap_or_else(|| Language::detect(name, &bytes));
        super::with_warnings(language, FileKind::for_path(name), &bytes)
    });
    FileReport { path: name.into(), outcome }
}
