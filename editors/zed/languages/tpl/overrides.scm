; Written by scripts/derive-editors from grammars/tpl/queries/highlights.scm.

(rune_literal) @string

(interpreted_string_literal) @string

(raw_string_literal) @string

(comment) @comment.inclusive
