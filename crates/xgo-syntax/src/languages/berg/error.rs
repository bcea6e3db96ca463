//! Berg's errors by name.

use std::ops::Range;

use crate::{
    diagnostics::Finding,
    messages::{Message, berg},
};

/// A message quotes at most this many characters of the user's text.
const LONGEST_QUOTE: usize = 80;

/// The code and the name of an error.
#[derive(Clone, Copy)]
pub(super) struct Error(pub(super) &'static str, fn() -> Message);

impl Error {
    /// The name is in the message too, since the one-line form of an error has no code.
    pub(super) fn at(self, range: Range<usize>, cause: Message) -> Finding {
        let Self(code, name) = self;
        Finding::new(code, range, berg::named_error(name(), cause))
    }
}

pub(super) fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text.into(),
    }
}

pub(super) fn did_you_mean(text: &str) -> Message {
    berg::did_you_mean(&shortened(text))
}

pub(super) const MISSING_PARAMETER: Error = Error("missing-parameter", berg::missing_parameter_name);
pub(super) const UNRECOGNIZED: Error = Error("unrecognized-unicode-characters", berg::unrecognized_name);

pub(super) const INCONSISTENT_SPACE: Error = Error("inconsistent-space", berg::inconsistent_space_name);
pub(super) const MULTIPLE_UNDENT: Error = Error("multiple-undent", berg::multiple_undent_name);
pub(super) const UNDENTED_CONTINUATION: Error = Error("undented-continuation", berg::undented_continuation_name);
pub(super) const MISALIGNED_INDENT: Error = Error("misaligned-indent", berg::misaligned_indent_name);
pub(super) const AMBIGUOUS_CONTINUATION: Error = Error("ambiguous-continuation", berg::ambiguous_continuation_name);
pub(super) const REDUNDANT_BRACES: Error = Error("redundant-braces", berg::redundant_braces_name);
pub(super) const REDUNDANT_SEMICOLON: Error = Error("redundant-semicolon", berg::redundant_semicolon_name);

pub(super) const NUMBER_STARTS_NAME: Error = Error("identifier-starting-with-number", berg::number_starts_name_name);
pub(super) const NOT_NORMALIZED: Error = Error("non-normalized-identifier", berg::not_normalized_name);
pub(super) const UNSUPPORTED_SCRIPT: Error =
    Error("identifier-in-unsupported-unicode-script", berg::unsupported_script_name);

pub(super) const LEADING_ZERO: Error = Error("integer-with-leading-zero", berg::leading_zero_name);
pub(super) const BINARY_DIGITS: Error = Error("binary-literal-with-decimal-digits", berg::binary_digits_name);
pub(super) const OCTAL_DIGITS: Error = Error("octal-literal-with-decimal-digits", berg::octal_digits_name);
pub(super) const EMPTY_EXPONENT: Error = Error("float-literal-with-empty-exponent", berg::empty_exponent_name);
pub(super) const NO_LEADING_ZERO: Error =
    Error("floating-point-number-without-leading-zero", berg::no_leading_zero_name);
pub(super) const FLOAT_IN_OTHER_BASE: Error =
    Error("floating-point-hexadecimal-binary-or-octal-number", berg::float_in_other_base_name);
pub(super) const MISSING_DIGITS: Error =
    Error("missing-digits-in-hexadecimal-binary-or-octal-number", berg::missing_digits_name);

pub(super) const UNSUPPORTED_ENCODING: Error = Error("unsupported-encoding", berg::unsupported_encoding_name);
pub(super) const INVALID_CHARACTER: Error = Error("invalid-unicode-character", berg::invalid_character_name);
pub(super) const LONG_CHARACTER: Error = Error("ridiculously-long-unicode-character", berg::long_character_name);

pub(super) const UNTERMINATED_STRING: Error = Error("unterminated-string-literal", berg::unterminated_string_name);
pub(super) const UNSUPPORTED_ESCAPE: Error =
    Error("unsupported-string-escape-character", berg::unsupported_escape_name);
pub(super) const EMPTY_ESCAPE: Error = Error("missing-unicode-character-in-unicode-escape", berg::empty_escape_name);
pub(super) const STRAY_IN_ESCAPE: Error =
    Error("unrecognized-character-in-unicode-escape-block", berg::stray_in_escape_name);
pub(super) const ESCAPE_OUT_OF_RANGE: Error =
    Error("out-of-range-unicode-character-in-unicode-escape", berg::escape_out_of_range_name);
pub(super) const UNTERMINATED_ESCAPE: Error =
    Error("unterminated-unicode-escape-block", berg::unterminated_escape_name);
pub(super) const UNTERMINATED_INTERPOLATION: Error =
    Error("unterminated-interpolated-expression", berg::unterminated_interpolation_name);
pub(super) const MULTILINE_INTERPOLATION: Error =
    Error("multiline-expression-in-string", berg::multiline_interpolation_name);

// The specification has no name for these.
pub(super) const UNCLOSED_BRACKET: Error = Error("unclosed-bracket", berg::unclosed_bracket_name);
pub(super) const UNOPENED_BRACKET: Error = Error("unopened-bracket", berg::unopened_bracket_name);
pub(super) const TOO_DEEP: Error = Error("nesting-too-deep", berg::too_deep_name);
