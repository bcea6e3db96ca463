//! Finds the cause of a malformed escape.

use std::ops::Range;

use super::error::{
    EMPTY_ESCAPE, ESCAPE_OUT_OF_RANGE, STRAY_IN_ESCAPE, UNSUPPORTED_ESCAPE, UNTERMINATED_ESCAPE, did_you_mean,
    shortened,
};
use crate::{diagnostics::Finding, messages::berg};

/// A suggestion repeats the whole string only if the string has at most this many bytes.
const LONGEST_CONTEXT: usize = 60;

/// `at` is an `invalid_escape` in the string literal at `string`.
pub(super) fn explain(text: &str, at: Range<usize>, string: Range<usize>) -> Finding {
    let written = &text[at.clone()];
    let context = if string.len() <= LONGEST_CONTEXT { string } else { at.clone() };
    let (before, after) = (&text[context.start..at.start], &text[at.end..context.end]);
    let suggest = |mended: String| did_you_mean(&format!("{before}{mended}{after}"));

    let Some(body) = written[1..].strip_prefix(['u', 'U']) else {
        let finding = UNSUPPORTED_ESCAPE.at(at, berg::unsupported_escape(&shortened(written)));
        return finding.with_help(did_you_mean(&format!("\\{written}")));
    };
    let digits = match body.strip_prefix('{').map(|block| block.strip_suffix('}')) {
        Some(None) => {
            return UNTERMINATED_ESCAPE.at(at, berg::unterminated_escape()).with_help(suggest(format!("{written}}}")));
        }
        Some(Some(block)) => block,
        None => body,
    };
    if let Some((offset, stray)) = digits.char_indices().find(|&(_, c)| !c.is_ascii_hexdigit() && c != ' ') {
        let start = at.start + r"\u{".len() + offset;
        return STRAY_IN_ESCAPE.at(start..start + stray.len_utf8(), berg::stray_in_escape(stray));
    }
    if digits.trim().is_empty() {
        let cause = berg::empty_escape(&shortened(written));
        return EMPTY_ESCAPE.at(at, cause).with_help(berg::empty_escape_help());
    }
    let finding = ESCAPE_OUT_OF_RANGE.at(at, berg::escape_out_of_range());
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
