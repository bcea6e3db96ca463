### What `fmt` and the server say about formatting.

not_xgo = left as it is, because only XGo is formatted
has_syntax_errors =
    { $count ->
        [one] not formatted, because it has a syntax error
       *[other] not formatted, because it has syntax errors
    }
would_change_program = not formatted, because the result would not be the same program; this is a bug in xgo-syntax, so please report it with this file
not_formatted = not formatted: { $cause }
no_program = found no XGo program to format
stdin_with_files = - prints the formatted text, so it cannot be combined with other paths
