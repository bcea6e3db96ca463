//! The errors of Berg.

use super::message::{CodePoint, Message};

messages! {
    "berg":

    named_error(name: Message, cause: Message);
    did_you_mean(code: &str);

    // The names of the errors, most of them from Berg's specification
    missing_parameter_name();
    unrecognized_name();
    inconsistent_space_name();
    multiple_undent_name();
    undented_continuation_name();
    misaligned_indent_name();
    ambiguous_continuation_name();
    redundant_braces_name();
    redundant_semicolon_name();
    number_starts_name_name();
    not_normalized_name();
    unsupported_script_name();
    leading_zero_name();
    binary_digits_name();
    octal_digits_name();
    empty_exponent_name();
    no_leading_zero_name();
    float_in_other_base_name();
    missing_digits_name();
    unsupported_encoding_name();
    invalid_character_name();
    long_character_name();
    unterminated_string_name();
    unsupported_escape_name();
    empty_escape_name();
    stray_in_escape_name();
    escape_out_of_range_name();
    unterminated_escape_name();
    unterminated_interpolation_name();
    multiline_interpolation_name();
    unclosed_bracket_name();
    unopened_bracket_name();
    too_deep_name();

    // Encodings and characters
    wide_encoding();
    zero_byte();
    beyond_unicode();
    invalid_byte(byte: &str);
    unused_character(number: CodePoint);
    long_character(length: usize, limit: usize);
    unsupported_script(number: CodePoint, script: &str);
    not_normalized(name: &str);
    zero_width_space(number: CodePoint);
    zero_width_joiner(number: CodePoint);
    control_character(number: CodePoint);
    stray_character(character: char, number: CodePoint);

    // Escapes
    unsupported_escape(escape: &str);
    unterminated_escape();
    stray_in_escape(character: char);
    empty_escape(escape: &str);
    empty_escape_help();
    escape_out_of_range();

    // Numbers
    no_leading_zero();
    number_starts_name();
    operator_between_help(number: &str, rest: &str);
    point_in_other_base(base: usize);
    point_in_other_base_help();
    digit_in_other_base(digit: char, base: usize);
    missing_digits(base: usize);
    imaginary_in_other_base(base: usize);
    empty_exponent();
    leading_zero();
    leading_zero_help(decimal: &str, octal: &str);

    // Strings
    multiline_string();
    multiline_string_help();
    unclosed_string();
    unescaped_quote();
    unterminated_interpolation();
    multiline_interpolation();

    // Indentation
    inconsistent_space();
    inconsistent_space_help();
    multiple_undent();
    multiple_undent_help();
    misaligned_indent();
    misaligned_indent_help();
    undented_continuation();
    undented_continuation_help();
    ambiguous_continuation();
    ambiguous_continuation_help();

    // Brackets and semicolons
    redundant_semicolon();
    redundant_braces();
    redundant_braces_help();
    unopened_bracket();
    unopened_bracket_help();
    unclosed_bracket(opener: char, closer: char);
    too_deep();
    too_deep_help();

    // Operands
    adjacent_operators();
    adjacent_operators_help();
    declaration_without_value();
    declaration_without_value_help();
    no_right_operand();
    no_right_operand_help();
    no_left_operand();
    no_left_operand_help();
    missing_expression();
    missing_expression_help();
}
