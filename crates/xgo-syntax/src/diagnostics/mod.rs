//! Finds, repairs and words the errors of a document, in any language.

mod candidate;
mod characters;
pub(crate) mod costs;
pub(crate) mod encoding;
pub(crate) mod escape;
mod explain;
mod fault;
mod finding;
mod fix;
mod follow_ups;
mod lexicon;
mod lines;
mod malformed;
pub(crate) mod mask;
mod repair;
mod rules;

pub(crate) use self::{
    candidate::Candidate,
    explain::HiddenRules,
    fault::faults as to_faults,
    finding::{Finding, Unfinished},
    lexicon::Lexicon,
    lines::Lines,
    repair::Effort,
    rules::{Rules, inspect_nodes},
};
pub use self::{fault::Fault, finding::Severity, fix::Fix, malformed::Malformed};
use crate::{syntax::Document, text::Error};

/// `document` holds the decoded text of `bytes`, if that is worth parsing. Once `should_stop` has returned true, the
/// result is not to be used. `preview` gets the errors before the search for fixes, which may still move or drop some.
pub(crate) fn faults(
    rules: &dyn Rules,
    bytes: &[u8],
    document: Option<&Document>,
    encoding::Decoded { text, mut findings, .. }: encoding::Decoded<'_>,
    effort: Effort,
    should_stop: &dyn Fn() -> bool,
    preview: Option<&mut dyn FnMut(Vec<Fault>)>,
) -> Result<Vec<Fault>, Error> {
    if let Some(document) = document {
        let mut found = rules.inspect(document.tree(), &text, document.kind())?;
        if !found.is_empty() {
            let lines = Lines::of(&text, rules.lexicon());
            let faulty_offsets = found.iter().map(|finding| finding.range.start).collect();
            found = rules.advise(document, &lines, found);
            if let Some(only) = follow_ups::lost_backquote(&found, &text, &lines) {
                found = vec![only];
            }
            follow_ups::drop_from(&mut found, &lines);
            // The text of a file with bad bytes is not the file's own, so edits to it are not offered.
            if findings.is_empty() {
                if let Some(preview) = preview {
                    let mut so_far = found.clone();
                    so_far.sort_by_key(|finding| finding.range.start);
                    preview(fault::faults(rules, so_far, bytes, &text));
                }
                found = repair::add_fixes(rules, document, &lines, found, faulty_offsets, effort, should_stop);
            }
        }
        findings.extend(found.into_iter().chain(encoding::direction_marks(&text)));
    }
    findings.sort_by_key(|finding| finding.range.start);
    Ok(fault::faults(rules, findings, bytes, &text))
}
