//! Source text for a terminal.

use std::collections::BTreeMap;

use super::{for_each_piece, spans};
use crate::{Error, Language, base::printable::printable_code};

/// Returns `text` with ANSI colours. Control characters in `text` are replaced by visible symbols.
pub fn terminal(language: &Language, text: &str) -> Result<String, Error> {
    let mut output = String::new();
    // Formatting a style is slower than copying its escape codes, so the codes are cached.
    let mut codes = BTreeMap::new();
    for_each_piece(&spans(language, text)?, text, |_, role, piece, line_end| {
        let [start, end] =
            codes.entry(role as u8).or_insert_with(|| [format!("{}", role.style()), format!("{:#}", role.style())]);
        output.extend([start, piece, end, line_end]);
    });
    Ok(output)
}

/// Returns the same text as [`terminal`], without the colours.
pub fn plain(text: &str) -> String {
    printable_code(text).into_owned()
}
