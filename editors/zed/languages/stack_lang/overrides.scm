; Written by scripts/derive-editors from grammars/stack_lang/queries/highlights.scm.

(char_literal) @string

(string_literal) @string

(comment) @comment.inclusive
