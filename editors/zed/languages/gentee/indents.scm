; Written by scripts/derive-editors from the tokens of the grammar.

(_ "{" "}" @end) @indent

(_ "[" "]" @end) @indent

(_ "(" ")" @end) @indent
