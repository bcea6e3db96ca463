//! tpl, XGo's notation for text grammars.

mod rules;

use std::ops::Range;

use tree_sitter::Tree;
use tree_sitter_xgo::tpl as grammar;

use crate::syntax::{Language, walk_where};
pub(super) use rules::Tpl;

pub(crate) fn language() -> Language {
    Language {
        injections: grammar::INJECTIONS_QUERY,
        built_in_names: &[(
            "constant",
            &[
                "CHAR",
                "COMMENT",
                "EOF",
                "FLOAT",
                "IDENT",
                "IMAG",
                "INT",
                "LBRACE",
                "LBRACK",
                "LPAREN",
                "QSTRING",
                "RAT",
                "RAWSTRING",
                "RBRACE",
                "RBRACK",
                "RPAREN",
                "SPACE",
                "STRING",
                "UNIT",
            ],
        )],
        tags: "(rule name: (identifier) @name) @definition.function",
        ..Language::new("tpl", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}

/// Returns the range of each `=> { ... }`. The code in it is XGo, which the rules of tpl do not check.
pub(crate) fn actions(tree: &Tree) -> impl Iterator<Item = Range<usize>> {
    let parts_of_rules = walk_where(tree.root_node(), |visit| visit.depth < 2).map(|visit| visit.node);
    parts_of_rules.filter(|node| node.kind() == "action").map(|node| node.byte_range())
}
