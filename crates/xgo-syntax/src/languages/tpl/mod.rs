//! tpl, XGo's notation for text grammars.

use tree_sitter_xgo::tpl as grammar;

use crate::machinery::language::Language;

pub(crate) fn language() -> Language {
    Language {
        injections: grammar::INJECTIONS_QUERY,
        ..Language::new("tpl", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}
