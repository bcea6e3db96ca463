### The errors of Gentee.

## Blocks

stray_block = this block does not belong to any statement
stray_block_help = a block must follow `if`, `while`, `for` or a similar keyword
outside_function = expected a declaration, such as `func` or `run`
outside_function_help = statements belong in `run {"{"} ... {"}"}` or in a `func`
lost_brace_help = a `{"{"}` is probably missing on this line or above it
second_colon = only one `:` in a line can open a block
second_colon_help = put the inner block in braces
unclosed_header = header is not closed: missing `###`

## Characters and literals

control_character = control character { $number } is not allowed, even in a string or comment
unprintable_character = unprintable character { $number } is not allowed, even in a string or comment
unprintable_character_help = delete it, or write `{ $escape }` in double quotes
out_of_range = number is too large for `{ $name }`, which has 64 bits
exponent_after_zero = a lone `0` cannot have an exponent
exponent_after_zero_help = write `0.0`
separator_in_number = a number cannot contain `_`
escaped_dollar_help = `$` needs no backslash
unescaped_quote = `"` needs a backslash in a char
unescaped_quote_help = write `'\"'`
unclosed_raw_string = string is not closed: missing backquote
invalid_interpolation = `${"{...}"}` must contain the name of an environment variable
invalid_interpolation_help = for an expression, write `%{"{...}"}`
computed_path = a path cannot contain an expression
computed_path_help = the file is loaded before the script runs, so write the path as plain text
environment_in_path_help = write the path in double quotes, where `${"{"}NAME{"}"}` is replaced when the file is loaded

## Names and variables

name_without_letter = a name must start with a letter
constant_in_lower_case = the name of a constant must be in capitals
variable_in_capitals = only a constant can have a name in capitals
name_of_type = `{ $name }` is the name of a type
changed_value = `{ $operator }` can change only a variable
changed_environment_help = an environment variable can be changed only with `=`
changed_constant_help = a name in capitals is a constant
changed_context_help = set a value of the context with `key #= value`
comparison_help = to compare two values, write `==`
indexed_value = only a variable can have an index
variable_first_help = put the value in a variable first
misplaced_field = a field must directly follow a variable's name
space_at_dot_help = write the dot with no space around it
joined_range = `{ $name }` is read as one name
joined_range_help = a range needs spaces here: write `{ $start } .. { $end }`

## Line ends

misplaced_line_end = a line cannot end after `{ $operator }`
misplaced_line_end_help = put the expression in parentheses, or write it on one line
unended_command = missing line end after a `$` command
unended_function_type = missing line end after an `fn` type without a result
unended_variable = missing line end after a variable without a value
