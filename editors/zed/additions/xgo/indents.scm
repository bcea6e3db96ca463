; Lines that go on after an operator, a dot or a command's comma. The head of an `if` or a `case` is left out, because
; Zed would indent the body from its last line. So is a node whose first line ends in an opening bracket: it may end in
; a MISSING closer, and the bracket indents it anyway.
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

; A `case` stands below the one before it, however that one ends.
(_
  [(expression_case) (type_case) (communication_case) (default_case)] @indent
  .
  (comment)*
  .
  [(expression_case) (type_case) (communication_case) (default_case)] @end)
