[
  (function_declaration)
  (method_declaration)
  (overload_declaration)
  (func_literal)
  (lambda_expression)
] @function.around

[
  (function_declaration body: (_) @function.inside)
  (method_declaration body: (_) @function.inside)
  (func_literal body: (_) @function.inside)
  (lambda_expression body: (_) @function.inside)
]

(type_declaration) @class.around

[
  (type_spec type: (struct_type (field_declaration_list) @class.inside))
  (type_spec type: [(interface_type) (enum_type) (tuple_type)] @class.inside)
]

((function_declaration
  name: (identifier) @_name
  body: (block) @test.inside) @test.around
  (#match? @_name "^(Benchmark|Example|Fuzz|Test)"))

(parameter_list (_) @parameter.inside @parameter.around . ","? @parameter.around)
(type_parameter_list (_) @parameter.inside @parameter.around . ","? @parameter.around)
(type_arguments (_) @parameter.inside @parameter.around . ","? @parameter.around)
(lambda_parameters (_) @parameter.inside @parameter.around . ","? @parameter.around)
(argument_list (_) @parameter.inside @parameter.around . ","? @parameter.around)

[
  (literal_value (_) @entry.around)
  (map_literal (_) @entry.around)
  (slice_literal (_) @entry.around)
  (tuple_literal (_) @entry.around)
  (matrix_row (_) @entry.around)
]

[(field_declaration) (const_spec)] @entry.around

(keyed_element
  (literal_element) @entry.inside)

(comment) @comment.inside

(comment)+ @comment.around
