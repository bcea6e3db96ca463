//! tpl, XGo's notation for text grammars.

mod rules;

use tree_sitter::Range;
use tree_sitter_xgo::tpl as grammar;

use crate::{
    diagnostics::{Finding, inspect_nodes},
    syntax::{Language, parse, walk_where},
    text::Error,
};
pub(super) use rules::Tpl;

pub(crate) fn language() -> Language {
    Language {
        injections: grammar::INJECTIONS_QUERY,
        tags: "(rule name: (identifier) @name) @definition.function",
        ..Language::new("tpl", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}

pub(crate) struct Inspected {
    pub(crate) findings: Vec<Finding>,
    /// The range of each `=> { ... }`. The code in it is XGo, and has not been checked.
    pub(crate) actions: Vec<Range>,
}

/// Checks the text of a tpl literal in an XGo program.
pub(crate) fn inspect(text: &str) -> Result<Inspected, Error> {
    let tree = parse(&grammar::LANGUAGE.into(), text, None)?;
    let parts_of_rules = walk_where(tree.root_node(), |visit| visit.depth < 2).map(|visit| visit.node);
    let actions = parts_of_rules.filter(|node| node.kind() == "action").map(|node| node.range()).collect();
    Ok(Inspected { findings: inspect_nodes(&Tpl, &tree, text), actions })
}
