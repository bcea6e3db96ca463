//! What `check` must know of a language beyond its grammar.

use tree_sitter::{Node, Tree};

use super::{
    costs::Cost,
    encoding::{self, Decoded},
    explain::{Explainer, HiddenRules},
    finding::Finding,
    lexicon::Lexicon,
    lines::Lines,
};
use crate::{
    messages::syntax,
    syntax::{Document, FileKind, Visit, walk_where},
    text::{Error, Position},
};

/// The steps of checking a text. A language overrides the steps in which it differs.
pub(crate) trait Rules: Sync {
    fn decode<'a>(&self, bytes: &'a [u8]) -> Decoded<'a> {
        encoding::decode(bytes)
    }

    fn lexicon(&self) -> &'static Lexicon;

    fn hidden_rules(&self) -> HiddenRules {
        HiddenRules::default()
    }

    /// Finds the errors of a text, in any order.
    fn inspect(&self, tree: &Tree, text: &str, _kind: FileKind) -> Result<Vec<Finding>, Error> {
        Ok(inspect_nodes(self, tree, text))
    }

    /// Replaces the parser's errors with advice, where it knows the mistake.
    fn advise(&self, _document: &Document, _lines: &Lines, findings: Vec<Finding>) -> Vec<Finding> {
        findings
    }

    /// Whether `offset` is in embedded code that cannot be parsed. This refuses a fix faster than `inspect` does.
    fn has_embedded_error(&self, _document: &Document, _offset: usize) -> bool {
        false
    }

    /// What a fix costs in addition if it gives this node, which is valid but unusual. See costs.rs.
    fn oddness(&self, _visit: Visit<'_>, _text: &str) -> Cost {
        0
    }

    /// Whether the nodes inside `node` are checked too.
    fn enters(&self, _node: Node<'_>) -> bool {
        true
    }

    /// Called for every node. An `invalid_` node that gets no finding here gets a general one.
    fn inspect_node(&self, _visit: Visit<'_>, _text: &str, _findings: &mut Vec<Finding>) {}

    /// Lets a language change the general finding for a `MISSING` or `ERROR` node. Returning `None` drops the finding.
    fn refine_error(&self, _visit: Visit<'_>, _text: &str, general: Finding) -> Option<Finding> {
        Some(general)
    }

    /// Returns the position after `character`, which is at `position` and is followed by `rest`.
    fn advance(&self, position: Position, character: char, _rest: &str) -> Position {
        position.after(character)
    }
}

/// Walks a tree, and gives a finding for each faulty node.
pub(crate) fn inspect_nodes(rules: &(impl Rules + ?Sized), tree: &Tree, text: &str) -> Vec<Finding> {
    let explainer =
        tree.root_node().has_error().then(|| Explainer::new(tree, text, rules.hidden_rules(), rules.lexicon()));
    let mut findings = Vec::new();
    for visit in walk_where(tree.root_node(), |visit| rules.enters(visit.node)) {
        let (node, known) = (visit.node, findings.len());
        rules.inspect_node(visit, text, &mut findings);
        if let Some(explainer) = &explainer
            && (node.is_missing() || node.is_error())
        {
            let general = explainer.explain(node).into_iter();
            findings.extend(general.filter_map(|finding| rules.refine_error(visit, text, finding)));
        } else if findings.len() == known
            && let Some(kind) = node.kind().strip_prefix("invalid_")
        {
            findings.push(Finding::new("invalid", node.byte_range(), syntax::invalid_node(&kind.replace('_', " "))));
        }
    }
    if findings.is_empty() {
        findings.extend(explainer.map(|explainer| explainer.explain_first()));
    }
    findings
}
