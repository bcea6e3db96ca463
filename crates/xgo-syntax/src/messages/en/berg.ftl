### The errors of Berg.

# $name is one of the names below, and $cause is one of the causes after them.
named_error = { $name }: { $cause }
did_you_mean = did you mean `{ $code }`?

## The names of the errors, most of them from Berg's specification

missing_parameter_name = Missing Parameter
unrecognized_name = Unrecognized Unicode Characters
inconsistent_space_name = Inconsistent Space Error
multiple_undent_name = Multiple Undent Error
undented_continuation_name = Undented Continuation Error
misaligned_indent_name = Misaligned Indent Error
ambiguous_continuation_name = Ambiguous Continuation Error
redundant_braces_name = Redundant Braces
redundant_semicolon_name = Redundant Semicolon
number_starts_name_name = Identifier Starting With Number
not_normalized_name = Non-Normalized Identifier
unsupported_script_name = Identifier In Unsupported Unicode Script
leading_zero_name = Integer With Leading Zero
binary_digits_name = Binary Literal With Decimal Digits
octal_digits_name = Octal Literal With Decimal Digits
empty_exponent_name = Float Literal With Empty Exponent
no_leading_zero_name = Floating Point Number Without Leading Zero
float_in_other_base_name = Floating Point Hexadecimal, Binary Or Octal Number
missing_digits_name = Missing Digits In Hexadecimal, Binary Or Octal Number
unsupported_encoding_name = Unsupported Encoding
invalid_character_name = Invalid Unicode Character
long_character_name = Ridiculously Long Unicode Character
unterminated_string_name = Unterminated String Literal
unsupported_escape_name = Unsupported String Escape Character
empty_escape_name = Missing Unicode Character In Unicode Escape
stray_in_escape_name = Unrecognized Character In Unicode Escape Block
escape_out_of_range_name = Out-Of-Range Unicode Character In Unicode Escape
unterminated_escape_name = Unterminated Unicode Escape Block
unterminated_interpolation_name = Unterminated Interpolated Expression
multiline_interpolation_name = Multiline Expression In String
unclosed_bracket_name = Unclosed Bracket
unopened_bracket_name = Unopened Bracket
too_deep_name = Nesting Too Deep

## Encodings and characters

wide_encoding = the file seems to be UCS-2 or UTF-16
zero_byte = there is a zero byte near the start of the file
beyond_unicode = these bytes encode a number beyond U+10FFFF
invalid_byte = byte { $byte } is not valid UTF-8
unused_character = { $number } is unused in Unicode 10.0
long_character = this one has { $length } code points, and the limit is { $limit }
unsupported_script = { $number } is in the { $script } script
not_normalized = `{ $name }` is not in Normalization Form C
zero_width_space = a zero-width space ({ $number }) cannot be between two printable characters
zero_width_joiner = a zero-width joiner or non-joiner ({ $number }) is allowed only inside a name
control_character = { $number } has no meaning outside strings and comments
stray_character = `{ $character }` ({ $number }) has no meaning outside strings and comments

## Escapes

unsupported_escape = `{ $escape }` is not a valid escape
unterminated_escape = `{"}"}` is missing
stray_in_escape = `{ $character }` is not a hexadecimal digit
empty_escape = `{ $escape }` has no hexadecimal digits
empty_escape_help = write it as in `\uE9` or `\u{"{"}E9{"}"}`
escape_out_of_range = a character is at most U+10FFFF, and not from U+D800 to U+DFFF

## Numbers

no_leading_zero = a digit must come before the point
number_starts_name = a name cannot begin with a number
operator_between_help = did you mean to put an operator, such as `*` or `+`, between `{ $number }` and `{ $rest }`?
point_in_other_base =
    { $base ->
        [2] a binary number cannot have a point
        [8] an octal number cannot have a point
       *[16] a hexadecimal number cannot have a point
    }
point_in_other_base_help = write it in decimal
digit_in_other_base =
    { $base ->
        [2] a binary number cannot have the digit { $digit }
        [8] an octal number cannot have the digit { $digit }
       *[16] a hexadecimal number cannot have the digit { $digit }
    }
missing_digits =
    { $base ->
        [2] a binary number needs a digit
        [8] an octal number needs a digit
       *[16] a hexadecimal number needs a digit
    }
imaginary_in_other_base =
    { $base ->
        [2] a binary number cannot be imaginary
        [8] an octal number cannot be imaginary
       *[16] a hexadecimal number cannot be imaginary
    }
empty_exponent = an exponent needs a digit
leading_zero = an integer cannot start with a zero
leading_zero_help = did you mean `{ $decimal }`, or the octal `{ $octal }`?

## Strings

multiline_string = this string has multiple lines, contains an unescaped quote, or is not closed
multiline_string_help = a string ends on its line: write `\n` for a line break
unclosed_string = this string is not closed, or contains an unescaped quote
unescaped_quote = this string contains an unescaped quote, or is not closed
unterminated_interpolation = this `\(` has no `)`
multiline_interpolation = an interpolation must end on its line

## Indentation

inconsistent_space = this line and its block are indented with different characters
inconsistent_space_help = start it with the same tabs and spaces as the lines above
multiple_undent = this line closes more than one block
multiple_undent_help = close the inner blocks first, each with `end` or a comment
misaligned_indent = the indentation of this statement matches no block
misaligned_indent_help = line it up with the block that it belongs to
undented_continuation = this line continues a statement from outside its block
undented_continuation_help = indent it more than the statements of the parent block
ambiguous_continuation = this line continues a statement, but looks like a new one
ambiguous_continuation_help = indent it at least as far as its block, or move the operator to its start

## Brackets and semicolons

redundant_semicolon = the end of the line already ends the statement
redundant_braces = an indent already makes this block
redundant_braces_help = delete `{"{"}` and its `{"}"}`, or put the block on one line
unopened_bracket = no bracket of this kind is open
unopened_bracket_help = delete it, or open one
unclosed_bracket = this `{ $opener }` has no `{ $closer }`
too_deep = open blocks, open brackets and characters of indent add up to more than 1,000
too_deep_help = move the inner code to a declaration of its own

## Operands

adjacent_operators = two operators are next to each other
adjacent_operators_help = delete one of them, or write an expression between them
declaration_without_value = this declaration has no value
declaration_without_value_help = write an expression after `:`, or indent a block below it
no_right_operand = nothing follows this operator
no_right_operand_help = delete it, or write an expression after it
no_left_operand = nothing comes before this operator
no_left_operand_help = delete it, or write an expression before it
missing_expression = an expression is missing
missing_expression_help = write one here
