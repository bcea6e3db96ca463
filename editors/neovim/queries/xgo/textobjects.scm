; For nvim-treesitter-textobjects. The XGo plugin's own key mappings do not use a query: see lua/xgo/objects.lua.
; The predicates that start with `xgo-` are in plugin/xgo.lua.

[
  (function_declaration)
  (method_declaration)
  (overload_declaration)
] @function.outer

; A handler is one function, so the lambda in `onKey KeyA, => { ... }` is not another. See lua/xgo/handlers.lua.
([(func_literal) (lambda_expression)] @function.outer
  (#not-xgo-handler-closure? @function.outer))

(command_call
  body: (block)) @function.outer

(expression_statement
  (_
    arguments: (_ [(func_literal) (lambda_expression)] @_closure)) @function.outer
  (#xgo-handler-closure? @_closure))

[
  (function_declaration body: (block (statement_list) @function.inner))
  (method_declaration body: (block (statement_list) @function.inner))
  (command_call body: (block (statement_list) @function.inner))
  (func_literal body: (block (statement_list) @function.inner))
  (lambda_expression body: (block (statement_list) @function.inner))
]

(lambda_expression
  body: [(_expression) (lambda_expression)] @function.inner)

(type_declaration) @class.outer

(field_declaration_list "{" . (_) @class.inner (_)? @class.inner . "}")
(interface_type "{" . (_) @class.inner (_)? @class.inner . "}")
(enum_type "(" . (_) @class.inner (_)? @class.inner . ")")

; In a group such as `a, b int`, each name is a parameter. The group as a whole is not.
([
  (parameter_list (_) @parameter.inner)
  (type_parameter_list (_) @parameter.inner)
]
  (#not-xgo-group? @parameter.inner))

([
  (parameter_declaration name: (_) @parameter.inner)
  (type_parameter_declaration name: (_) @parameter.inner)
] @_group
  (#xgo-group? @_group))

[
  (lambda_parameters (_) @parameter.inner)
  (argument_list (_) @parameter.inner)
]

; The outer object includes the comma before the parameter. For the first parameter, it includes the comma after it.
[
  (parameter_list "," @parameter.outer . (_) @parameter.outer)
  (type_parameter_list "," @parameter.outer . (_) @parameter.outer)
  (parameter_declaration "," @parameter.outer . name: (_) @parameter.outer)
  (type_parameter_declaration "," @parameter.outer . name: (_) @parameter.outer)
  (lambda_parameters "," @parameter.outer . (_) @parameter.outer)
  (argument_list "," @parameter.outer . (_) @parameter.outer)
]

(parameter_list . (_) @parameter.outer . ","? @parameter.outer)
(type_parameter_list . (_) @parameter.outer . ","? @parameter.outer)
(parameter_declaration . name: (_) @parameter.outer . "," @parameter.outer)
(type_parameter_declaration . name: (_) @parameter.outer . "," @parameter.outer)
(lambda_parameters . (_) @parameter.outer . ","? @parameter.outer)
(argument_list . (_) @parameter.outer . ","? @parameter.outer)

[(call_expression) (command_call)] @call.outer

(argument_list . (_) @call.inner (_)? @call.inner .)

[(if_statement) (expression_switch_statement) (type_switch_statement) (select_statement)] @conditional.outer

(if_statement
  consequence: (block (statement_list) @conditional.inner))

(if_statement
  alternative: (block (statement_list) @conditional.inner))

(for_statement) @loop.outer

(for_statement
  body: (block (statement_list) @loop.inner))

(block) @block.outer

(block
  (statement_list) @block.inner)

(statement_list
  (_) @statement.outer)

(source_file
  (_) @statement.outer)

(return_statement) @return.outer

(return_statement
  (expression_list) @return.inner)

[
  (assignment_statement left: (_) @assignment.lhs right: (_) @assignment.rhs @assignment.inner)
  (short_var_declaration left: (_) @assignment.lhs right: (_) @assignment.rhs @assignment.inner)
] @assignment.outer

(var_declaration
  (var_spec value: (_))) @assignment.outer

((const_declaration
  (const_spec value: (_))) @assignment.outer
  (#not-lua-match? @assignment.outer "^const%s*%("))

[
  (var_spec_list (var_spec value: (_)) @assignment.outer)
  (const_declaration "(" (const_spec value: (_)) @assignment.outer)
  (enum_type (const_spec value: (_)) @assignment.outer)
]

[
  (var_spec name: (_) @assignment.lhs value: (_) @assignment.rhs @assignment.inner)
  (const_spec name: (_) @assignment.lhs value: (_) @assignment.rhs @assignment.inner)
]

(comment) @comment.outer
