[
  (function_declaration)
  (method_declaration)
  (overload_declaration)
] @function.around

(function_declaration
  body: (block (statement_list) @function.inside))

(method_declaration
  body: (block (statement_list) @function.inside))

; Zed does not treat closures as functions. A top-level handler is an exception, because it is a section of its file.
(source_file
  (expression_statement
    (_
      arguments: (argument_list
        [
          (func_literal body: (block (statement_list)? @function.inside))
          (lambda_expression body: (block (statement_list)? @function.inside))
        ] .)
      !body)) @function.around)

(source_file
  (expression_statement
    (command_call
      body: (block (statement_list)? @function.inside))) @function.around)

(type_declaration) @class.around

(field_declaration_list "{" (_)+ @class.inside "}")
(interface_type "{" (_)+ @class.inside "}")
(enum_type "(" (_)+ @class.inside ")")

(comment)+ @comment.around
