//! Finds the cause of a malformed escape.

use std::ops::Range;

use super::error::{
    EMPTY_ESCAPE, ESCAPE_OUT_OF_RANGE, STRAY_IN_ESCAPE, UNSUPPORTED_ESCAPE, UNTERMINATED_ESCAPE, did_you_mean, quote,
};
use crate::diagnostics::Finding;

/// A suggestion repeats the whole string only if the string has at most this many bytes.
const LONGEST_CONTEXT: usize = 60;

/// `at` is an `invalid_escape` in the string literal at `string`.
pub(super) fn explain(text: &str, at: Range<usize>, string: Range<usize>) -> Finding {
    let written = &text[at.clone()];
    let context = if string.len() <= LONGEST_CONTEXT { string } else { at.clone() };
    let (before, after) = (&text[context.start..at.start], &text[at.end..context.end]);
    let suggest = |mended: String| did_you_mean(&format!("{before}{mended}{after}"));

    let Some(body) = written[1..].strip_prefix(['u', 'U']) else {
        let finding = UNSUPPORTED_ESCAPE.at(at, format!("{} is not a valid escape", quote(written)));
        return finding.with_help(did_you_mean(&format!("\\{written}")));
    };
    let digits = match body.strip_prefix('{').map(|block| block.strip_suffix('}')) {
        Some(None) => {
            return UNTERMINATED_ESCAPE.at(at, "`}` is missing").with_help(suggest(format!("{written}}}")));
        }
        Some(Some(block)) => block,
        None => body,
    };
    if let Some((offset, stray)) = digits.char_indices().find(|&(_, c)| !c.is_ascii_hexdigit() && c != ' ') {
        let start = at.start + r"\u{".len() + offset;
        return STRAY_IN_ESCAPE.at(start..start + stray.len_utf8(), format!("`{stray}` is not a hexadecimal digit"));
    }
    if digits.trim().is_empty() {
        let cause = format!("{} has no hexadecimal digits", quote(written));
        return EMPTY_ESCAPE.at(at, cause).with_help("write it as in `\\uE9` or `\\u{E9}`");
    }
    let finding = ESCAPE_OUT_OF_RANGE.at(at, "a character is at most U+10FFFF, and not from U+D800 to U+DFFF");
    // Without braces, letters after the escape may have been read as more digits.
    match longest_scalar(body) {
        Some((scalar, rest)) => finding.with_help(suggest(format!("\\u{{{scalar}}}{rest}"))),
        None => finding,
    }
}

fn longest_scalar(digits: &str) -> Option<(&str, &str)> {
    let is_scalar = |digits| u32::from_str_radix(digits, 16).is_ok_and(|value| char::from_u32(value).is_some());
    (1..=6).rev().filter_map(|length| digits.split_at_checked(length)).find(|&(scalar, _)| is_scalar(scalar))
}
