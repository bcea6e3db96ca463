//! Code that XGo's grammar accepts, but that its compiler refuses.

use super::message::CodePoint;

messages! {
    "restrictions":

    // Class files
    embedded_field_in_plain_file();
    embedded_field_in_plain_file_help();
    static_name_in_plain_file();
    static_name_in_plain_file_help();
    variable_without_type(name: &str);
    variable_without_type_help(name: &str);
    misplaced_field();
    misplaced_field_help();
    misplaced_tag();
    tag_after_type_help();
    tag_after_value_help();
    unended_field();
    unended_field_help();
    space_at_dot();
    space_at_dot_help();

    // Comments
    hash_star_help();
    bad_line_directive();
    bad_line_directive_help();

    // Declarations
    empty_import_path();
    space_in_import_path();
    sign_in_import_path(sign: char);
    character_in_import_path(number: CodePoint);
    import_path_help();
    operator_parameters();
    operator_parameters_help();
    misplaced_optional();
    misplaced_optional_help();
    not_a_name();
    not_a_name_help();

    // Generic code
    generic_type();
    generic_function();
    generic_declaration_help();
    constraint_in_interface();
    constraint_in_interface_help();
    constraint_in_type_argument();
    constraint_in_type_argument_help();
    generic_in_tuple();
    generic_in_tuple_help();

    // Expressions
    literal_in_header();
    literal_in_header_help();
    leading_brace();
    leading_brace_help();
    split_signature();
    wildcard_at_file_end();
    wildcard_at_file_end_help();
    tuple_operand(next: &str);
    tuple_operand_help();
    empty_lambda_result();
    empty_lambda_result_help();
    spread_lambda_result();
    spread_lambda_result_help();
    long_lambda_result();
    long_lambda_result_help();
    list_read_as_type(sign: &str);
    list_read_as_type_help();
    repeated_list_help();
    spaced_tuple_index(index: &str);
    spaced_tuple_index_help();
    keyword_at_line_end(keyword: &str);
    keyword_at_line_end_help();
    tpl_rule_help();

    // Statements
    trailing_block();
    trailing_block_help();
    keyword_as_argument(keyword: &str);
    keyword_as_argument_help(keyword: &str);
    lone_label(label: &str);
    lone_label_help();
    unended_case(keyword: &str);
    unended_case_help(keyword: &str);
    sends_in_case();
    sends_in_case_help();
    send_in_for();
    send_in_for_help();
    variables_of_range();
    variables_of_channel();
    variables_of_type_switch();
    variables_help(example: &str);
}
