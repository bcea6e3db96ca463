; Written by scripts/derive-editors from grammars/berg/queries/highlights.scm.

(identifier) @variable

(field_identifier) @property

(prefix_expression operator: ":" operand: (identifier) @variable.parameter)

(call_expression
  function: [
    (identifier) @function.call
    (member_expression property: (field_identifier) @function.method.call)
  ])

(apply_expression
  function: [
    (identifier) @function.call
    (member_expression property: (field_identifier) @function.method.call)
  ])

(declaration name: (identifier) @property)

(declaration name: (apply_expression function: (identifier) @function))

"end" @keyword

((identifier) @keyword.conditional (#any-of? @keyword.conditional "if" "else"))

((identifier) @keyword.repeat (#any-of? @keyword.repeat "foreach" "in" "while"))

((identifier) @keyword.return (#any-of? @keyword.return "break" "continue"))

((identifier) @keyword.exception (#any-of? @keyword.exception "catch" "finally" "throw" "try"))

((identifier) @boolean (#any-of? @boolean "false" "true"))

(integer_literal) @number

(float_literal) @number.float

(imaginary_literal) @number

(string_literal) @string

(escape_sequence) @string.escape

(interpolation) @none

(comment) @comment @spell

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
] @comment.error
