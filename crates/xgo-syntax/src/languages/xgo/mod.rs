//! XGo.

pub(crate) mod classes;
mod declared;
pub mod literal;
mod mistakes;
mod oddness;
mod restrictions;
mod rules;
pub(crate) mod top_level;

use tree_sitter_xgo as grammar;

use crate::syntax::{FileKind, Language};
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
        locals: &[grammar::LOCALS_QUERY, include_str!("names.scm")],
        tags: grammar::TAGS_QUERY,
        body_start: top_level::body_start,
        ..Language::new("xgo", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}

/// Whether `text` may contain domain text (a name directly before a backquote) or a call to the package regexp.
fn may_inject(text: &str) -> bool {
    let ends_in_name = |before: &str| before.ends_with(|last: char| last.is_alphanumeric() || last == '_');
    text.contains("regexp") || text.match_indices('`').any(|(offset, _)| ends_in_name(&text[..offset]))
}
