//! Older ways into checking and fixing. Each is one call, with some options chosen.

use std::path::Path;

use super::{
    files::{FileReport, files},
    fix::Fixed,
    options::Options,
    program::{Program, run},
};
use crate::{
    diagnostics::Fault,
    syntax::{Document, FileKind, Language},
    text::Error,
};

fn without_warnings() -> Options {
    Options { warnings: false, ..Options::default() }
}

fn for_paths(language: Option<&'static Language>, stdin_name: &Path) -> Options {
    Options { language, stdin_name: Some(stdin_name.into()), ..Options::default() }
}

/// Calls [`run`] with the default options.
pub fn document(document: &Document) -> Result<Vec<Fault>, Error> {
    run(document, &Options::default())
}

/// Calls [`run`] with [`Program::stop_when`], and returns `None` if the check was stopped.
pub fn document_unless(document: &Document, should_stop: &dyn Fn() -> bool) -> Result<Option<Vec<Fault>>, Error> {
    match run(Program::from(document).stop_when(should_stop), &Options::default()) {
        Err(Error::Stopped) => Ok(None),
        outcome => outcome.map(Some),
    }
}

/// Calls [`run`] without warnings, on a program whose kind of file is [not known](FileKind::Unknown).
pub fn bytes(language: &Language, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    bytes_of_kind(language, FileKind::Unknown, bytes)
}

/// Calls [`run`] without warnings.
pub fn bytes_of_kind(language: &Language, kind: FileKind, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    run(Program::from_bytes(language, kind, bytes), &without_warnings())
}

/// Calls [`files()`] without warnings.
pub fn paths(paths: &[impl AsRef<Path>], language: Option<&'static Language>) -> Vec<FileReport> {
    files(paths, &Options { language, ..without_warnings() })
}

/// Calls [`files()`] without warnings, and with a name for standard input.
pub fn paths_with_stdin_name(
    paths: &[impl AsRef<Path>],
    language: Option<&'static Language>,
    stdin_name: &Path,
) -> Vec<FileReport> {
    files(paths, &Options { warnings: false, ..for_paths(language, stdin_name) })
}

/// Calls [`files()`] with a name for standard input.
pub fn paths_with_warnings(
    paths: &[impl AsRef<Path>],
    language: Option<&'static Language>,
    stdin_name: &Path,
) -> Vec<FileReport> {
    files(paths, &for_paths(language, stdin_name))
}

/// Calls [`fix::files`](super::fix::files) with a name for standard input.
pub fn paths_with_fixes(
    paths: &[impl AsRef<Path>],
    language: Option<&'static Language>,
    stdin_name: &Path,
) -> Vec<(FileReport, Option<Fixed>)> {
    super::fix::files(paths, &for_paths(language, stdin_name))
}

/// Calls [`fix::run`](super::fix::run) with the default options.
pub fn fix(document: Document) -> Result<Fixed, Error> {
    super::fix::run(document, &Options::default())
}
