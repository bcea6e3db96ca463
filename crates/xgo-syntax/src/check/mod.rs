//! Finds the faults in the syntax of programs, and explains their causes.

mod files;
mod git;
mod locate;
mod report;
mod search;

use std::ops::Range;

pub use files::{FileReport, paths, paths_with_stdin_name, paths_with_warnings};
pub use report::{human, json, short};

use crate::{
    Error, Language, Position,
    base::encoding::{self, Decoded},
    source,
};
pub use crate::{base::finding::Severity, machinery::rules::FileKind};

/// One thing that is wrong with a program.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fault {
    /// A stable name for this kind of fault, such as `surrogate-half`.
    pub code: &'static str,
    /// The cause. The wording may change between versions.
    pub message: String,
    /// Advice on how to fix the fault.
    pub help: Option<String>,
    /// The byte range of the fault in the input. It is empty if the fault is that something is missing.
    pub range: Range<usize>,
    /// The position where the fault starts.
    pub start: Position,
    /// The position just after the fault.
    pub end: Position,
    /// Whether the compiler refuses the program. Only functions that mention warnings return any.
    pub severity: Severity,
    excerpt: locate::Excerpt,
}

impl Fault {
    /// Whether this is an error, and not a warning.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// Returns the faults of a program whose kind of file is [not known](FileKind::Unknown), in the order of the text.
pub fn bytes(language: &Language, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    bytes_of_kind(language, FileKind::Unknown, bytes)
}

/// Returns the faults of a program in this kind of file, in the order of the text.
///
/// For XGo, it applies the rules that the compiler's parser has for that kind.
pub fn bytes_of_kind(language: &Language, kind: FileKind, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    Ok(with_warnings(language, kind, bytes)?.into_iter().filter(Fault::is_error).collect())
}

fn with_warnings(language: &Language, kind: FileKind, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    source::refuse_too_large(bytes)?;
    let Decoded { text, mut findings, is_worth_parsing } = language.rules.decode(bytes);
    if is_worth_parsing {
        findings.extend(language.rules.inspect(language.grammar(), &text, kind)?);
        findings.extend(encoding::direction_marks(&text));
    }
    findings.sort_by_key(|finding| finding.range.start);
    // One fault may leave several error nodes.
    findings.dedup_by(|later, first| later.range.start == first.range.start && later.code == first.code);
    Ok(locate::faults(language.rules, findings, bytes, &text))
}
