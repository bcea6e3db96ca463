//! XGo code that is in the wrong place, that is not finished, or that is not code at all.

messages! {
    "advice":

    // Text that is not code
    json_data();
    json_data_help();
    stray_bom();

    // Strings
    unclosed_raw_string();
    several_lines_help();
    quote_in_interpolation();
    backquote_in_interpolation_help();

    // Line ends
    line_end_in_comprehension(token: &str);
    line_end_in_brackets(token: &str);
    comma_in_comprehension_help();
    move_braces();

    // Methods
    body_in_interface();
    body_in_interface_help();
    func_in_interface();
    method_in_struct();
    method_in_struct_help(owner: &str);
    move_methods();

    // Unfinished lines
    missing_lambda_body();
    missing_path_after(last: &str);
    missing_assignment_after(last: &str);
}
