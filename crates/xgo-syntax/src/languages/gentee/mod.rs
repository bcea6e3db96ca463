//! Gentee.

mod braces;
mod characters;
mod literals;
mod operands;
mod rules;

use tree_sitter_xgo::gentee as grammar;

use crate::syntax::Language;
pub(super) use rules::Gentee;

pub(crate) fn language() -> Language {
    Language {
        extensions: &["g"],
        interpreters: &["gentee"],
        locals: &[grammar::LOCALS_QUERY],
        tags: grammar::TAGS_QUERY,
        ..Language::new("gentee", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}
