//! Finds encoding errors, and characters that are invalid anywhere in a file.

use std::sync::LazyLock;

use regex::Regex;
use unicode_segmentation::UnicodeSegmentation;

use super::error::{INVALID_CHARACTER, LONG_CHARACTER, UNSUPPORTED_ENCODING};
use crate::{
    diagnostics::Finding,
    messages::{CodePoint, berg, input},
};

/// A zero byte within this many bytes of the start means that the file is not in UTF-8.
const PROBED_BYTES: usize = 1024;
const LONGEST_GRAPHEME: usize = 64;

static UNUSED: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"[\P{Age=10.0}\p{Unassigned}]+").expect("regex has the Unicode tables"));

pub(super) fn is_unused(character: char) -> bool {
    !character.is_ascii() && UNUSED.is_match(character.encode_utf8(&mut [0; 4]))
}

/// Returns the text, or the error that stops parsing.
pub(super) fn decode(bytes: &[u8]) -> Result<&str, Finding> {
    let unsupported = |range, cause| UNSUPPORTED_ENCODING.at(range, cause).with_help(input::save_as_utf8());
    if let [0xFE, 0xFF, ..] | [0xFF, 0xFE, ..] = bytes {
        return Err(unsupported(0..0, berg::wide_encoding()));
    }
    if let Some(zero) = bytes.iter().take(PROBED_BYTES).position(|&byte| byte == 0) {
        return Err(unsupported(zero..zero + 1, berg::zero_byte()));
    }
    str::from_utf8(bytes).map_err(|error| {
        let bad = error.valid_up_to();
        match bytes[bad..] {
            [0xF4, 0x90..=0xBF, 0x80..=0xBF, 0x80..=0xBF, ..]
            | [0xF5..=0xF7, 0x80..=0xBF, 0x80..=0xBF, 0x80..=0xBF, ..] => {
                INVALID_CHARACTER.at(bad..bad + 4, berg::beyond_unicode())
            }
            _ => unsupported(bad..bad + 1, berg::invalid_byte(&format!("0x{:02X}", bytes[bad]))),
        }
    })
}

pub(super) fn inspect_characters(text: &str, findings: &mut Vec<Finding>) {
    if text.is_ascii() {
        return;
    }
    findings.extend(UNUSED.find_iter(text).filter_map(|run| {
        let first = CodePoint(run.as_str().chars().next()?);
        Some(INVALID_CHARACTER.at(run.range(), berg::unused_character(first)))
    }));
    findings.extend(text.grapheme_indices(true).filter_map(|(start, grapheme)| {
        let length = grapheme.chars().count();
        (length > LONGEST_GRAPHEME).then(|| {
            let cause = berg::long_character(length, LONGEST_GRAPHEME);
            LONG_CHARACTER.at(start..start + grapheme.len(), cause)
        })
    }));
}
