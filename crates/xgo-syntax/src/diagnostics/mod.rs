//! Finds and words the errors of a document, in any language.

pub(crate) mod encoding;
pub(crate) mod escape;
mod explain;
mod fault;
mod finding;
mod follow_ups;
mod lines;
mod malformed;
pub(crate) mod mask;
mod rules;

pub(crate) use self::{
    explain::HiddenTokens,
    finding::Finding,
    lines::Lines,
    mask::Lexicon,
    rules::{Rules, inspect_nodes},
};
pub use self::{fault::Fault, finding::Severity, malformed::Malformed};
use crate::{syntax::Document, text::Error};

/// `document` holds the decoded text of `bytes`, if that is worth parsing.
pub(crate) fn faults(
    rules: &dyn Rules,
    bytes: &[u8],
    document: Option<&Document>,
    encoding::Decoded { text, mut findings, .. }: encoding::Decoded<'_>,
) -> Result<Vec<Fault>, Error> {
    if let Some(document) = document {
        let mut found = rules.inspect(document.tree(), &text, document.kind())?;
        if found.len() > 1 {
            follow_ups::drop_from(&mut found, &Lines::of(&text, rules.lexicon()));
        }
        findings.extend(found.into_iter().chain(encoding::direction_marks(&text)));
    }
    findings.sort_by_key(|finding| finding.range.start);
    // One error may leave several error nodes.
    findings.dedup_by(|later, first| later.range.start == first.range.start && later.code == first.code);
    Ok(fault::faults(rules, findings, bytes, &text))
}
