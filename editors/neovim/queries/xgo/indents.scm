; For nvim-treesitter's indentexpr. The XGo plugin's own indentexpr, in lua/xgo/indent.lua, does not use a query.

[
  (import_spec_list)
  (var_spec_list)
  (const_declaration)
  (type_declaration)
  (enum_type)
  (field_declaration_list)
  (interface_type)
  (tuple_type)
  (parameter_list)
  (type_parameter_list)
  (argument_list)
  (block)
  (expression_case)
  (type_case)
  (communication_case)
  (default_case)
  (literal_value)
  (map_literal)
  (slice_literal)
  (matrix_literal)
  (tuple_literal)
  (list_comprehension)
  (map_comprehension)
  (select_comprehension)
  (exists_comprehension)
  (parenthesized_expression)
  (binary_expression)
  (selector_expression)
  (overload_declaration)
] @indent.begin

[")" "]" "}"] @indent.end

[")" "]"] @indent.branch

; The brace that ends a switch or a select is left out, since its cases are not indented.
[
  (block "}" @indent.branch)
  (field_declaration_list "}" @indent.branch)
  (interface_type "}" @indent.branch)
  (literal_value "}" @indent.branch)
  (map_literal "}" @indent.branch)
  (map_comprehension "}" @indent.branch)
  (select_comprehension "}" @indent.branch)
  (exists_comprehension "}" @indent.branch)
]

[(comment) (raw_string_literal) (domain_text_literal)] @indent.auto
