//! Checks files and folders in parallel.

use std::{
    io,
    path::{Path, PathBuf},
};

use rayon::prelude::*;

use super::{
    names::{self, Checked},
    options::Options,
    program::{Program, run},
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
/// line. Hidden files and files that Git ignores are skipped. No other program is started. The name of each file
/// selects its [kind](FileKind::for_path).
pub fn files(paths: &[impl AsRef<Path>], options: &Options) -> Vec<FileReport> {
    let mut outcomes = for_each_program(paths, options, |file| check_syntax(file, options));
    if options.names {
        let mut checked = Vec::new();
        for (path, outcome) in &mut outcomes {
            if let Ok((faults, document)) = outcome {
                checked.extend(document.take().map(|document| Checked { path, document, faults }));
            }
        }
        names::add_errors(checked, options);
    }
    outcomes
        .into_iter()
        .map(|(path, outcome)| FileReport { path, outcome: outcome.map(|(faults, _)| faults) })
        .collect()
}

/// Also returns the document, if its names are to be checked.
fn check_syntax(file: &Contents, options: &Options) -> Result<(Vec<Fault>, Option<Document>), Error> {
    if options.names
        && file.language == Language::xgo()
        && let Ok(text) = str::from_utf8(&file.bytes)
    {
        let document = Document::new(file.language, file.kind, text)?;
        return Ok((run(&document, options)?, Some(document)));
    }
    Ok((run(file.program(), options)?, None))
}

/// A file that has been read.
pub(crate) struct Contents {
    pub(crate) name: PathBuf,
    pub(super) language: &'static Language,
    pub(super) kind: FileKind,
    pub(crate) bytes: Vec<u8>,
}

impl Contents {
    /// `name` differs from `path` only for standard input.
    fn read(path: &Path, name: &Path, options: &Options) -> Result<Self, Error> {
        let bytes = source::read(path)?;
        let language = options.language.unwrap_or_else(|| Language::detect(name, &bytes));
        Ok(Self { name: name.into(), language, kind: FileKind::for_path(name), bytes })
    }

    pub(super) fn program(&self) -> Program<'_> {
        Program::from_bytes(self.language, self.kind, &self.bytes)
    }
}

/// Reads each program, and calls `work` with it. The outcomes are sorted by the names of the files.
pub(crate) fn for_each_program<T: Send>(
    paths: &[impl AsRef<Path>],
    options: &Options,
    work: impl Fn(&Contents) -> Result<T, Error> + Sync,
) -> Vec<(PathBuf, Result<T, Error>)> {
    let read_and_work = |(path, found): (PathBuf, io::Result<()>)| {
        let name = match &options.stdin_name {
            Some(name) if source::is_standard_input(&path) => name,
            _ => &path,
        };
        let outcome = match found {
            Ok(()) => Contents::read(&path, name, options).and_then(|contents| work(&contents)),
            Err(error) => Err(error.into()),
        };
        (name.clone(), outcome)
    };
    let mut outcomes: Vec<_> = find_programs(paths, options.language).into_par_iter().map(read_and_work).collect();
    outcomes.sort_by(|(one, _), (other, _)| one.cmp(other));
    outcomes
}
