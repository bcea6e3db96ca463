//! Source text for a terminal.

use std::collections::BTreeMap;

use super::{for_each_piece, spans};
use crate::{Error, Language, base::printable::printable_code};

/// `text` with ANSI colours. Its own control characters are shown by stand-ins.
pub fn terminal(language: &Language, text: &str) -> Result<String, Error> {
    let mut output = String::new();
    // To format a style takes longer than to copy its text.
    let mut codes = BTreeMap::new();
    for_each_piece(&spans(language, text)?, text, |_, role, piece, line_end| {
        let [start, end] =
            codes.entry(role as u8).or_insert_with(|| [format!("{}", role.style()), format!("{:#}", role.style())]);
        output.extend([start, piece, end, line_end]);
    });
    Ok(output)
}

/// What [`terminal`] gives, without the colours.
pub fn plain(text: &str) -> String {
    printable_code(text).into_owned()
}
