//! Finds the faults of syntax in programs, and names their causes.

mod files;
mod locate;
mod report;
mod search;

use std::ops::Range;

pub use files::{FileReport, paths, paths_with_stdin_name};
pub use report::{human, json, short};

pub use crate::machinery::rules::FileKind;
use crate::{Error, Language, Position, base::encoding::Decoded, source};

/// One thing that is wrong with a program.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fault {
    /// A lasting name for its kind, such as `surrogate-half`.
    pub code: &'static str,
    /// The cause. The words may change between versions.
    pub message: String,
    /// How to mend it.
    pub help: Option<String>,
    /// Its bytes in the input. Empty where something is missing.
    pub range: Range<usize>,
    /// Where it starts.
    pub start: Position,
    /// The place just after it.
    pub end: Position,
    excerpt: locate::Excerpt,
}

/// Every fault in a program whose kind of file is [not known](FileKind::Unknown), in order.
pub fn bytes(language: &Language, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    bytes_of_kind(language, FileKind::Unknown, bytes)
}

/// Every fault that the compiler's parser finds in this kind of file, in order.
pub fn bytes_of_kind(language: &Language, kind: FileKind, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    source::refuse_too_large(bytes)?;
    let Decoded { text, mut findings, is_worth_parsing } = language.rules.decode(bytes);
    if is_worth_parsing {
        findings.extend(language.rules.inspect(language.grammar(), &text, kind)?);
    }
    findings.sort_by_key(|finding| finding.range.start);
    // One fault may leave several error nodes.
    findings.dedup_by(|later, first| later.range.start == first.range.start && later.code == first.code);
    Ok(locate::faults(language.rules, findings, bytes, &text))
}
