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

; In a struct, the first `x` of `{x: x}` is a field. A scope of its own hides the variables from it. In a map, it is
; the variable. The declared type tells which it is for the first two levels of braces. Deeper keys count as fields.
((variable_declaration
  type: (type_identifier)
  value: (initializer
    (keyed_element
      key: (identifier) @local.scope)))
  (#set! local.scope-inherits false))

((variable_declaration
  type: [(type_identifier) (container_type element: (type_identifier))]
  value: (initializer
    [
      (initializer (keyed_element key: (identifier) @local.scope))
      (keyed_element value: (initializer (keyed_element key: (identifier) @local.scope)))
    ]))
  (#set! local.scope-inherits false))

((initializer
  [
    (initializer
      [
        (initializer (keyed_element key: (identifier) @local.scope))
        (keyed_element value: (initializer (keyed_element key: (identifier) @local.scope)))
      ])
    (keyed_element
      value: (initializer
        [
          (initializer (keyed_element key: (identifier) @local.scope))
          (keyed_element value: (initializer (keyed_element key: (identifier) @local.scope)))
        ]))
  ])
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

; References: the names that are operands

(_expression/identifier) @local.reference

(field_expression
  operand: (identifier) @local.reference)
