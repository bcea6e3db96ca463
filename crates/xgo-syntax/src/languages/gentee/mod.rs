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
        locals: grammar::LOCALS_QUERY,
        built_in_names: &[
            ("function", &["error", "exit"]),
            ("type", &["arr", "bool", "buf", "char", "float", "int", "map", "obj", "set", "str", "time"]),
            (
                "constant",
                &[
                    "true",
                    "false",
                    "CREATE",
                    "CYCLE",
                    "DEPTH",
                    "IOTA",
                    "ONLYDIRS",
                    "ONLYFILES",
                    "READONLY",
                    "RECURSIVE",
                    "REGEXP",
                    "SCRIPT",
                    "TRUNC",
                    "VERSION",
                ],
            ),
        ],
        tags: grammar::TAGS_QUERY,
        ..Language::new("gentee", grammar::LANGUAGE, grammar::HIGHLIGHTS_QUERY)
    }
}
