; Written by scripts/derive-editors from the tokens of the grammar and editors/zed/additions/xgo/indents.scm.

((_ "{" "}" @end) @indent (#eq? @end "}"))

((_ "[" "]" @end) @indent (#eq? @end "]"))

((_ "(" ")" @end) @indent (#eq? @end ")"))

([
    (assignment_statement)
    (short_var_declaration)
    (const_spec)
    (var_spec)
    (return_statement)
    (send_statement)
    (expression_statement)
    (selector_expression)
  ] @indent
  (#not-match? @indent "^[^\\n]*[{(\\[]\\s*((//|#|/\\*)[^\\n]*)?\\n"))

(argument_list (binary_expression) @indent)

(literal_element (binary_expression) @indent)

(_
  [(expression_case) (type_case) (communication_case) (default_case)] @indent
  .
  (comment)*
  .
  [(expression_case) (type_case) (communication_case) (default_case)] @end)
