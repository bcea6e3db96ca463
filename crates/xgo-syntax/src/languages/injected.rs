//! The grammars of other projects. They are used only to colour domain text, such as `` json`{}` ``.

use crate::syntax::Language;

pub(crate) fn all() -> Vec<Language> {
    // In JSON's own query, a later pattern overrides the capture of object keys.
    let json_highlights = format!("{}(pair key: (string) @property)", tree_sitter_json::HIGHLIGHTS_QUERY);
    vec![
        Language::new("json", tree_sitter_json::LANGUAGE, json_highlights.leak()),
        Language::new("html", tree_sitter_html::LANGUAGE, tree_sitter_html::HIGHLIGHTS_QUERY),
        Language {
            aliases: &["regexp", "regexposix"],
            ..Language::new("regex", tree_sitter_regex::LANGUAGE, tree_sitter_regex::HIGHLIGHTS_QUERY)
        },
    ]
}
