; A reference takes the colour of its definition. Functions and types are not defined here, so that a call keeps the
; colour of a call.

; Scopes

[
  (function_declaration)
  (local_function_declaration)
  (block)
  (for_statement)
  (catch_clause)
  (go_expression)
] @local.scope

; The first `x` of `{x: x}` most often names a field, whatever is in scope.
((keyed_element
  key: (identifier) @local.scope)
  (#set! local.scope-inherits false))

; Definitions

(parameter_declaration
  name: (identifier) @local.definition)

(variadic_parameter_declaration
  name: (identifier) @local.definition)

(variable_declaration
  name: (identifier) @local.definition)

(for_statement
  item: (identifier) @local.definition)

(for_statement
  index: (identifier) @local.definition)

(catch_clause
  name: (identifier) @local.definition)

(go_expression
  arguments: (argument_list
    (named_argument
      name: (identifier) @local.definition)))

; References: the names that stand as operands

(_expression/identifier) @local.reference

(field_expression
  operand: (identifier) @local.reference)
