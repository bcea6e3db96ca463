; Where several patterns tag one name, the first one wins. A doc comment is the run of comments directly above.

; Functions and methods, with their overloads and operators

((comment)* @doc
  .
  [
    (function_declaration name: (_) @name)
    (overload_declaration !receiver name: (_) @name)
  ] @definition.function
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @definition.function))

((comment)* @doc
  .
  [
    (method_declaration name: (_) @name)
    (overload_declaration receiver: (parameter_list) name: (_) @name)
    (method_elem name: (field_identifier) @name)
  ] @definition.method
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @definition.method))

; Types, constants and variables. The comment stands before the keyword, or else inside the parentheses.
; A generic type matches at its parameters: the tagger repeats a name that matches after a later one.

((comment)* @doc
  .
  (type_declaration
    .
    [
      (type_spec name: (type_identifier) @name type_parameters: (type_parameter_list)) @definition.type
      (type_spec name: (type_identifier) @name !type_parameters type: (_type)) @definition.type
      (type_alias name: (type_identifier) @name type_parameters: (type_parameter_list)) @definition.type
      (type_alias name: (type_identifier) @name !type_parameters type: (_type)) @definition.type
      (type_spec name: (type_identifier) @name type: (enum_type)) @definition.enum
      (type_alias name: (type_identifier) @name type: (enum_type)) @definition.enum
    ])
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

((comment)* @doc
  .
  [
    (type_spec name: (type_identifier) @name type_parameters: (type_parameter_list)) @definition.type
    (type_spec name: (type_identifier) @name !type_parameters type: (_type)) @definition.type
    (type_alias name: (type_identifier) @name type_parameters: (type_parameter_list)) @definition.type
    (type_alias name: (type_identifier) @name !type_parameters type: (_type)) @definition.type
    (type_spec name: (type_identifier) @name type: (enum_type)) @definition.enum
    (type_alias name: (type_identifier) @name type: (enum_type)) @definition.enum
  ]
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

((comment)* @doc
  .
  (const_declaration
    .
    (const_spec
      name: [(identifier) @name (static_member_name name: (field_identifier) @name)]) @definition.constant)
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

((comment)* @doc
  .
  (const_spec
    name: [(identifier) @name (static_member_name name: (field_identifier) @name)]) @definition.constant
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

; Only variables at the top level, which in a class file are its fields.
((source_file
  (comment)+ @doc
  .
  (var_declaration
    (var_spec
      name: [(identifier) @name (static_member_name name: (field_identifier) @name)]) @definition.variable))
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

((source_file
  (var_declaration
    (var_spec_list
      (comment)+ @doc
      .
      (var_spec
        name: [(identifier) @name (static_member_name name: (field_identifier) @name)]) @definition.variable)))
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

; Inside a parent, an anchor after no comment would ask for the first child.
(source_file
  (var_declaration
    (var_spec
      name: [(identifier) @name (static_member_name name: (field_identifier) @name)]) @definition.variable))

(source_file
  (var_declaration
    (var_spec_list
      (var_spec
        name: [(identifier) @name (static_member_name name: (field_identifier) @name)]) @definition.variable)))

((comment)* @doc
  .
  (package_clause (package_identifier) @name) @definition.module
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

; Calls

(call_expression
  function: [
    (identifier) @name
    (selector_expression field: (field_identifier) @name)
    (parenthesized_expression [(identifier) @name (selector_expression field: (field_identifier) @name)])
  ]) @reference.call

(command_call
  function: [
    (identifier) @name
    (selector_expression field: (field_identifier) @name)
    (error_wrap_expression operand: [(identifier) @name (selector_expression field: (field_identifier) @name)])
  ]) @reference.call

; A name alone is a command without arguments.
(expression_statement
  [
    (identifier) @name
    (selector_expression field: (field_identifier) @name)
    (error_wrap_expression operand: [(identifier) @name (selector_expression field: (field_identifier) @name)])
  ]) @reference.call

(decorator
  name: (identifier) @name) @reference.call

; The functions that an overload chooses between
(overload_declaration
  overload: [(identifier) @name (selector_expression field: (field_identifier) @name)] @reference.implementation)

; Types in use

(_simple_type/type_identifier) @name @reference.type

[
  (qualified_type name: (type_identifier) @name)
  (generic_type type: (type_identifier) @name)
  (composite_literal type: (type_identifier) @name)
  (field_declaration !name type: (type_identifier) @name)
  (var_spec !name type: (type_identifier) @name)
  (var_spec !name type: (pointer_type (type_identifier) @name))
  (static_member_name type: (type_identifier) @name)
  (method_declaration receiver: (type_identifier) @name)
] @reference.type
