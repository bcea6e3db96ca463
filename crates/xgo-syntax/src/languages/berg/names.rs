//! Checks names, and reports characters that cannot be part of a name.

use std::ops::Range;

use unicode_normalization::{UnicodeNormalization, is_nfc};
use unicode_script::{Script, UnicodeScript};

use super::{
    encoding::is_unused,
    error::{NOT_NORMALIZED, UNRECOGNIZED, UNSUPPORTED_SCRIPT, did_you_mean, shortened},
};
use crate::{
    diagnostics::Finding,
    messages::{CodePoint, berg},
};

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
        return Some(UNSUPPORTED_SCRIPT.at(at, berg::unsupported_script(CodePoint(foreign), &script)));
    }
    (!is_nfc(written)).then(|| {
        NOT_NORMALIZED
            .at(at, berg::not_normalized(&shortened(written)))
            .with_help(did_you_mean(&written.nfc().collect::<String>()))
    })
}

/// Skips unassigned code points, because they have an error of their own.
pub(super) fn unrecognized(written: &str, at: Range<usize>) -> Option<Finding> {
    let (offset, first) = written.char_indices().find(|&(_, character)| !is_unused(character))?;
    let number = CodePoint(first);
    let cause = match first {
        '\u{FEFF}' => berg::zero_width_space(number),
        '\u{200C}' | '\u{200D}' => berg::zero_width_joiner(number),
        _ if first.is_control() => berg::control_character(number),
        _ => berg::stray_character(first, number),
    };
    Some(UNRECOGNIZED.at(at.start + offset..at.end, cause))
}
