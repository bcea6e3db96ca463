//! What can be wrong with a number, a rune or a string.

use super::message::LineAt;

messages! {
    "literals":

    // Numbers
    misplaced_separator();
    misplaced_separator_help();
    no_digits(base: usize);
    invalid_digit(digit: char, base: usize);
    octal_digit_help();
    point_in_wrong_base(base: usize);
    empty_exponent();
    empty_exponent_help();
    decimal_exponent();
    binary_exponent();
    missing_exponent();
    missing_exponent_help();

    // Runes, which some languages call chars
    empty_rune();
    long_rune();
    unclosed_rune();
    #[cfg(any(feature = "gentee", feature = "stack_lang"))]
    empty_char();
    #[cfg(any(feature = "gentee", feature = "stack_lang"))]
    long_char();
    #[cfg(any(feature = "gentee", feature = "stack_lang"))]
    unclosed_char();
    single_quotes_help();

    // Escapes
    unknown_escape(letter: &str);
    needless_backslash_help();
    lone_backslash();
    backslash_help();
    short_escape(needed: usize, base: usize);
    octal_over_255();
    octal_over_255_help();
    surrogate_half();
    surrogate_half_help();
    beyond_unicode();

    // Strings
    unclosed_string();
    lost_backquote_help(line: LineAt);
    unclosed_interpolation();
    braces_in_interpolation();
    braces_in_interpolation_help();
    escaped_quote_in_interpolation();
    escaped_quote_in_interpolation_help();
    comment_in_interpolation();
    broken_interpolation();
    lone_dollar();
    dollar_help();
    unclosed_quoted_string();

    // Why the value of a literal cannot be given
    not_a_literal(kind: &str);
    wrong_text();
    too_many_digits(limit: usize);
    exponent_too_large(limit: usize);
}
