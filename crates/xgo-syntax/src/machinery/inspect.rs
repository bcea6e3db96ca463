//! Walks a tree, and gives a finding for each faulty node.

use tree_sitter::Tree;

use super::{
    explain::{Explainer, HiddenTokens},
    parse::parse,
};
use crate::base::{
    error::Error,
    finding::Finding,
    walk::{Visit, walk},
};

/// The rules of a language for single nodes.
pub(crate) trait NodeRules {
    fn hidden_tokens(&self) -> HiddenTokens {
        HiddenTokens::default()
    }

    /// Called for every node. An `invalid_` node that gets no finding here gets a general one.
    fn inspect_node(&self, _visit: Visit<'_>, _text: &str, _findings: &mut Vec<Finding>) {}

    /// Lets a language change the general finding for a `MISSING` or `ERROR` node. Returning `None` drops the finding.
    fn refine_error(&self, _visit: Visit<'_>, _text: &str, general: Finding) -> Option<Finding> {
        Some(general)
    }
}

pub(crate) fn text(
    rules: &(impl NodeRules + ?Sized),
    grammar: &tree_sitter::Language,
    text: &str,
) -> Result<Vec<Finding>, Error> {
    Ok(tree(rules, &parse(grammar, text)?, text))
}

pub(crate) fn tree(rules: &(impl NodeRules + ?Sized), tree: &Tree, text: &str) -> Vec<Finding> {
    let explainer = tree.root_node().has_error().then(|| Explainer::new(tree, text, rules.hidden_tokens()));
    let mut findings = Vec::new();
    for visit in walk(tree.root_node()) {
        let (node, known) = (visit.node, findings.len());
        rules.inspect_node(visit, text, &mut findings);
        if let Some(explainer) = explainer.as_ref().filter(|_| node.is_missing() || node.is_error()) {
            let general = explainer.explain(node).into_iter();
            findings.extend(general.filter_map(|finding| rules.refine_error(visit, text, finding)));
        } else if findings.len() == known && node.kind().starts_with("invalid_") {
            findings.push(Finding::new("invalid", node.byte_range(), node.kind().replace('_', " ")));
        }
    }
    if findings.is_empty() {
        findings.extend(explainer.map(|explainer| explainer.explain_first()));
    }
    findings
}
