; Lines that go on after an operator, a dot or a command's comma
[
  (assignment_statement)
  (short_var_declaration)
  (binary_expression)
  (selector_expression)
] @indent

(command_call !body) @indent
