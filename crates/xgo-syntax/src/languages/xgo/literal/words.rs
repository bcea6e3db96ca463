//! Writes the value of a literal for people to read.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Pow;

use super::values::Value;

/// A value that needs more digits than this is not shown.
const MOST_DIGITS: usize = 400;

/// Every literal's denominator divides a power of ten, so its decimal form is exact.
fn decimal(number: &BigRational) -> Option<String> {
    // A decimal digit needs fewer than four bits.
    if number.numer().bits().max(number.denom().bits()) >= 4 * MOST_DIGITS as u64 {
        return None;
    }
    let scaled = |places: usize| number * BigInt::from(10).pow(places);
    let places = (0..MOST_DIGITS).find(|&places| scaled(places).is_integer())?;
    let digits = format!("{:0>width$}", scaled(places).to_integer().to_string(), width = places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    Some(if places == 0 { digits } else { format!("{whole}.{fraction}") })
}

fn number(number: &BigRational, unit: &str) -> Option<String> {
    let decimal = decimal(number)?;
    Some(if number.is_integer() { format!("{decimal}{unit}") } else { format!("{decimal}{unit} = {number}{unit}") })
}

/// Returns `None` for a string, whose value is what it shows.
pub(crate) fn exact_text(value: &Value<'_>) -> Option<String> {
    match value {
        Value::Integer(integer) => decimal(&integer.clone().into()),
        Value::Float(value) | Value::Rational(value) => number(value, ""),
        Value::Imaginary(value) => number(value, " i"),
        Value::Unit { number: value, unit } => number(value, &format!(" {unit}")),
        Value::Rune(rune) => Some(format!("{rune:?} = {0} = U+{0:04X}", u32::from(*rune))),
        _ => None,
    }
}
