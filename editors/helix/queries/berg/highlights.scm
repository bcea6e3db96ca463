; Written by scripts/derive-editors from grammars/berg/queries/highlights.scm.

(identifier) @variable

(field_identifier) @variable.other.member

(prefix_expression operator: ":" operand: (identifier) @variable.parameter)

(call_expression
  function: [(identifier) @function (member_expression property: (field_identifier) @function.method)])

(apply_expression
  function: [(identifier) @function (member_expression property: (field_identifier) @function.method)])

(declaration name: (identifier) @variable.other.member)

(declaration name: (apply_expression function: (identifier) @function))

"end" @keyword

((identifier) @keyword.control.conditional (#any-of? @keyword.control.conditional "if" "else"))

((identifier) @keyword.control.repeat (#any-of? @keyword.control.repeat "foreach" "in" "while"))

((identifier) @keyword.control.return (#any-of? @keyword.control.return "break" "continue"))

((identifier) @keyword.control.exception
  (#any-of? @keyword.control.exception "catch" "finally" "throw" "try"))

((identifier) @constant.builtin.boolean (#any-of? @constant.builtin.boolean "false" "true"))

(integer_literal) @constant.numeric.integer

(float_literal) @constant.numeric.float

(imaginary_literal) @constant.numeric

(string_literal) @string

(escape_sequence) @constant.character.escape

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
] @error
