[
  (function_declaration)
  (method_declaration)
  (overload_declaration)
] @function.around

; The first and last statements are captured, and not their list, which has the last line end too.
[
  (function_declaration body: (block (statement_list . (_) @function.inside (_)? @function.inside .)))
  (method_declaration body: (block (statement_list . (_) @function.inside (_)? @function.inside .)))
  (command_call body: (block (statement_list . (_) @function.inside (_)? @function.inside .)))
]

; Zed does not treat closures as functions. A handler, such as `onKey KeyA, => { ... }`, is one as a whole.
(command_call
  body: (block)) @function.around

(expression_statement
  (_
    arguments: (argument_list [(func_literal) (lambda_expression body: (block))] .)
    !body)) @function.around

(expression_statement
  (_
    arguments: (argument_list
      (_ body: (block (statement_list . (_) @function.inside (_)? @function.inside .))) .)
    !body))

(type_declaration) @class.around

(field_declaration_list "{" (_)+ @class.inside "}")
(interface_type "{" (_)+ @class.inside "}")
(enum_type "(" (_)+ @class.inside ")")

(comment)+ @comment.around
