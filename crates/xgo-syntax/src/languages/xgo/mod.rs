//! XGo.

mod declared;
pub mod literal;
mod mistakes;
mod rules;
mod verdict;

use tree_sitter_xgo as grammar;

use crate::machinery::language::Language;

pub(crate) fn language() -> Language {
    Language {
        aliases: &["gop", "goplus"],
        extensions: &["xgo", "gop", "gox", "spx", "gmx", "gsh", "yap", "rdx"],
        kind_of_extension: verdict::kind_of_extension,
        interpreters: &["xgo", "gop"],
        injections: grammar::INJECTIONS_QUERY,
        may_inject,
        locals: &[grammar::LOCALS_QUERY, include_str!("names.scm")],
        tags: grammar::TAGS_QUERY,
        can_be_cut: true,
        rules: &rules::XGo,
        ..Language::new("xgo", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}

/// Whether `text` may contain domain text (a name directly before a backquote) or a call to the package regexp.
fn may_inject(text: &str) -> bool {
    let ends_in_name = |before: &str| before.ends_with(|last: char| last.is_alphanumeric() || last == '_');
    text.contains("regexp") || text.match_indices('`').any(|(offset, _)| ends_in_name(&text[..offset]))
}
