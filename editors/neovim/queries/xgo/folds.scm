[
  (import_declaration)
  (const_declaration)
  (var_declaration)
  (type_declaration)
  (overload_declaration)
  (field_declaration_list)
  (interface_type)
  (block)
  (expression_switch_statement)
  (type_switch_statement)
  (select_statement)
  (expression_case)
  (type_case)
  (communication_case)
  (default_case)
  (literal_value)
  (map_literal)
  (slice_literal)
  (matrix_literal)
  (list_comprehension)
  (map_comprehension)
  (select_comprehension)
  (exists_comprehension)
  (raw_string_literal)
  (domain_text_literal)
] @fold

; One fold for all the branches, which otherwise share the line of `} else {`.
(if_statement
  alternative: (_)) @fold
