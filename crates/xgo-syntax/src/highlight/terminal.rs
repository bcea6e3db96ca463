//! Source text for a terminal.

use std::fmt::Write;

use super::{for_each_piece, spans};
use crate::{Error, Language, printable::printable_code};

/// `text` with ANSI colours. Its own control characters are shown by stand-ins.
pub fn terminal(language: &Language, text: &str) -> Result<String, Error> {
    let mut output = String::new();
    for_each_piece(&spans(language, text)?, text, |_, role, piece, line_end| {
        let style = role.style();
        if style.is_plain() {
            output.extend([piece, line_end]);
        } else {
            write!(output, "{style}{piece}{style:#}{line_end}").expect("writing to a string cannot fail");
        }
    });
    Ok(output)
}

/// What [`terminal`] gives, without the colours.
pub fn plain(text: &str) -> String {
    printable_code(text).into_owned()
}
