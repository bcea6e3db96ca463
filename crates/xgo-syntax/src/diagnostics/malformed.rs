//! What can be wrong with a literal, in a beginner's words.

use crate::{
    messages::{Message, literals},
    text::printable,
};

/// The reason why the compiler would refuse a literal. Its `Display` text is the message that `check` prints.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names of the fields say enough")]
pub enum Malformed {
    /// As in `4__2`.
    MisplacedSeparator,
    /// As in `0x`.
    NoDigits { base: u32 },
    /// As in `0b12`.
    InvalidDigit { digit: char, base: u32 },
    /// As in `0b1.0`.
    PointInWrongBase { base: u32 },
    /// As in `1e`.
    EmptyExponent,
    /// As in `0b1e3`.
    DecimalExponent,
    /// As in `1p3`.
    BinaryExponent,
    /// As in `0x1.8`.
    HexFloatWithoutExponent,
    /// As in `''`.
    EmptyRune,
    /// As in `'ab'`.
    LongRune,
    /// As in `'a`.
    UnclosedRune,
    /// As in `"\k"`.
    UnknownEscape(char),
    /// The text ends in a backslash.
    LoneBackslash,
    /// As in `"\x1"`.
    ShortEscape { needed: usize, base: u32 },
    /// As in `"\400"`.
    OctalOver255,
    /// As in `"\uD800"`.
    SurrogateHalf,
    /// As in `"\U00110000"`.
    BeyondUnicode,
    /// As in `"a`.
    UnclosedString,
    /// As in `"${a"`.
    UnclosedInterpolation,
    /// As in `"${T{}}"`.
    BracesInInterpolation,
    /// As in `"${f(\"a\")}"`.
    EscapedQuoteInInterpolation,
    /// As in `"${a // b}"`.
    CommentInInterpolation,
    /// As in `"${a +}"`.
    BrokenInterpolation,
    /// As in `"$a ${b}"`.
    LoneDollar,
}

impl Malformed {
    /// The `code` that `check` reports.
    pub fn code(&self) -> &'static str {
        match self {
            Self::MisplacedSeparator => "misplaced-separator",
            Self::NoDigits { .. } => "no-digits",
            Self::InvalidDigit { .. } => "invalid-digit",
            Self::PointInWrongBase { .. } => "point-in-wrong-base",
            Self::EmptyExponent => "empty-exponent",
            Self::DecimalExponent | Self::BinaryExponent => "wrong-exponent",
            Self::HexFloatWithoutExponent => "missing-exponent",
            Self::EmptyRune => "empty-rune",
            Self::LongRune => "long-rune",
            Self::UnclosedRune => "unclosed-rune",
            Self::UnknownEscape(_) | Self::LoneBackslash => "unknown-escape",
            Self::ShortEscape { .. } => "short-escape",
            Self::OctalOver255 => "octal-over-255",
            Self::SurrogateHalf => "surrogate-half",
            Self::BeyondUnicode => "beyond-unicode",
            Self::UnclosedString => "unclosed-string",
            Self::UnclosedInterpolation => "unclosed-interpolation",
            Self::BracesInInterpolation
            | Self::EscapedQuoteInInterpolation
            | Self::CommentInInterpolation
            | Self::BrokenInterpolation => "invalid-interpolation",
            Self::LoneDollar => "lone-dollar",
        }
    }

    pub(crate) fn message(&self) -> Message {
        match *self {
            Self::MisplacedSeparator => literals::misplaced_separator(),
            Self::NoDigits { base } => literals::no_digits(base as usize),
            Self::InvalidDigit { digit, base } => literals::invalid_digit(digit, base as usize),
            Self::PointInWrongBase { base } => literals::point_in_wrong_base(base as usize),
            Self::EmptyExponent => literals::empty_exponent(),
            Self::DecimalExponent => literals::decimal_exponent(),
            Self::BinaryExponent => literals::binary_exponent(),
            Self::HexFloatWithoutExponent => literals::missing_exponent(),
            Self::EmptyRune => literals::empty_rune(),
            Self::LongRune => literals::long_rune(),
            Self::UnclosedRune => literals::unclosed_rune(),
            Self::UnknownEscape(letter) => literals::unknown_escape(&printable(&letter.to_string())),
            Self::LoneBackslash => literals::lone_backslash(),
            Self::ShortEscape { needed, base } => literals::short_escape(needed, base as usize),
            Self::OctalOver255 => literals::octal_over_255(),
            Self::SurrogateHalf => literals::surrogate_half(),
            Self::BeyondUnicode => literals::beyond_unicode(),
            Self::UnclosedString => literals::unclosed_string(),
            Self::UnclosedInterpolation => literals::unclosed_interpolation(),
            Self::BracesInInterpolation => literals::braces_in_interpolation(),
            Self::EscapedQuoteInInterpolation => literals::escaped_quote_in_interpolation(),
            Self::CommentInInterpolation => literals::comment_in_interpolation(),
            Self::BrokenInterpolation => literals::broken_interpolation(),
            Self::LoneDollar => literals::lone_dollar(),
        }
    }

    pub(crate) fn help(&self) -> Option<Message> {
        Some(match self {
            Self::MisplacedSeparator => literals::misplaced_separator_help(),
            Self::InvalidDigit { base: 8, .. } => literals::octal_digit_help(),
            Self::EmptyExponent => literals::empty_exponent_help(),
            Self::HexFloatWithoutExponent => literals::missing_exponent_help(),
            Self::EmptyRune | Self::LongRune => literals::single_quotes_help(),
            Self::UnknownEscape('\'' | '"') => literals::needless_backslash_help(),
            Self::UnknownEscape('$') => literals::dollar_help(),
            Self::UnknownEscape(_) | Self::LoneBackslash => literals::backslash_help(),
            Self::OctalOver255 => literals::octal_over_255_help(),
            Self::SurrogateHalf => literals::surrogate_half_help(),
            Self::UnclosedInterpolation
            | Self::CommentInInterpolation
            | Self::BrokenInterpolation
            | Self::LoneDollar => literals::dollar_help(),
            Self::BracesInInterpolation => literals::braces_in_interpolation_help(),
            Self::EscapedQuoteInInterpolation => literals::escaped_quote_in_interpolation_help(),
            _ => return None,
        })
    }
}
