//! XGo.

mod costs;
mod declared;
mod lexicon;
pub mod literal;
mod misplaced;
mod mistakes;
pub(crate) mod nodes;
mod oddness;
mod restrictions;
mod rules;
mod snippet;
pub(crate) mod top_level;
mod unfinished;

use tree_sitter_xgo as grammar;

use crate::{
    syntax::{FileKind, Language},
    text::is_word_character,
};
pub(super) use rules::XGo;

pub(crate) fn language() -> Language {
    Language {
        aliases: &["gop", "goplus"],
        extensions: &["xgo", "gop", "gox", "spx", "gmx", "gsh", "yap", "rdx"],
        kind_of_extension: |extension| {
            if matches!(extension, "xgo" | "gop") { FileKind::Plain } else { FileKind::Class }
        },
        interpreters: &["xgo", "gop"],
        injections: grammar::INJECTIONS_QUERY,
        may_inject,
        tags: grammar::TAGS_QUERY,
        ..Language::new("xgo", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}

/// Whether `text` may contain domain text (a name directly before a backquote) or a call to the package regexp.
fn may_inject(text: &str) -> bool {
    text.contains("regexp") || text.match_indices('`').any(|(offset, _)| text[..offset].ends_with(is_word_character))
}
