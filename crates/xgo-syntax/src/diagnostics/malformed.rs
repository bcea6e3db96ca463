//! What can be wrong with a literal, in a beginner's words.

/// The reason why the compiler would refuse a literal. Its `Display` text is the message that `check` prints.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is the documentation")]
pub enum Malformed {
    #[error("`_` must separate digits")]
    MisplacedSeparator,
    #[error("{} number has no digits", base_name(*.base))]
    NoDigits { base: u32 },
    #[error("invalid digit `{digit}` in {} number", base_name(*.base))]
    InvalidDigit { digit: char, base: u32 },
    #[error("{} number cannot have a point", base_name(*.base))]
    PointInWrongBase { base: u32 },
    #[error("exponent has no digits")]
    EmptyExponent,
    #[error("`e` exponent needs a decimal number")]
    DecimalExponent,
    #[error("`p` exponent needs a hexadecimal number")]
    BinaryExponent,
    #[error("hexadecimal number with a point needs a `p` exponent")]
    HexFloatWithoutExponent,
    #[error("empty rune")]
    EmptyRune,
    #[error("too many characters in rune")]
    LongRune,
    #[error("rune is not closed: missing `'`")]
    UnclosedRune,
    #[error("unknown escape `\\{}`", crate::text::printable(&.0.to_string()))]
    UnknownEscape(char),
    #[error("nothing follows this backslash")]
    LoneBackslash,
    #[error("too few {} digits: this escape needs {needed}", base_name(*.base))]
    ShortEscape { needed: usize, base: u32 },
    #[error("octal escape over 255")]
    OctalOver255,
    #[error("escape is a surrogate half, which is not a character")]
    SurrogateHalf,
    #[error("invalid Unicode code point: the last one is 10FFFF")]
    BeyondUnicode,
    #[error("string is not closed")]
    UnclosedString,
    #[error("`${{` is not closed: missing `}}`")]
    UnclosedInterpolation,
    #[error("`${{...}}` cannot contain braces")]
    BracesInInterpolation,
    #[error("`${{...}}` cannot contain `\\\"`")]
    EscapedQuoteInInterpolation,
    #[error("a comment in `${{...}}` hides the closing `}}`")]
    CommentInInterpolation,
    #[error("`${{...}}` must contain one expression")]
    BrokenInterpolation,
    #[error("lone `$` in a string that also has `${{` or `$$`")]
    LoneDollar,
}

fn base_name(base: u32) -> &'static str {
    match base {
        2 => "binary",
        8 => "octal",
        16 => "hexadecimal",
        _ => "decimal",
    }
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

    pub(crate) fn help(&self) -> Option<&'static str> {
        Some(match self {
            Self::MisplacedSeparator => "put one `_` between two digits, as in `1_000`",
            Self::InvalidDigit { base: 8, .. } => "a number that starts with `0` is octal, with the digits 0 to 7",
            Self::EmptyExponent => "write the power after the letter, as in `1e3`",
            Self::HexFloatWithoutExponent => "add `p0`",
            Self::EmptyRune | Self::LongRune => "single quotes are for one character; use double quotes for text",
            Self::UnknownEscape('\'' | '"') => "this quote needs no backslash here",
            Self::UnknownEscape('$') => "write `$$` for a dollar sign",
            Self::UnknownEscape(_) | Self::LoneBackslash => "write `\\\\` for a backslash",
            Self::OctalOver255 => "the largest is `\\377`",
            Self::SurrogateHalf => "write the whole character, or `\\U` and its eight digits",
            Self::UnclosedInterpolation
            | Self::CommentInInterpolation
            | Self::BrokenInterpolation
            | Self::LoneDollar => "write `$$` for a dollar sign",
            Self::BracesInInterpolation => "give the value a name first, and put the name here",
            Self::EscapedQuoteInInterpolation => "use backquotes for a string inside `${...}`",
            _ => return None,
        })
    }
}
