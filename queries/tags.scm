; Where several patterns tag one name, the first one wins.
;
; tree-sitter searches the parse table once for each kind of parent node that a pattern names. The search is much longer
; if the pattern starts with a comment. So the patterns use `_` as the parent, and put `. _?` before a comment.

; Definitions with a doc comment, which consists of the comments directly above. The patterns avoid `(comment)+`,
; because tree-sitter 0.25 loses such matches inside a parent node.

((_
  .
  _?
  (comment) @doc . (comment)* @doc
  .
  [
    (function_declaration name: (_) @name)
    (overload_declaration !receiver name: (_) @name)
  ] @definition.function)
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @definition.function))

((_
  .
  _?
  (comment) @doc . (comment)* @doc
  .
  [
    (method_declaration name: (_) @name)
    (overload_declaration receiver: (parameter_list) name: (_) @name)
    (method_elem name: (field_identifier) @name)
  ] @definition.method)
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @definition.method))

; The comment is either before the keyword or inside the parentheses.
((_
  .
  _?
  (comment) @doc . (comment)* @doc
  .
  [
    (type_declaration
      .
      [
        (type_spec name: (_) @name type_parameters: (_)) @definition.type
        (type_spec name: (_) @name !type_parameters type: (_type)) @definition.type
        (type_alias name: (_) @name type_parameters: (_)) @definition.type
        (type_alias name: (_) @name !type_parameters type: (_type)) @definition.type
        (type_spec name: (_) @name type: (enum_type)) @definition.enum
        (type_alias name: (_) @name type: (enum_type)) @definition.enum
      ])
    (type_spec name: (_) @name type_parameters: (_)) @definition.type
    (type_spec name: (_) @name !type_parameters type: (_type)) @definition.type
    (type_alias name: (_) @name type_parameters: (_)) @definition.type
    (type_alias name: (_) @name !type_parameters type: (_type)) @definition.type
    (type_spec name: (_) @name type: (enum_type)) @definition.enum
    (type_alias name: (_) @name type: (enum_type)) @definition.enum
    (const_declaration
      .
      (const_spec name: [(identifier) @name (_ name: (field_identifier) @name)]) @definition.constant)
    (const_spec name: [(identifier) @name (_ name: (field_identifier) @name)]) @definition.constant
    (package_clause (package_identifier) @name) @definition.module
  ])
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

((source_file
  (var_declaration
    (var_spec_list
      (comment) @doc . (comment)* @doc
      .
      (var_spec name: [(identifier) @name (_ name: (field_identifier) @name)]) @definition.variable)))
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

; Functions and methods, with their overloads and operators

[
  (function_declaration name: (_) @name)
  (overload_declaration !receiver name: (_) @name)
] @definition.function

[
  (method_declaration name: (_) @name)
  (overload_declaration receiver: (parameter_list) name: (_) @name)
  (method_elem name: (field_identifier) @name)
] @definition.method

; Types and constants. The pattern for a generic type ends at its type parameters, so that it matches early. The tagger
; reports a name twice if it matches after a name that comes later in the text.

[
  (type_spec name: (_) @name type_parameters: (_)) @definition.type
  (type_spec name: (_) @name !type_parameters type: (_type)) @definition.type
  (type_alias name: (_) @name type_parameters: (_)) @definition.type
  (type_alias name: (_) @name !type_parameters type: (_type)) @definition.type
  (type_spec name: (_) @name type: (enum_type)) @definition.enum
  (type_alias name: (_) @name type: (enum_type)) @definition.enum
]

(const_spec name: [(identifier) @name (_ name: (field_identifier) @name)]) @definition.constant

(package_clause (package_identifier) @name) @definition.module

; Only top-level variables are tagged. In a class file, they are the fields of the class. The alternative without a
; comment comes first, because tree-sitter searches the parse table only for the first alternative.

((source_file
  [
    (var_declaration (var_spec name: [(identifier) @name (_ name: (field_identifier) @name)]) @definition.variable)
    ((comment) @doc . (comment)* @doc
      .
      (var_declaration (var_spec name: [(identifier) @name (_ name: (field_identifier) @name)]) @definition.variable))
  ])
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

(source_file
  (var_declaration
    (var_spec_list
      (var_spec name: [(identifier) @name (_ name: (field_identifier) @name)]) @definition.variable)))

; A handler is a command or call at the top level that ends in a block, as in `onKey KeyA, => { ... }`.

((source_file
  [
    (expression_statement
      (_
        function: [
          (identifier) @name
          (_ field: (field_identifier) @name)
          (_ operand: [(identifier) @name (_ field: (field_identifier) @name)] operator: _)
        ]
        [
          body: (block)
          arguments: (_ (func_literal) .)
          arguments: (_ (_ "=>" body: (block)) .)
        ]) @definition.function)
    ((comment) @doc . (comment)* @doc
      .
      (expression_statement
        (_
          function: [
            (identifier) @name
            (_ field: (field_identifier) @name)
            (_ operand: [(identifier) @name (_ field: (field_identifier) @name)] operator: _)
          ]
          [
            body: (block)
            arguments: (_ (func_literal) .)
            arguments: (_ (_ "=>" body: (block)) .)
          ]) @definition.function))
  ])
  (#strip! @doc "^(//|#)[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

; Calls

(call_expression
  function: [
    (identifier) @name
    (_ field: (field_identifier) @name)
    (_ operand: [(identifier) @name (_ field: (field_identifier) @name)] operator: _)
    (parenthesized_expression [(identifier) @name (_ field: (field_identifier) @name)])
    (_ type: [(identifier) @name (_ field: (field_identifier) @name)] "[")
    (_
      operand: [(identifier) @name (_ field: (field_identifier) @name)]
      index: [(array_type) (channel_type) (function_type) (interface_type) (map_type) (slice_type) (struct_type)])
  ]) @reference.call

; `pick[int](1)` differs from `jobs[i]()` only in having a type in the brackets. The tagger rejects unknown capture
; names. So a node that only a predicate needs is captured as `local.reference`, which the tagger ignores.
((call_expression
  function: (_
    operand: [(identifier) @name (_ field: (field_identifier) @name)]
    index: [(identifier) @local.reference (_ . "*" operand: (identifier) @local.reference)])) @reference.call
  (#any-of? @local.reference
    "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "complex64" "complex128" "error" "float32" "float64" "int"
    "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32" "uint64" "uint128"
    "uintptr"))

(command_call
  function: [
    (identifier) @name
    (_ field: (field_identifier) @name)
    (_ operand: [(identifier) @name (_ field: (field_identifier) @name)] operator: _)
  ]) @reference.call

; A statement that is only a name is a command without arguments.
(expression_statement
  [
    (identifier) @name
    (selector_expression field: (field_identifier) @name)
    (_ operand: [(identifier) @name (_ field: (field_identifier) @name)] . operator: _)
  ]) @reference.call

(decorator
  name: (identifier) @name) @reference.call

; The functions that an overload chooses between
(overload_declaration
  overload: [(identifier) @name (_ field: (field_identifier) @name)] @reference.implementation)

; References to types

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

; The first argument of `make` and `new`
([function: (_ !body) @local.reference]
  arguments: (_ . "(" . (comment)* . [(identifier) @name (_ field: (field_identifier) @name)] @reference.type)
  (#any-of? @local.reference "make" "new"))
