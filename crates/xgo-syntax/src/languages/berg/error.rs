//! Berg's errors by name.

use std::{fmt::Display, ops::Range};

use crate::diagnostics::Finding;

/// A message quotes at most this many characters of the user's text.
const LONGEST_QUOTE: usize = 80;

/// The code and the name of an error.
#[derive(Clone, Copy)]
pub(super) struct Error(pub(super) &'static str, &'static str);

impl Error {
    /// The name is in the message too, since the one-line form of an error has no code.
    pub(super) fn at(self, range: Range<usize>, cause: impl Display) -> Finding {
        Finding::new(self.0, range, format!("{}: {cause}", self.1))
    }
}

pub(super) fn quote(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((cut, _)) => format!("`{}...`", &text[..cut]),
        None => format!("`{text}`"),
    }
}

pub(super) fn did_you_mean(text: &str) -> String {
    format!("did you mean {}?", quote(text))
}

pub(super) fn code_point(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}

pub(super) const MISSING_PARAMETER: Error = Error("missing-parameter", "Missing Parameter");
pub(super) const UNRECOGNIZED: Error = Error("unrecognized-unicode-characters", "Unrecognized Unicode Characters");

pub(super) const INCONSISTENT_SPACE: Error = Error("inconsistent-space", "Inconsistent Space Error");
pub(super) const MULTIPLE_UNDENT: Error = Error("multiple-undent", "Multiple Undent Error");
pub(super) const UNDENTED_CONTINUATION: Error = Error("undented-continuation", "Undented Continuation Error");
pub(super) const MISALIGNED_INDENT: Error = Error("misaligned-indent", "Misaligned Indent Error");
pub(super) const AMBIGUOUS_CONTINUATION: Error = Error("ambiguous-continuation", "Ambiguous Continuation Error");
pub(super) const REDUNDANT_BRACES: Error = Error("redundant-braces", "Redundant Braces");
pub(super) const REDUNDANT_SEMICOLON: Error = Error("redundant-semicolon", "Redundant Semicolon");

pub(super) const NUMBER_STARTS_NAME: Error =
    Error("identifier-starting-with-number", "Identifier Starting With Number");
pub(super) const NOT_NORMALIZED: Error = Error("non-normalized-identifier", "Non-Normalized Identifier");
pub(super) const UNSUPPORTED_SCRIPT: Error =
    Error("identifier-in-unsupported-unicode-script", "Identifier In Unsupported Unicode Script");

pub(super) const LEADING_ZERO: Error = Error("integer-with-leading-zero", "Integer With Leading Zero");
pub(super) const BINARY_DIGITS: Error =
    Error("binary-literal-with-decimal-digits", "Binary Literal With Decimal Digits");
pub(super) const OCTAL_DIGITS: Error = Error("octal-literal-with-decimal-digits", "Octal Literal With Decimal Digits");
pub(super) const EMPTY_EXPONENT: Error =
    Error("float-literal-with-empty-exponent", "Float Literal With Empty Exponent");
pub(super) const NO_LEADING_ZERO: Error =
    Error("floating-point-number-without-leading-zero", "Floating Point Number Without Leading Zero");
pub(super) const FLOAT_IN_OTHER_BASE: Error =
    Error("floating-point-hexadecimal-binary-or-octal-number", "Floating Point Hexadecimal, Binary Or Octal Number");
pub(super) const MISSING_DIGITS: Error = Error(
    "missing-digits-in-hexadecimal-binary-or-octal-number",
    "Missing Digits In Hexadecimal, Binary Or Octal Number",
);

pub(super) const UNSUPPORTED_ENCODING: Error = Error("unsupported-encoding", "Unsupported Encoding");
pub(super) const INVALID_CHARACTER: Error = Error("invalid-unicode-character", "Invalid Unicode Character");
pub(super) const LONG_CHARACTER: Error =
    Error("ridiculously-long-unicode-character", "Ridiculously Long Unicode Character");

pub(super) const UNTERMINATED_STRING: Error = Error("unterminated-string-literal", "Unterminated String Literal");
pub(super) const UNSUPPORTED_ESCAPE: Error =
    Error("unsupported-string-escape-character", "Unsupported String Escape Character");
pub(super) const EMPTY_ESCAPE: Error =
    Error("missing-unicode-character-in-unicode-escape", "Missing Unicode Character In Unicode Escape");
pub(super) const STRAY_IN_ESCAPE: Error =
    Error("unrecognized-character-in-unicode-escape-block", "Unrecognized Character In Unicode Escape Block");
pub(super) const ESCAPE_OUT_OF_RANGE: Error =
    Error("out-of-range-unicode-character-in-unicode-escape", "Out-Of-Range Unicode Character In Unicode Escape");
pub(super) const UNTERMINATED_ESCAPE: Error =
    Error("unterminated-unicode-escape-block", "Unterminated Unicode Escape Block");
pub(super) const UNTERMINATED_INTERPOLATION: Error =
    Error("unterminated-interpolated-expression", "Unterminated Interpolated Expression");
pub(super) const MULTILINE_INTERPOLATION: Error =
    Error("multiline-expression-in-string", "Multiline Expression In String");

// The specification has no name for these.
pub(super) const UNCLOSED_BRACKET: Error = Error("unclosed-bracket", "Unclosed Bracket");
pub(super) const UNOPENED_BRACKET: Error = Error("unopened-bracket", "Unopened Bracket");
pub(super) const TOO_DEEP: Error = Error("nesting-too-deep", "Nesting Too Deep");
