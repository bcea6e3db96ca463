; Written by scripts/derive-editors from the tokens of the grammar and editors/zed/additions/xgo/indents.scm.

(_ "{" "}" @end) @indent

(_ "[" "]" @end) @indent

(_ "(" ")" @end) @indent

[(assignment_statement) (short_var_declaration) (binary_expression) (selector_expression)] @indent

(command_call !body) @indent
