[
  (import_spec_list)
  (var_spec_list)
  (enum_type)
  (field_declaration_list)
  (interface_type)
  (tuple_type)
  (parameter_list)
  (type_parameter_list)
  (block)
  (expression_switch_statement)
  (type_switch_statement)
  (select_statement)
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
  (index_expression)
  (argument_list)
  (expression_list)
  (binary_expression)
  (selector_expression)
] @indent

(const_declaration "(") @indent
(type_declaration "(") @indent
(overload_declaration "(") @indent

[")" "]" "}"] @outdent

; The switch indents and its cases step back, so that the line after a case is indented before it has a statement.
["case" "default"] @outdent

(labeled_statement
  label: (label_name) @outdent)

; A bracket whose partner is not typed yet
(ERROR ["(" "[" "{"]) @indent @extend

[(raw_string_literal) (domain_text_literal)] @opaque
