//! Finds, repairs and words the errors of a document, in any language.

mod characters;
pub(crate) mod encoding;
pub(crate) mod escape;
mod explain;
mod fault;
mod finding;
mod fix;
mod follow_ups;
mod lines;
mod malformed;
pub(crate) mod mask;
mod message;
mod repair;
mod rules;

pub(crate) use self::{
    explain::HiddenTokens,
    finding::{EVERYDAY_SLIP, Finding},
    fix::Rewrite,
    lines::Lines,
    mask::Lexicon,
    message::Message,
    rules::{Rules, inspect_nodes},
};
pub use self::{fault::Fault, finding::Severity, fix::Fix, malformed::Malformed};
use crate::{syntax::Document, text::Error};

/// `document` holds the decoded text of `bytes`, if that is worth parsing. Once `should_stop` has returned true, the
/// result is not to be used.
pub(crate) fn faults(
    rules: &dyn Rules,
    bytes: &[u8],
    document: Option<&Document>,
    encoding::Decoded { text, mut findings, .. }: encoding::Decoded<'_>,
    should_stop: &dyn Fn() -> bool,
) -> Result<Vec<Fault>, Error> {
    if let Some(document) = document {
        let mut found = rules.inspect(document.tree(), &text, document.kind())?;
        if !found.is_empty() {
            let lines = Lines::of(&text, rules.lexicon());
            let symptoms = found.iter().map(|finding| finding.range.start).collect();
            found = rules.advise(document, &lines, found);
            found = follow_ups::lost_backquote(&found, &text, &lines).map_or(found, |only| vec![only]);
            follow_ups::drop_from(&mut found, &lines);
            // The text of a file with bad bytes is not the file's own, so edits to it are not offered.
            if findings.is_empty() {
                found = repair::add_fixes(rules, document, &lines, found, symptoms, should_stop);
            }
        }
        findings.extend(found.into_iter().chain(encoding::direction_marks(&text)));
    }
    findings.sort_by_key(|finding| finding.range.start);
    Ok(fault::faults(rules, findings, bytes, &text))
}
