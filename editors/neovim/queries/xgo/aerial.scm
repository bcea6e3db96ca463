; For aerial.nvim and `gO`. Where several patterns match one node, the first one wins.

([
  (function_declaration name: (_) @name)
  (overload_declaration !receiver name: (_) @name)
] @symbol
  (#set! kind "Function"))

([
  (method_declaration name: (_) @name)
  (overload_declaration receiver: (_) name: (_) @name)
  (method_elem name: (_) @name)
] @symbol
  (#set! kind "Method"))

((type_spec name: (_) @name type: (struct_type)) @symbol
  (#set! kind "Struct"))

((type_spec name: (_) @name type: (interface_type)) @symbol
  (#set! kind "Interface"))

((type_spec name: (_) @name type: (enum_type)) @symbol
  (#set! kind "Enum"))

([
  (type_spec name: (_) @name type: (_))
  (type_alias name: (_) @name)
] @symbol
  (#set! kind "Class"))

; A handler is a command or call at the top level that ends in a block. The directive is in plugin/xgo.lua.
((source_file
  (expression_statement
    (_
      function: (_) @name
      [
        body: (block)
        arguments: (_ (func_literal) .)
        arguments: (_ (lambda_expression body: (block)) .)
      ]) @symbol))
  (#xgo-handler-name! @name @symbol)
  (#set! kind "Function"))
