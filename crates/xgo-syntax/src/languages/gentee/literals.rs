//! Names the causes of malformed numbers, chars and escapes.

use std::ops::Range;

use crate::{
    diagnostics::{Finding, Malformed, escape},
    messages::gentee,
};

/// The digits of a number, and their base.
fn digits(written: &str) -> (&str, u32) {
    match written.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&written[2..], 16),
        [b'0', b'0'..=b'9', ..] => (&written[1..], 8),
        _ => (written, 10),
    }
}

pub(super) fn out_of_range(kind: &str, written: &str, at: Range<usize>) -> Option<Finding> {
    let (digits, base) = digits(written);
    let (fits, name) = match kind {
        "int_literal" => (i64::from_str_radix(digits, base).is_ok(), "int"),
        _ => (written.parse().is_ok_and(f64::is_finite), "float"),
    };
    (!fits).then(|| Finding::new("out-of-range", at, gentee::out_of_range(name)))
}

pub(super) fn number(written: &str, at: Range<usize>) -> Option<Finding> {
    let (digits, base) = digits(written);
    let mut rest = digits.trim_start_matches(|c: char| c.is_digit(base));
    if base == 10 {
        rest =
            rest.strip_prefix('.').map_or(rest, |fraction| fraction.trim_start_matches(|c: char| c.is_ascii_digit()));
        if let Some(power) = rest.strip_prefix(['e', 'E']).map(|power| power.trim_start_matches(['+', '-'])) {
            rest = power.trim_start_matches(|c: char| c.is_ascii_digit());
            if rest == power {
                return Some(Finding::malformed(Malformed::EmptyExponent, at));
            }
        }
    }
    Some(match rest.chars().next() {
        None if base == 16 => Finding::malformed(Malformed::NoDigits { base }, at),
        None => Finding::new("wrong-exponent", at, gentee::exponent_after_zero())
            .with_help(gentee::exponent_after_zero_help()),
        Some('_') => Finding::new("misplaced-separator", at, gentee::separator_in_number()),
        Some('.') => Finding::malformed(Malformed::PointInWrongBase { base }, at),
        Some(digit) => Finding::malformed(Malformed::InvalidDigit { digit, base }, at),
    })
}

pub(super) fn bad_escape(cause: Malformed, at: Range<usize>) -> Finding {
    match cause {
        // XGo's advice to write `$$` does not apply to Gentee.
        Malformed::UnknownEscape('$') => Finding::caused_by(cause, at).with_help(gentee::escaped_dollar_help()),
        _ => Finding::malformed(cause, at),
    }
}

pub(super) fn character(written: &str, at: Range<usize>) -> Finding {
    if written == "'\"'" {
        return Finding::new("unescaped-quote", at, gentee::unescaped_quote())
            .with_help(gentee::unescaped_quote_help());
    }
    let (mut rest, mut length) = (&written[1..], 0);
    while let Some(next) = rest.chars().next().filter(|&next| next != '\'') {
        rest = match next {
            '\\' if rest.starts_with("\\\"") => &rest[2..],
            '\\' => match escape::read(rest, '\'') {
                Ok((_, rest)) => rest,
                Err(cause) => return bad_escape(cause, at),
            },
            _ => &rest[next.len_utf8()..],
        };
        length += 1;
    }
    if rest.is_empty() { Finding::unclosed_char(at) } else { Finding::char_of_length(length, at) }
}
