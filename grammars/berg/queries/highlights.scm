; Where several patterns capture one node, the last one wins.

; Names

(identifier) @variable
(field_identifier) @property

(prefix_expression
  operator: ":"
  operand: (identifier) @variable.parameter)

; Calls

(call_expression
  function: [
    (identifier) @function.call
    (member_expression
      property: (field_identifier) @function.method.call)
  ])

(apply_expression
  function: [
    (identifier) @function.call
    (member_expression
      property: (field_identifier) @function.method.call)
  ])

; Declarations

(declaration
  name: (identifier) @property)

(declaration
  name: (apply_expression
    function: (identifier) @function))

; Keywords. The parser treats all of them except `end` as ordinary names.

"end" @keyword

((identifier) @keyword.conditional
  (#any-of? @keyword.conditional "if" "else"))

((identifier) @keyword.repeat
  (#any-of? @keyword.repeat "foreach" "in" "while"))

((identifier) @keyword.return
  (#any-of? @keyword.return "break" "continue"))

((identifier) @keyword.exception
  (#any-of? @keyword.exception "catch" "finally" "throw" "try"))

; Literals

((identifier) @constant.builtin.boolean
  (#any-of? @constant.builtin.boolean "false" "true"))

(integer_literal) @number
(float_literal) @number.float
(imaginary_literal) @number.imaginary

(string_literal) @string
(escape_sequence) @string.escape
(interpolation) @embedded

(comment) @comment

; Operators and punctuation

[(operator) "?"] @operator

["(" ")" "{" "}"] @punctuation.bracket
["," "." ":" ";"] @punctuation.delimiter
"\\(" @punctuation.special

(interpolation
  ")" @punctuation.special)

(conditional_expression
  ":" @operator)

; Faults. The nodes for wrong indentation and missing text are empty, so they have nothing to colour.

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
