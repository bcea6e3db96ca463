; Written by scripts/derive-editors from grammars/berg/queries/highlights.scm.

(string_literal) @string

(comment) @comment.inclusive
