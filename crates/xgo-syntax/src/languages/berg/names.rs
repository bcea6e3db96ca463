//! Checks names, and reports characters that cannot be part of a name.

use std::ops::Range;

use unicode_normalization::{UnicodeNormalization, is_nfc};
use unicode_script::{Script, UnicodeScript};

use super::{
    encoding::is_unused,
    error::{NOT_NORMALIZED, UNRECOGNIZED, UNSUPPORTED_SCRIPT, code_point, did_you_mean, quote},
};
use crate::diagnostics::Finding;

#[rustfmt::skip]
const SUPPORTED_SCRIPTS: &[Script] = {
    use Script::*;
    &[
        Common, Inherited, Arabic, Armenian, Bengali, Bopomofo, Cyrillic, Devanagari, Ethiopic, Georgian, Greek,
        Gujarati, Gurmukhi, Han, Hangul, Hebrew, Hiragana, Kannada, Katakana, Khmer, Lao, Latin, Malayalam, Myanmar,
        Oriya, Sinhala, Tamil, Telugu, Thaana, Thai, Tibetan,
    ]
};

pub(super) fn name(written: &str, at: Range<usize>) -> Option<Finding> {
    if written.is_ascii() {
        return None;
    }
    if let Some(foreign) = written.chars().find(|&c| !SUPPORTED_SCRIPTS.contains(&c.script()) && !is_unused(c)) {
        let script = foreign.script().full_name().replace('_', " ");
        return Some(UNSUPPORTED_SCRIPT.at(at, format!("{} is in the {script} script", code_point(foreign))));
    }
    (!is_nfc(written)).then(|| {
        NOT_NORMALIZED
            .at(at, format!("{} is not in Normalization Form C", quote(written)))
            .with_help(did_you_mean(&written.nfc().collect::<String>()))
    })
}

/// Skips unassigned code points, because they have an error of their own.
pub(super) fn unrecognized(written: &str, at: Range<usize>) -> Option<Finding> {
    let (offset, first) = written.char_indices().find(|&(_, character)| !is_unused(character))?;
    let number = code_point(first);
    let cause = match first {
        '\u{FEFF}' => format!("a zero-width space ({number}) cannot be between two printable characters"),
        '\u{200C}' | '\u{200D}' => {
            format!("a zero-width joiner or non-joiner ({number}) is allowed only inside a name")
        }
        _ if first.is_control() => format!("{number} has no meaning outside strings and comments"),
        _ => format!("`{first}` ({number}) has no meaning outside strings and comments"),
    };
    Some(UNRECOGNIZED.at(at.start + offset..at.end, cause))
}
