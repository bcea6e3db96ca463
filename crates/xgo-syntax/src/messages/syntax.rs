//! Errors of syntax that any language can have.

use super::message::{LineAt, Shortened};

messages! {
    "syntax":

    syntax_error();
    syntax_error_from_here();
    unclosed_comment();
    invalid_node(kind: &str);

    // Something is missing
    something_missing();
    missing_token(token: &str);
    missing_token_before(token: &str, next: Shortened<'_>);
    line_ends_too_early();
    missing_statement_at_line_end();
    missing_value_at_line_end();
    missing_type_at_line_end();
    missing_name_at_line_end();
    missing_string_at_line_end();
    missing_token_at_line_end(token: &str);
    missing_either_at_line_end(one: &str, other: &str);
    comma_at_line_end_help();

    // Something is in the wrong place
    unexpected(found: Shortened<'_>);
    expected_statement(found: Shortened<'_>);
    expected_value(found: Shortened<'_>);
    expected_type(found: Shortened<'_>);
    expected_name(found: Shortened<'_>);
    expected_string(found: Shortened<'_>);
    expected_token(token: &str, found: Shortened<'_>);
    expected_either(one: &str, other: &str, found: Shortened<'_>);
    brace_on_next_line();
    else_on_next_line();

    // Brackets
    unclosed_bracket_help(opener: &str, line: LineAt);
    unopened_bracket(closer: &str);

    // What a fix or an unfinished line shows about an error
    missing_value_after(last: &str);
    missing_type_after(last: &str);
    missing_name_after(last: &str);
    missing_token_after(token: &str, last: &str);
    keyword_case(keyword: &str);
    missing_space_after(keyword: &str);
    misspelt_keyword(written: &str, keyword: &str);
    wrong_token(token: &str, written: &str);
    line_start(token: &str);
}
