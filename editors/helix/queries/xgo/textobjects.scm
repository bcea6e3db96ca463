[
  (function_declaration)
  (method_declaration)
  (overload_declaration)
] @function.around

; A handler is a statement that ends in a block, such as `onKey KeyA, => { ... }`. It is one function as a whole.
(command_call
  body: (block) @function.inside) @function.around

(expression_statement
  [
    (call_expression arguments: (argument_list [(func_literal) (lambda_expression body: (block))] .))
    (command_call arguments: (argument_list [(func_literal) (lambda_expression body: (block))] .))
  ]) @function.around

; Helix takes the smallest function around the cursor. So these patterns match every closure but that of a handler.
(lambda_expression
  body: [(_expression) (lambda_expression)]) @function.around

(argument_list
  [(func_literal) (lambda_expression)] @function.around . "," . (_))

[
  (call_expression function: (func_literal) @function.around)
  (expression_list [(func_literal) (lambda_expression)] @function.around)
  (keyword_argument [(func_literal) (lambda_expression)] @function.around)
  (literal_element [(func_literal) (lambda_expression)] @function.around)
  (overload_declaration (func_literal) @function.around)
  (parenthesized_expression (func_literal) @function.around)
  (send_statement (func_literal) @function.around)
  (slice_literal (func_literal) @function.around)
  (tuple_literal [(func_literal) (lambda_expression)] @function.around)
]

[
  (argument_list (_ arguments: (_ [(func_literal) (lambda_expression)] @function.around .)))
  (defer_statement (_ arguments: (_ [(func_literal) (lambda_expression)] @function.around .)))
  (expression_list (_ arguments: (_ [(func_literal) (lambda_expression)] @function.around .)))
  (go_statement (_ arguments: (_ [(func_literal) (lambda_expression)] @function.around .)))
  (literal_element (_ arguments: (_ [(func_literal) (lambda_expression)] @function.around .)))
  (_ operand: (_ arguments: (_ [(func_literal) (lambda_expression)] @function.around .)))
]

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

; One name of a group, such as `a, b int`
[
  (parameter_declaration name: (_) @parameter.inside @parameter.around . "," @parameter.around)
  (type_parameter_declaration name: (_) @parameter.inside @parameter.around . "," @parameter.around)
  (parameter_declaration "," @parameter.around . name: (_) @parameter.inside @parameter.around . type: (_))
  (type_parameter_declaration "," @parameter.around . name: (_) @parameter.inside @parameter.around . type: (_))
]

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
