### What can be wrong with a number, a rune or a string.

## Numbers

misplaced_separator = `_` must separate digits
misplaced_separator_help = put one `_` between two digits, as in `1_000`
no_digits =
    { $base ->
        [2] binary number has no digits
        [8] octal number has no digits
        [16] hexadecimal number has no digits
       *[10] decimal number has no digits
    }
invalid_digit =
    { $base ->
        [2] invalid digit `{ $digit }` in binary number
        [8] invalid digit `{ $digit }` in octal number
        [16] invalid digit `{ $digit }` in hexadecimal number
       *[10] invalid digit `{ $digit }` in decimal number
    }
octal_digit_help = a number that starts with `0` is octal, with the digits 0 to 7
point_in_wrong_base =
    { $base ->
        [2] binary number cannot have a point
        [8] octal number cannot have a point
        [16] hexadecimal number cannot have a point
       *[10] decimal number cannot have a point
    }
empty_exponent = exponent has no digits
empty_exponent_help = write the power after the letter, as in `1e3`
decimal_exponent = `e` exponent needs a decimal number
binary_exponent = `p` exponent needs a hexadecimal number
missing_exponent = hexadecimal number with a point needs a `p` exponent
missing_exponent_help = add `p0`

## Runes, which some languages call chars

empty_rune = empty rune
long_rune = too many characters in rune
unclosed_rune = rune is not closed: missing `'`
empty_char = empty char
long_char = too many characters in char
unclosed_char = char is not closed: missing `'`
single_quotes_help = single quotes are for one character; use double quotes for text

## Escapes

unknown_escape = unknown escape `\{ $letter }`
needless_backslash_help = this quote needs no backslash here
lone_backslash = nothing follows this backslash
backslash_help = write `\\` for a backslash
short_escape =
    { $base ->
        [2] too few binary digits: this escape needs { $needed }
        [8] too few octal digits: this escape needs { $needed }
        [16] too few hexadecimal digits: this escape needs { $needed }
       *[10] too few decimal digits: this escape needs { $needed }
    }
octal_over_255 = octal escape over 255
octal_over_255_help = the largest is `\377`
surrogate_half = escape is a surrogate half, which is not a character
surrogate_half_help = write the whole character, or `\U` and its eight digits
beyond_unicode = invalid Unicode code point: the last one is 10FFFF

## Strings

unclosed_string = string is not closed
lost_backquote_help = a backquote may be missing on or above line { $line }, so that text is read as code
unclosed_interpolation = `${"{"}` is not closed: missing `{"}"}`
braces_in_interpolation = `${"{...}"}` cannot contain braces
braces_in_interpolation_help = give the value a name first, and put the name here
escaped_quote_in_interpolation = `${"{...}"}` cannot contain `\"`
escaped_quote_in_interpolation_help = use backquotes for a string inside `${"{...}"}`
comment_in_interpolation = a comment in `${"{...}"}` hides the closing `{"}"}`
broken_interpolation = `${"{...}"}` must contain one expression
lone_dollar = lone `$` in a string that also has `${"{"}` or `$$`
dollar_help = write `$$` for a dollar sign
unclosed_quoted_string = string is not closed: missing `"`

## Why the value of a literal cannot be given

not_a_literal = `{ $kind }` is not a literal
wrong_text = the node is not from this text
too_many_digits = the number has more than { $limit } digits
exponent_too_large = the exponent is beyond ±{ $limit }
