//! The errors of Gentee.

use super::message::CodePoint;

messages! {
    "gentee":

    // Blocks
    stray_block();
    stray_block_help();
    outside_function();
    outside_function_help();
    lost_brace_help();
    second_colon();
    second_colon_help();
    unclosed_header();

    // Characters and literals
    control_character(number: CodePoint);
    unprintable_character(number: CodePoint);
    unprintable_character_help(escape: &str);
    out_of_range(name: &str);
    exponent_after_zero();
    exponent_after_zero_help();
    separator_in_number();
    escaped_dollar_help();
    unescaped_quote();
    unescaped_quote_help();
    unclosed_raw_string();
    invalid_interpolation();
    invalid_interpolation_help();
    computed_path();
    computed_path_help();
    environment_in_path_help();

    // Names and variables
    name_without_letter();
    constant_in_lower_case();
    variable_in_capitals();
    name_of_type(name: &str);
    changed_value(operator: &str);
    changed_environment_help();
    changed_constant_help();
    changed_context_help();
    comparison_help();
    indexed_value();
    variable_first_help();
    misplaced_field();
    space_at_dot_help();
    joined_range(name: &str);
    joined_range_help(start: &str, end: &str);

    // Line ends
    misplaced_line_end(operator: &str);
    misplaced_line_end_help();
    unended_command();
    unended_function_type();
    unended_variable();
}
