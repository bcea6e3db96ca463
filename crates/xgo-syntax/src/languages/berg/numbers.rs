//! Finds the cause of a malformed number.

use std::ops::Range;

use super::error::{
    BINARY_DIGITS, EMPTY_EXPONENT, FLOAT_IN_OTHER_BASE, LEADING_ZERO, MISSING_DIGITS, NO_LEADING_ZERO,
    NUMBER_STARTS_NAME, OCTAL_DIGITS, did_you_mean, shortened,
};
use crate::{
    diagnostics::Finding,
    messages::{Message, berg},
};

pub(super) fn explain(written: &str, at: Range<usize>) -> Finding {
    match written.as_bytes() {
        [b'.', ..] => NO_LEADING_ZERO.at(at, berg::no_leading_zero()).with_help(did_you_mean(&format!("0{written}"))),
        [b'0', b'x' | b'X', ..] => prefixed(written, at, 16),
        [b'0', b'o' | b'O', ..] => prefixed(written, at, 8),
        [b'0', b'b' | b'B', ..] => prefixed(written, at, 2),
        _ => decimal(written, at),
    }
}

/// Whether `finding` is an empty exponent whose sign ends at `offset`, as in `1e+`. The sign is parsed as an operator,
/// but its missing operand must not be reported as a second error.
pub(super) fn owns_sign_before(finding: &Finding, text: &str, offset: usize) -> bool {
    finding.code == EMPTY_EXPONENT.0 && matches!(text.get(finding.range.end..offset), Some("+" | "-"))
}

fn after_digits(text: &str, base: u32) -> Option<&str> {
    Some(text.trim_start_matches(|c: char| c.is_digit(base))).filter(|rest| rest.len() < text.len())
}

fn operator_between(written: &str, rest: &str) -> Message {
    let number = &written[..written.len() - rest.len()];
    berg::operator_between_help(&shortened(number), &shortened(rest))
}

fn starts_name(written: &str, rest: &str, at: Range<usize>) -> Finding {
    NUMBER_STARTS_NAME.at(at, berg::number_starts_name()).with_help(operator_between(written, rest))
}

fn prefixed(written: &str, at: Range<usize>, base: u32) -> Finding {
    let body = &written[2..];
    let rest = after_digits(body, base.max(10)).unwrap_or(body);
    let digits = &body[..body.len() - rest.len()];
    match (rest, digits.chars().find(|digit| !digit.is_digit(base))) {
        _ if rest.starts_with('.') => {
            let finding = FLOAT_IN_OTHER_BASE.at(at, berg::point_in_other_base(base as usize));
            let is_decimal = !digits.is_empty() && body.parse::<f64>().is_ok();
            if is_decimal {
                finding.with_help(did_you_mean(body))
            } else {
                finding.with_help(berg::point_in_other_base_help())
            }
        }
        ("", Some(digit)) => {
            let error = if base == 2 { BINARY_DIGITS } else { OCTAL_DIGITS };
            error.at(at, berg::digit_in_other_base(digit, base as usize))
        }
        ("", None) => {
            MISSING_DIGITS.at(at, berg::missing_digits(base as usize)).with_help(did_you_mean(&format!("{written}0")))
        }
        _ if digits.is_empty() => starts_name(written, &written[1..], at),
        ("i" | "I", None) => FLOAT_IN_OTHER_BASE
            .at(at, berg::imaginary_in_other_base(base as usize))
            .with_help(operator_between(written, rest)),
        _ => starts_name(written, rest, at),
    }
}

fn decimal(written: &str, at: Range<usize>) -> Finding {
    let rest = after_digits(written, 10).unwrap_or(written);
    let rest = rest.strip_prefix('.').and_then(|fraction| after_digits(fraction, 10)).unwrap_or(rest);
    match rest {
        "" => leading_zero(written, at),
        "e" | "E" => EMPTY_EXPONENT.at(at, berg::empty_exponent()).with_help(did_you_mean(&format!("{written}1"))),
        _ => {
            let power = rest.strip_prefix(['e', 'E']).map(|power| power.trim_start_matches(['+', '-']));
            starts_name(written, power.and_then(|power| after_digits(power, 10)).unwrap_or(rest), at)
        }
    }
}

fn leading_zero(written: &str, at: Range<usize>) -> Finding {
    let digits = Some(written.trim_start_matches('0')).filter(|digits| !digits.is_empty()).unwrap_or("0");
    let help = if digits.contains(['8', '9']) {
        did_you_mean(digits)
    } else {
        berg::leading_zero_help(&shortened(digits), &shortened(&format!("0o{digits}")))
    };
    LEADING_ZERO.at(at, berg::leading_zero()).with_help(help)
}
