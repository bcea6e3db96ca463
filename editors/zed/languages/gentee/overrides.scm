; Written by scripts/derive-editors from grammars/gentee/queries/highlights.scm.

(char_literal) @string

(interpreted_string_literal) @string

(raw_string_literal) @string

(command_content) @string

[(comment) (header_line) (header_block)] @comment.inclusive
