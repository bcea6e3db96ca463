; Written by scripts/derive-editors from grammars/stack_lang/queries/highlights.scm.

(word) @function @function.call

(operator_word) @operator

(type_identifier) @type

(identifier_literal name: (identifier) @label)

(qualified_word module: (identifier) @variable @namespace name: (identifier) @constant)

(constant_definition name: (identifier_literal name: (identifier) @constant) "const" @keyword)

(integer_literal) @number

(float_literal) @number

(boolean_literal) @boolean

(char_literal) @string

(string_literal) @string

(escape_sequence) @string.escape

(comment) @comment

(directive) @preproc

["[" "]" "{" "}"] @punctuation.bracket

(type_annotation ":" @punctuation.delimiter)

(qualified_word "::" @punctuation.delimiter)

(identifier_literal "::" @punctuation.special)

[
  (invalid_number)
  (invalid_char)
  (invalid_string)
  (invalid_escape)
  (invalid_identifier)
  (invalid_mark)
  (invalid_type_annotation)
  (invalid_definition)
] @emphasis.strong
