; For nvim-treesitter-context. It shows the first line of a node, or all lines up to its `@context.final`.

[
  (function_declaration body: (block "{" @context.final))
  (method_declaration body: (block "{" @context.final))
  (func_literal body: (block "{" @context.final))
  (if_statement consequence: (block "{" @context.final))
  (for_statement body: (block "{" @context.final))
] @context

[
  (import_declaration)
  (const_declaration)
  (var_declaration)
  (type_declaration)
  (type_spec)
  (overload_declaration)
  (lambda_expression)
  (command_call)
  (call_expression)
  (expression_switch_statement)
  (type_switch_statement)
  (select_statement)
  (expression_case)
  (type_case)
  (communication_case)
  (default_case)
  (composite_literal)
  (map_literal)
  (slice_literal)
] @context
