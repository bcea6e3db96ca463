//! Splits a number into its pieces, and finds its error or its value.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Zero;

use super::values::{Error, MAX_DIGITS, MAX_EXPONENT, Value};
use crate::diagnostics::Malformed;

/// The pieces of a number as they are written. The number may be malformed.
struct Pieces<'text> {
    /// The base that `0x`, `0o` or `0b` sets.
    prefix: Option<u32>,
    whole: &'text str,
    fraction: Option<&'text str>,
    /// `e` or `p`, and the sign and digits after it.
    exponent: Option<(char, &'text str)>,
    suffix: &'text str,
}

fn split_digits(text: &str, base: u32) -> (&str, &str) {
    text.split_at(text.find(|c: char| c != '_' && !c.is_digit(base.max(10))).unwrap_or(text.len()))
}

fn digits(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(char::is_ascii_hexdigit)
}

/// The offset of the first `_` that is not between two digits. After a prefix such as `0x`, one `may_lead`.
fn misplaced_separator(digits: &str, may_lead: bool) -> Option<usize> {
    if digits.starts_with('_') && !may_lead {
        return Some(0);
    }
    match digits.find("__") {
        Some(offset) => Some(offset + 1),
        None => digits.strip_suffix('_').map(str::len),
    }
}

impl<'text> Pieces<'text> {
    fn of(text: &'text str) -> Self {
        let prefix = match text.as_bytes() {
            [b'0', b'x' | b'X', ..] => Some(16),
            [b'0', b'o' | b'O', ..] => Some(8),
            [b'0', b'b' | b'B', ..] => Some(2),
            _ => None,
        };
        let base = prefix.unwrap_or(10);
        let (whole, mut rest) = split_digits(&text[if prefix.is_some() { 2 } else { 0 }..], base);
        let fraction = rest.strip_prefix('.').map(|after_point| {
            let fraction;
            (fraction, rest) = split_digits(after_point, base);
            fraction
        });
        let letter = rest.chars().next().map(|c| c.to_ascii_lowercase()).filter(|c| matches!(c, 'e' | 'p'));
        let exponent = letter.map(|letter| {
            let signed = &rest[1..];
            rest = split_digits(signed.strip_prefix(['+', '-']).unwrap_or(signed), 10).1;
            (letter, &signed[..signed.len() - rest.len()])
        });
        Self { prefix, whole, fraction, exponent, suffix: rest }
    }

    fn is_float(&self) -> bool {
        self.fraction.is_some() || self.exponent.is_some()
    }

    /// A leading zero means octal only in an integer: `0123i`, `0123r` and `0123.` are all decimal.
    fn base(&self) -> u32 {
        let octal = self.whole.starts_with('0') && !self.is_float() && !matches!(self.suffix, "i" | "r");
        self.prefix.unwrap_or(if octal { 8 } else { 10 })
    }

    /// Returns the leftmost error.
    fn fault(&self) -> Option<Malformed> {
        self.fault_in_whole().or_else(|| self.fault_in_fraction()).or_else(|| self.fault_after_digits())
    }

    fn fault_in_whole(&self) -> Option<Malformed> {
        let base = self.base();
        let separator = misplaced_separator(self.whole, self.prefix.is_some());
        let bad_digit = self.whole.char_indices().find(|&(_, digit)| digit != '_' && !digit.is_digit(base));
        // Like the compiler, it checks the digits only in an integer.
        if let Some((offset, digit)) = bad_digit
            && !self.is_float()
            && separator.is_none_or(|separator| offset < separator)
        {
            return Some(Malformed::InvalidDigit { digit, base });
        }
        separator.map(|_| Malformed::MisplacedSeparator)
    }

    fn fault_in_fraction(&self) -> Option<Malformed> {
        let (fraction, base) = (self.fraction?, self.base());
        if base < 10 {
            return Some(Malformed::PointInWrongBase { base });
        }
        misplaced_separator(fraction, false).map(|_| Malformed::MisplacedSeparator)
    }

    fn fault_after_digits(&self) -> Option<Malformed> {
        let base = self.base();
        let has_digits = digits(self.whole).chain(digits(self.fraction.unwrap_or(""))).next().is_some();
        match self.exponent {
            Some(('e', _)) if base != 10 => Some(Malformed::DecimalExponent),
            Some(('p', _)) if base != 16 => Some(Malformed::BinaryExponent),
            _ if !has_digits => Some(Malformed::NoDigits { base }),
            Some((_, power)) if misplaced_separator(power.trim_start_matches(['+', '-']), false).is_some() => {
                Some(Malformed::MisplacedSeparator)
            }
            Some((_, power)) if digits(power).next().is_none() => Some(Malformed::EmptyExponent),
            None if base == 16 && self.is_float() => Some(Malformed::HexFloatWithoutExponent),
            _ => None,
        }
    }

    fn magnitude(&self) -> Result<BigRational, Error> {
        let (base, fraction) = (self.base(), self.fraction.unwrap_or(""));
        let all_digits: String = digits(self.whole).chain(digits(fraction)).take(MAX_DIGITS + 1).collect();
        if all_digits.len() > MAX_DIGITS {
            return Err(Error::TooManyDigits);
        }
        let mantissa = BigInt::parse_bytes(all_digits.as_bytes(), base).ok_or(Malformed::NoDigits { base })?;
        if mantissa.is_zero() {
            return Ok(BigRational::zero());
        }
        let exponent: i64 = (self.exponent.map_or("0", |(_, power)| power).replace('_', "").parse().ok())
            .filter(|exponent: &i64| exponent.unsigned_abs() <= MAX_EXPONENT.into())
            .ok_or(Error::ExponentTooLarge)?;
        let (radix, powers_in_digit) = if base == 16 { (2, 4) } else { (10, 1) };
        let power = exponent - powers_in_digit * digits(fraction).count() as i64;
        let scale = BigInt::from(radix).pow(power.unsigned_abs() as u32);
        if power >= 0 {
            return Ok((mantissa * scale).into());
        }
        // Do one step of Euclid's algorithm first: the library's gcd is slow on numbers of very different sizes.
        let common = mantissa.gcd(&(&scale % &mantissa));
        Ok(BigRational::new_raw(mantissa / &common, scale / common))
    }
}

pub(crate) fn fault(text: &str) -> Option<Malformed> {
    Pieces::of(text).fault()
}

pub(super) fn value(text: &str) -> Result<Value<'static>, Error> {
    let pieces = Pieces::of(text);
    if let Some(fault) = pieces.fault() {
        return Err(fault.into());
    }
    let number = pieces.magnitude()?;
    Ok(match pieces.suffix {
        "" if pieces.is_float() => Value::Float(number),
        "" => Value::Integer(number.to_integer()),
        "i" => Value::Imaginary(number),
        "r" => Value::Rational(number),
        unit => Value::Unit { number, unit: unit.into() },
    })
}
