//! Source text for a terminal.

use super::{for_each_piece, spans};
use crate::{Error, Language, printable::printable_code};

/// `text` with ANSI colours. Its own control characters are shown by stand-ins.
pub fn terminal(language: &Language, text: &str) -> Result<String, Error> {
    let mut output = String::new();
    for_each_piece(&spans(language, text)?, text, |role, piece, line_end| {
        let style = role.style();
        output += &format!("{style}{piece}{style:#}{line_end}");
    });
    Ok(output)
}

/// What [`terminal`] gives, without the colours.
pub fn plain(text: &str) -> String {
    printable_code(text).into_owned()
}
