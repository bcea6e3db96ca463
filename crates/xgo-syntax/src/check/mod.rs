//! Finds the faults of syntax in programs, and names their causes.

pub(crate) mod encoding;
mod files;
mod locate;
mod report;
pub(crate) mod syntax_error;

use std::ops::Range;

pub use files::{FileReport, paths};
pub use report::{human, json, short};

use crate::{
    Error, Language, Position,
    rules::{Finding, Rules},
    source, tree,
};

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
    let text = encoding::repair(bytes);
    if parses {
        rules.inspect_text(&text, &mut findings);
        inspect_tree(rules, &tree::parse(language, &text)?, &text, &mut findings);
    }
    // Of several findings at one place, the first is the cause of the others.
    findings.sort_by_key(|finding| finding.range.start);
    findings.dedup_by(|later, first| later.range.start == first.range.start && later.code == first.code);
    Ok(locate::faults(rules, findings, bytes, &text))
}

fn inspect_tree(rules: &dyn Rules, tree: &tree_sitter::Tree, text: &str, findings: &mut Vec<Finding>) {
    for visit in tree::walk(tree.root_node()) {
        let (node, known) = (visit.node, findings.len());
        rules.inspect_node(visit, text, findings);
        if node.is_missing() || (node.is_error() && !visit.parent.is_some_and(|parent| parent.is_error())) {
            findings.extend(rules.explain_error(visit, text));
        } else if findings.len() == known && node.kind().starts_with("invalid_") {
            findings.push(Finding::new("invalid", node.byte_range(), node.kind().replace('_', " ")));
        }
    }
    // A missing token of a hidden rule shows in no node.
    if findings.is_empty() && tree.root_node().has_error() {
        findings.push(syntax_error::hidden_missing(tree.root_node()));
    }
}
