; A reference takes the colour of its definition. Functions and types are not defined here, so that a call keeps the
; colour of a call. Bare fields and `_` keep this query quick to compile.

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

; The first `x` of `Point{x: x}` names a field, whatever is in scope.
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

; References: the names that stand as operands. The tag of domain text, `$name` and a keyword argument's name do not.

(_expression/identifier) @local.reference

; The grammar makes no `_expression` of a name before a dot, or of a command's name.
operand: (identifier) @local.reference
function: (identifier) @local.reference

(type_switch_statement
  value: (identifier) @local.reference)
