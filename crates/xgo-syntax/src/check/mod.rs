//! Finds the faults of syntax in programs, and names their causes.

pub(crate) mod encoding;
mod files;
mod locate;
mod report;
mod stumbles;
mod syntax_error;
mod tokens;

use std::ops::Range;

pub use files::{FileReport, paths};
pub use report::{human, json, short};

use crate::{Error, Language, Position, rules::Finding, source, tree};
use syntax_error::Explainer;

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

/// Every fault in the content of a file, in order.
pub fn bytes(language: &Language, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    source::refuse_too_large(bytes)?;
    let rules = language.rules;
    let mut findings = Vec::new();
    let parses = rules.inspect_bytes(bytes, &mut findings);
    let text = rules.repair(bytes);
    if parses {
        rules.inspect_text(&text, &mut findings);
        rules.inspect_tree(language, &tree::parse(language, &text)?, &text, &mut findings);
    }
    findings.sort_by_key(|finding| finding.range.start);
    // One fault may leave several error nodes.
    findings.dedup_by(|later, first| later.range.start == first.range.start && later.code == first.code);
    Ok(locate::faults(rules, findings, bytes, &text))
}

pub(crate) fn inspect_tree(language: &Language, tree: &tree_sitter::Tree, text: &str, findings: &mut Vec<Finding>) {
    let explainer = tree.root_node().has_error().then(|| Explainer::new(language, tree, text));
    for visit in tree::walk(tree.root_node()) {
        let (node, known) = (visit.node, findings.len());
        language.rules.inspect_node(visit, text, findings);
        if let Some(explainer) = explainer.as_ref().filter(|_| node.is_missing() || node.is_error()) {
            let general = explainer.explain(node).into_iter();
            findings.extend(general.filter_map(|finding| language.rules.refine_error(visit, text, finding)));
        } else if findings.len() == known && node.kind().starts_with("invalid_") {
            findings.push(Finding::new("invalid", node.byte_range(), node.kind().replace('_', " ")));
        }
    }
    if findings.is_empty() {
        findings.extend(explainer.map(|explainer| explainer.explain_first()));
    }
}
