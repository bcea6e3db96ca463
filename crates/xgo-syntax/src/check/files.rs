//! Checks files and folders in parallel.

use std::{
    fs::File,
    io::Read,
    path::{Path, PathBuf},
    sync::mpsc,
};

use ignore::{DirEntry, WalkBuilder, WalkState};

use super::Fault;
use crate::{Error, Language, source};

/// What checking one file gave.
#[derive(Debug)]
pub struct FileReport {
    /// The path as it was given, or as it was found below a folder that was given.
    pub path: PathBuf,
    /// Its faults, or why it could not be checked.
    pub outcome: Result<Vec<Fault>, Error>,
}

/// Checks each file, `-` for standard input, and the programs in each folder. The reports are sorted by path.
///
/// In a folder, a program is a file with a known extension, or with none and a known `#!` line, that is neither
/// hidden nor listed in a `.gitignore`. With a `language`, named files are read as that, and folders are searched for
/// that alone.
pub fn paths(paths: &[impl AsRef<Path>], language: Option<&'static Language>) -> Vec<FileReport> {
    let mut paths: Vec<&Path> = paths.iter().map(AsRef::as_ref).collect();
    paths.sort();
    paths.dedup();
    let Some((first, others)) = paths.split_first() else { return Vec::new() };
    let mut walk = WalkBuilder::new(first);
    for path in others {
        walk.add(path);
    }
    let (sender, receiver) = mpsc::channel();
    walk.require_git(false).build_parallel().run(|| {
        Box::new(|entry| {
            let report = match entry {
                Ok(entry) => is_wanted(&entry, language).then(|| check_file(path_of(&entry), language)),
                Err(error) => unreadable(error, Path::new("")),
            };
            sender.send(report).map_or(WalkState::Quit, |()| WalkState::Continue)
        })
    });
    let mut reports: Vec<FileReport> = receiver.try_iter().flatten().collect();
    reports.sort_by(|a, b| a.path.cmp(&b.path));
    reports.dedup_by(|a, b| a.path == b.path);
    reports
}

fn path_of(entry: &DirEntry) -> &Path {
    if entry.is_stdin() { Path::new("-") } else { entry.path() }
}

fn is_wanted(entry: &DirEntry, only: Option<&Language>) -> bool {
    let path = entry.path();
    if entry.depth() == 0 {
        return entry.is_stdin() || !path.is_dir();
    }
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

fn check_file(path: &Path, language: Option<&'static Language>) -> FileReport {
    let outcome = source::read(path)
        .and_then(|bytes| super::bytes(language.unwrap_or_else(|| Language::detect(path, &bytes)), &bytes));
    FileReport { path: path.into(), outcome }
}

/// A line of a `.gitignore` that cannot be understood gives no report: Git passes over it too.
fn unreadable(error: ignore::Error, path: &Path) -> Option<FileReport> {
    match error {
        ignore::Error::WithPath { path, err } => unreadable(*err, &path),
        ignore::Error::WithDepth { err, .. } => unreadable(*err, path),
        other => other.into_io_error().map(|error| FileReport { path: path.into(), outcome: Err(error.into()) }),
    }
}
