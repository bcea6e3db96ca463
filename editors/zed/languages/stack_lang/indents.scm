; Written by scripts/derive-editors from the tokens of the grammar.

((_ "{" "}" @end) @indent (#eq? @end "}"))

((_ "[" "]" @end) @indent (#eq? @end "]"))
