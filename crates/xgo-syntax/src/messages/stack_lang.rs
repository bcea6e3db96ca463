//! The errors of stack_lang.

use super::message::CodePoint;

messages! {
    "stack_lang":

    // Words
    stray_mark(mark: &str);
    stray_mark_help();
    missing_type();
    missing_type_help();
    constant_without_name();
    constant_without_value();
    constant_help();
    sign_in_name(sign: char);
    character_in_name(number: CodePoint);
    name_help();
    second_path_mark();
    missing_name();
    digit_starts_name();

    // Literals
    upper_case_prefix(prefix: &str);
    upper_case_prefix_help(prefix: &str);
    exponent();
    exponent_help();
    second_point();
    lone_point();
    lone_point_help();
    unclosed_string_help();
    malformed_escape();
    malformed_escape_help();
}
