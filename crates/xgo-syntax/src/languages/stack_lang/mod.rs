//! stack_lang.

mod rules;

use tree_sitter_xgo::stack_lang as grammar;

use crate::syntax::Language;
pub(super) use rules::StackLang;

pub(crate) fn language() -> Language {
    Language {
        extensions: &["stack"],
        interpreters: &["stack_lang"],
        locals: grammar::LOCALS_QUERY,
        built_in_names: &[("constant", &["true", "false"])],
        tags: grammar::TAGS_QUERY,
        ..Language::new("stack_lang", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}
