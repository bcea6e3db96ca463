; Written by scripts/derive-editors from queries/highlights.scm.

(rune_literal) @string

[(interpreted_string_literal) (skipped_string)] @string

(raw_string_literal) @string

(c_string_literal) @string

(python_string_literal) @string

(domain_text_literal) @string

(comment) @comment.inclusive
