; Written by scripts/derive-editors from grammars/berg/queries/highlights.scm.

(identifier) @variable

(field_identifier) @property

(prefix_expression operator: ":" operand: (identifier) @variable.parameter)

(call_expression
  function: [
    (identifier) @function @function.call
    (member_expression property: (field_identifier) @function.method.call)
  ])

(apply_expression
  function: [
    (identifier) @function @function.call
    (member_expression property: (field_identifier) @function.method.call)
  ])

(declaration name: (identifier) @property)

(declaration name: (apply_expression function: (identifier) @function))

"end" @keyword

((identifier) @keyword (#any-of? @keyword "if" "else"))

((identifier) @keyword (#any-of? @keyword "foreach" "in" "while"))

((identifier) @keyword (#any-of? @keyword "break" "continue"))

((identifier) @keyword (#any-of? @keyword "catch" "finally" "throw" "try"))

((identifier) @boolean (#any-of? @boolean "false" "true"))

(integer_literal) @number

(float_literal) @number

(imaginary_literal) @number

(string_literal) @string

(escape_sequence) @string.escape

(interpolation) @embedded

(comment) @comment

[(operator) "?"] @operator

["(" ")" "{" "}"] @punctuation.bracket

["," "." ":" ";"] @punctuation.delimiter

"\\(" @punctuation.special

(interpolation ")" @punctuation.special)

(conditional_expression ":" @operator)

[
  (invalid_brace)
  (invalid_character)
  (invalid_closer)
  (invalid_escape)
  (invalid_number)
  (invalid_quote)
  (invalid_semicolon)
  (invalid_zero_width_space)
] @emphasis.strong
