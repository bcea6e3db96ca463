(comment) @annotation

(function_declaration
  "func" @context
  name: (_) @name) @item

(method_declaration
  "func" @context
  receiver: (_)? @context
  name: (_) @name) @item

(overload_declaration
  "func" @context
  receiver: (_)? @context
  name: (_) @name) @item

(type_declaration
  "type" @context
  [
    (type_spec name: (_) @name)
    (type_alias name: (_) @name)
  ] @item)

(method_elem
  name: (_) @name) @item

; A declaration of several names is one item, as in `w, h`. Zed would nest two items that have the same range.
(field_declaration
  .
  name: (_) @name
  [name: (_) @name "," @name (comment)]*) @item

(const_declaration
  "const" @context
  (const_spec . name: (_) @name [name: (_) @name "," @name (comment)]*) @item)

(enum_type
  (const_spec . name: (_) @name [name: (_) @name "," @name (comment)]*) @item)

(source_file
  (var_declaration
    "var" @context
    (var_spec . name: (_) @name [name: (_) @name "," @name (comment)]*) @item))

(source_file
  (var_declaration
    "var" @context
    (var_spec_list
      (var_spec . name: (_) @name [name: (_) @name "," @name (comment)]*) @item)))

; A class file consists mostly of handlers. The arguments before the block are part of the name, as in `onKey KeyA`.
(source_file
  (expression_statement
    (_
      function: (_) @name
      arguments: (argument_list
        [(_) @name ","]*
        [(func_literal) (lambda_expression body: (block))] .)
      !body)) @item)

(source_file
  (expression_statement
    (command_call
      function: (_) @name
      arguments: (_)? @name
      body: (block))) @item)
