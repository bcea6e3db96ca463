; Where several patterns tag one name, the first one wins. A doc comment is the run of comments directly above.

((comment)* @doc
  .
  [
    (function_declaration name: (identifier) @name)
    (local_function_declaration name: (identifier) @name)
    (run_declaration name: (identifier) @name)
    (run_declaration "run" @name !name)
  ] @definition.function
  (#strip! @doc "^//[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @definition.function))

((comment)* @doc
  .
  [
    (struct_declaration name: (type_identifier) @name)
    (function_type_declaration name: (type_identifier) @name)
  ] @definition.type
  (#strip! @doc "^//[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @definition.type))

((comment)* @doc
  .
  (const_spec name: (constant_identifier) @name) @definition.constant
  (#strip! @doc "^//[ \\t]?|^/\\*+\\s*|\\s*\\*+/$")
  (#select-adjacent! @doc @name))

(const_name_list
  name: (constant_identifier) @name @definition.constant)

[
  (call_expression function: (identifier) @name)
  (method_call_expression function: (identifier) @name)
  (function_reference function: (identifier) @name)
] @reference.call

(_type/type_identifier) @name @reference.type

(function_reference
  type: (type_identifier) @name @reference.type)

(_expression/constant_identifier) @name @reference.constant
