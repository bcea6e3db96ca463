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
    syntax::{Document, FileKind, Visit, side_by_side, walk_where},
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

/// What the walk has found at one node.
enum Found<'tree> {
    Finding(Finding),
    /// An `ERROR` or `MISSING` node, which has not been explained yet.
    Error(Visit<'tree>),
}

/// Walks a tree, and gives a finding for each faulty node.
pub(crate) fn inspect_nodes(rules: &(impl Rules + ?Sized), tree: &Tree, text: &str) -> Vec<Finding> {
    let new_explainer =
        || tree.root_node().has_error().then(|| Explainer::new(tree, text, rules.hidden_rules(), rules.lexicon()));
    let (found, explainer) = side_by_side(text, || faulty_nodes(rules, tree, text), new_explainer);
    let mut findings = Vec::new();
    for each in found {
        match each {
            Found::Finding(finding) => findings.push(finding),
            Found::Error(visit) => {
                let general = explainer.iter().flat_map(|explainer| explainer.explain(visit.node));
                findings.extend(general.filter_map(|finding| rules.refine_error(visit, text, finding)));
            }
        }
    }
    if findings.is_empty() {
        findings.extend(explainer.map(|explainer| explainer.explain_first()));
    }
    findings
}

fn faulty_nodes<'tree>(rules: &(impl Rules + ?Sized), tree: &'tree Tree, text: &str) -> Vec<Found<'tree>> {
    let (mut found, mut findings) = (Vec::new(), Vec::new());
    for visit in walk_where(tree.root_node(), |visit| rules.enters(visit.node)) {
        let node = visit.node;
        rules.inspect_node(visit, text, &mut findings);
        if findings.is_empty()
            && let Some(kind) = node.kind().strip_prefix("invalid_")
        {
            findings.push(Finding::new("invalid", node.byte_range(), syntax::invalid_node(&kind.replace('_', " "))));
        }
        found.extend(findings.drain(..).map(Found::Finding));
        if node.is_missing() || node.is_error() {
            found.push(Found::Error(visit));
        }
    }
    found
}
