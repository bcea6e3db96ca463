; Written by scripts/derive-editors from queries/locals.scm.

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

((literal_value (_ key: (_ (identifier)) @local.scope)) (#set! local.scope-inherits false))

(parameter_declaration name: (identifier) @local.definition.variable.parameter)

(variadic_parameter_declaration name: (identifier) @local.definition.variable.parameter)

(lambda_parameters (identifier) @local.definition.variable.parameter)

(const_spec name: (identifier) @local.definition.constant)

(var_spec name: (identifier) @local.definition.variable)

(short_var_declaration left: (_ (identifier) @local.definition.variable))

(range_clause left: (_ (identifier) @local.definition.variable) ":=")

(receive_statement left: (_ (identifier) @local.definition.variable) ":=")

alias: (_ (identifier) @local.definition.variable)

(for_in_clause key: (identifier) @local.definition.variable)

(for_in_clause value: (identifier) @local.definition.variable)

(_expression/identifier) @local.reference

operand: (identifier) @local.reference

function: (identifier) @local.reference

(type_switch_statement value: (identifier) @local.reference)
