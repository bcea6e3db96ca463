["(" ")" "[" "]" "{" "}" "${"] @rainbow.bracket

; Every node that has brackets of its own
[
  (array_type)
  (block)
  (enum_type)
  (exists_comprehension)
  (expression_switch_statement)
  (field_declaration_list)
  (implicit_length_array_type)
  (import_spec_list)
  (index_expression)
  (interface_type)
  (interpolation)
  (list_comprehension)
  (literal_value)
  (map_comprehension)
  (map_literal)
  (map_type)
  (matrix_literal)
  (overload_declaration)
  (parameter_list)
  (parenthesized_expression)
  (parenthesized_type)
  (select_comprehension)
  (select_statement)
  (slice_expression)
  (slice_literal)
  (slice_type)
  (tuple_literal)
  (tuple_type)
  (type_arguments)
  (type_assertion_expression)
  (type_conversion_expression)
  (type_instantiation_expression)
  (type_parameter_list)
  (type_switch_statement)
  (var_spec_list)
] @rainbow.scope

; Brackets are optional in these nodes, so they add a level only if the brackets are present.
(argument_list "(") @rainbow.scope
(const_declaration "(") @rainbow.scope
(type_declaration "(") @rainbow.scope
(lambda_parameters "(") @rainbow.scope
(env_expression "{") @rainbow.scope
