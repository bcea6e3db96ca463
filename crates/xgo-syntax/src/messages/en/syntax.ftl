### Errors of syntax that any language can have.

syntax_error = syntax error
syntax_error_from_here = syntax error in the code that starts here
unclosed_comment = comment is not closed: missing `*/`
# $kind is the name of a node in the language's grammar.
invalid_node = invalid { $kind }

## Something is missing

something_missing = something is missing here
missing_token = missing `{ $token }`
missing_token_before = missing `{ $token }` before `{ $next }`
line_ends_too_early = the line ends too early
missing_statement_at_line_end = missing a statement at the end of the line
missing_value_at_line_end = missing a value at the end of the line
missing_type_at_line_end = missing a type at the end of the line
missing_name_at_line_end = missing a name at the end of the line
missing_string_at_line_end = missing a string at the end of the line
missing_token_at_line_end = missing `{ $token }` at the end of the line
missing_either_at_line_end = missing `{ $one }` or `{ $other }` at the end of the line
comma_at_line_end_help = in a list over several lines, each line ends in a comma

## Something is in the wrong place

unexpected = unexpected `{ $found }`
expected_statement = expected a statement, found `{ $found }`
expected_value = expected a value, found `{ $found }`
expected_type = expected a type, found `{ $found }`
expected_name = expected a name, found `{ $found }`
expected_string = expected a string, found `{ $found }`
expected_token = expected `{ $token }`, found `{ $found }`
expected_either = expected `{ $one }` or `{ $other }`, found `{ $found }`
brace_on_next_line = `{"{"}` must be at the end of the line above
else_on_next_line = `else` must be on the line of the `{"}"}` before it

## Brackets

unclosed_bracket_help = the `{ $opener }` on line { $line } is not closed
unopened_bracket = `{ $closer }` has no matching opening bracket

## What a fix or an unfinished line shows about an error

missing_value_after = missing a value after `{ $last }`
missing_type_after = missing a type after `{ $last }`
missing_name_after = missing a name after `{ $last }`
missing_token_after = missing `{ $token }` after `{ $last }`
keyword_case = the keyword `{ $keyword }` is written in lower case
missing_space_after = missing a space after `{ $keyword }`
misspelt_keyword = `{ $written }` is not a keyword, but `{ $keyword }` is
wrong_token = expected `{ $token }`, found `{ $written }`
line_start = a line cannot start with `{ $token }`
