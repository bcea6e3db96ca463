//! Berg.

mod characters;
mod encoding;
mod error;
mod escapes;
mod names;
mod numbers;
mod quotes;
mod rules;
mod structure;

use tree_sitter_xgo::berg as grammar;

use crate::syntax::Language;
pub(super) use rules::Berg;

pub(crate) fn language() -> Language {
    Language {
        extensions: &["berg"],
        built_in_names: &[("constant", &["true", "false"])],
        tags: "(declaration name: (identifier) @name) @definition.variable",
        ..Language::new("berg", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}
