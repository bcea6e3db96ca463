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

use crate::machinery::language::Language;

pub(crate) fn language() -> Language {
    Language {
        extensions: &["berg"],
        rules: &rules::Berg,
        ..Language::new("berg", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}
