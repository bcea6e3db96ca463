//! Gentee.

mod braces;
mod characters;
mod echoes;
mod literals;
mod operands;
mod rules;

use tree_sitter_xgo::gentee as grammar;

use crate::machinery::language::Language;

pub(crate) fn language() -> Language {
    Language {
        extensions: &["g"],
        interpreters: &["gentee"],
        locals: &[grammar::LOCALS_QUERY],
        tags: grammar::TAGS_QUERY,
        rules: &rules::Gentee,
        ..Language::new("gentee", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}
