; A reference gets the colour of its definition. Functions and types are not captured as definitions, so that a call
; keeps the colour of a call. Fields without a parent, and `_` as a parent, make this query faster to compile.

; Scopes

[
  (function_declaration)
  (method_declaration)
  (overload_declaration)
  (func_literal)
  (lambda_expression)
  (function_type)
  (method_elem)
  (block)
  (if_statement)
  (for_statement)
  (expression_switch_statement)
  (type_switch_statement)
  (expression_case)
  (type_case)
  (communication_case)
  (default_case)
  (list_comprehension)
  (map_comprehension)
  (select_comprehension)
  (exists_comprehension)
] @local.scope

; The first `x` in `Point{x: x}` is a field name, even if a variable `x` is in scope.
((literal_value
  (_
    key: (_
      (identifier)) @local.scope))
  (#set! local.scope-inherits false))

; Definitions

(parameter_declaration
  name: (identifier) @local.definition)

(variadic_parameter_declaration
  name: (identifier) @local.definition)

(lambda_parameters
  (identifier) @local.definition)

(const_spec
  name: (identifier) @local.definition)

(var_spec
  name: (identifier) @local.definition)

(short_var_declaration
  left: (_
    (identifier) @local.definition))

(range_clause
  left: (_
    (identifier) @local.definition)
  ":=")

(receive_statement
  left: (_
    (identifier) @local.definition)
  ":=")

alias: (_ (identifier) @local.definition)

(for_in_clause
  key: (identifier) @local.definition)

(for_in_clause
  value: (identifier) @local.definition)

; References are the names that are used as operands. The tag of domain text, `$name` and the name of a keyword argument
; are not references.

(_expression/identifier) @local.reference

; A name before a dot and the name of a command are not `_expression` nodes, so they need their own patterns.
operand: (identifier) @local.reference
function: (identifier) @local.reference

(type_switch_statement
  value: (identifier) @local.reference)
