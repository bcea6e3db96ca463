//! Decodes the bytes of a file.

use std::ops::Range;

use super::{error::Error, foreign::Foreign, position::Position};
use crate::messages::{Locale, Message, input};

/// Decodes UTF-8, or UTF-16 that has a byte-order mark. The mark is dropped.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    decode_in(bytes, Locale::English)
}

/// Like [`decode`], but the cause in an [`Error::Encoding`] is in the words of `locale`.
pub fn decode_in(bytes: &[u8], locale: Locale) -> Result<String, Error> {
    let refuse = |cause: Message, before: &str| Error::Encoding {
        cause: cause.word(locale),
        position: Position::at_end_of(before),
    };
    let converted = match WideEncoding::detect(bytes) {
        None => None,
        Some(WideEncoding::Utf16(unit)) => {
            let (pairs, odd_byte) = bytes[2..].as_chunks();
            let mut text = String::new();
            for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
                text.push(character.map_err(|_| refuse(input::utf16_surrogate_half(), &text))?);
            }
            if !odd_byte.is_empty() {
                return Err(refuse(input::utf16_cut_short(), &text));
            }
            Some(text)
        }
        Some(WideEncoding::UnmarkedUtf16) => return Err(refuse(input::saved_as_unmarked_utf16(), "")),
        Some(WideEncoding::Utf32) => return Err(refuse(input::saved_as_utf32(), "")),
    };
    let utf8 = converted.as_ref().map_or_else(|| without_bom(bytes), String::as_bytes);
    let Some(bad) = bad_bytes(utf8).next() else { return Ok(String::from_utf8_lossy(utf8).into_owned()) };
    let cause = Foreign::detect(utf8).map_or_else(|| describe_bad_byte(utf8[bad.start]), Foreign::message);
    Err(refuse(cause, &String::from_utf8_lossy(&utf8[..bad.start])))
}

pub(crate) fn without_bom(bytes: &[u8]) -> &[u8] {
    bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes)
}

/// Finds each NUL byte and each sequence that is not UTF-8, in order.
pub(crate) fn bad_bytes(bytes: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    bytes.utf8_chunks().flat_map(move |chunk| {
        let start = end;
        end += chunk.valid().len() + chunk.invalid().len();
        let nuls = chunk.valid().match_indices('\0').map(move |(offset, _)| start + offset..start + offset + 1);
        nuls.chain(Some(end - chunk.invalid().len()..end).filter(|invalid| !invalid.is_empty()))
    })
}

pub(crate) fn describe_bad_byte(byte: u8) -> Message {
    if byte == 0 { input::nul_byte() } else { input::invalid_utf8(&format!("0x{byte:02X}")) }
}

/// An encoding with several bytes for each letter.
#[derive(Clone, Copy)]
pub(crate) enum WideEncoding {
    Utf16(fn([u8; 2]) -> u16),
    UnmarkedUtf16,
    Utf32,
}

impl WideEncoding {
    pub(crate) fn detect(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Some(Self::Utf32),
            [0xFF, 0xFE, ..] => Some(Self::Utf16(u16::from_le_bytes)),
            [0xFE, 0xFF, ..] => Some(Self::Utf16(u16::from_be_bytes)),
            [1..=127, 0, 1..=127, 0, ..] | [0, 1..=127, 0, 1..=127, ..] => Some(Self::UnmarkedUtf16),
            _ => None,
        }
    }
}
