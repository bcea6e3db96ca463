//! Formats files and folders in parallel.

use std::path::{Path, PathBuf};

use super::{
    outcome::{Formatted, Refusal},
    program::{Options, is_unformatted, run, syntax_errors},
};
use crate::{
    check::{self, Contents, Program, for_each_program},
    syntax::{Document, FileKind, Language},
};

/// The result of formatting one file.
#[derive(Debug)]
#[non_exhaustive]
pub struct FileReport<T = Formatted> {
    /// The path as it was given, or as it was found below a folder that was given.
    pub path: PathBuf,
    /// The result, or the reason why there is none.
    pub outcome: Result<T, Refusal>,
}

/// Formats each file, and the XGo programs in each folder, which it finds as [`check::files`](check::files()) does.
/// `-` means standard input. The reports are sorted by path. Nothing is written until you call [`Formatted::write`].
///
/// A file whose extension is not one of XGo's is refused, unless the options name XGo. A Go file is always refused.
pub fn files(paths: &[impl AsRef<Path>], options: &Options) -> Vec<FileReport> {
    for_each_document(paths, options, |document| run(document, &Options::default()))
}

/// Like [`files()`], but only tells for each file whether it needs formatting. That is faster, because there is no new
/// text to prove. It finds only the syntax errors that the grammar cannot read.
pub fn unformatted(paths: &[impl AsRef<Path>], options: &Options) -> Vec<FileReport<bool>> {
    for_each_document(paths, options, is_unformatted)
}

fn for_each_document<T: Send>(
    paths: &[impl AsRef<Path>],
    options: &Options,
    work: fn(&Document) -> Result<T, Refusal>,
) -> Vec<FileReport<T>> {
    let language = Some(Language::xgo());
    let search = check::Options { language, stdin_name: options.stdin_name.clone(), ..check::Options::default() };
    let parse_and_work = |contents: &Contents| work(&parse(contents, options.language)?);
    let mut reports = Vec::new();
    for (path, read) in for_each_program(paths, &search, |contents| Ok(parse_and_work(contents))) {
        reports.push(FileReport { path, outcome: read.unwrap_or_else(|error| Err(Refusal::Input(error))) });
    }
    reports
}

fn parse(Contents { name, bytes, .. }: &Contents, language: Option<&Language>) -> Result<Document, Refusal> {
    let xgo = Language::xgo();
    let is_xgo = match (name.extension(), language) {
        (Some(extension), _) if extension.eq_ignore_ascii_case("go") => false,
        (_, Some(language)) => language == xgo,
        (Some(_), None) => Language::for_path(name).or_else(|| Language::for_shebang(bytes)) == Some(xgo),
        (None, None) => Language::detect(name, bytes) == xgo,
    };
    if !is_xgo {
        return Err(Refusal::NotXGo(bytes.clone()));
    }
    match str::from_utf8(bytes) {
        Ok(text) if !text.contains('\0') => Ok(Document::new(xgo, FileKind::Unknown, text)?),
        _ => Err(Refusal::SyntaxErrors(syntax_errors(Program::from_bytes(xgo, FileKind::Unknown, bytes))?)),
    }
}
