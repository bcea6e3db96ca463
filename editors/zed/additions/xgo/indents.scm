; Lines that continue after an operator, a dot or a command's comma. The header of an `if` or a `case` is left out,
; because Zed would indent the body relative to the header's last line. A node whose first line ends with an opening
; bracket is left out too: it may end with a MISSING bracket, and the opening bracket already indents it.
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

; A `case` is aligned with the previous one, no matter how that one ends.
(_
  [(expression_case) (type_case) (communication_case) (default_case)] @indent
  .
  (comment)*
  .
  [(expression_case) (type_case) (communication_case) (default_case)] @end)
