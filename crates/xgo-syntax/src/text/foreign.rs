//! Recognises a file that is not UTF-8 as a whole, so that it gets one error and not one for each line.

use crate::messages::{Message, input};

/// A few bad bytes are more likely damage in a UTF-8 file, and are reported one by one.
const FEW: usize = 8;

#[derive(Clone, Copy)]
pub(crate) enum Foreign {
    Binary,
    Chinese,
    Other,
}

impl Foreign {
    pub(crate) fn message(self) -> Message {
        match self {
            Self::Binary => input::not_text(),
            Self::Chinese => input::probably_gbk(),
            Self::Other => input::other_encoding(),
        }
    }

    /// `bytes` must have a NUL byte or invalid UTF-8.
    pub(crate) fn detect(bytes: &[u8]) -> Option<Self> {
        let controls = bytes.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace()).count();
        if controls > FEW.max(bytes.len() / 100) {
            return Some(Self::Binary);
        }
        let (mut invalid, mut valid) = (0, 0);
        for chunk in bytes.utf8_chunks() {
            invalid += chunk.invalid().len();
            // Pairs of bytes in other encodings often look like the letters of UTF-8 that have two bytes.
            valid += chunk.valid().chars().filter(|character| character.len_utf8() > 2).count();
        }
        if invalid <= valid {
            None
        } else if is_simplified_chinese(bytes) {
            Some(Self::Chinese)
        } else {
            (invalid > FEW).then_some(Self::Other)
        }
    }
}

/// Whether `bytes` has the form of GB18030, with most characters from the everyday part, which is GB2312.
fn is_simplified_chinese(mut bytes: &[u8]) -> bool {
    let (mut everyday, mut rare) = (0, 0);
    loop {
        bytes = match bytes {
            [] => return everyday > 3 * rare,
            [..=0x7F, rest @ ..] => rest,
            [0xA1..=0xA3 | 0xB0..=0xD7, 0xA1..=0xFE, rest @ ..] => {
                everyday += 1;
                rest
            }
            [0x81..=0xFE, b'0'..=b'9', 0x81..=0xFE, b'0'..=b'9', rest @ ..]
            | [0x81..=0xFE, 0x40..=0x7E | 0x80..=0xFE, rest @ ..] => {
                rare += 1;
                rest
            }
            _ => return false,
        }
    }
}
