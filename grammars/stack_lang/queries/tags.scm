((comment)* @doc
  .
  (constant_definition
    name: (identifier_literal
      name: (identifier) @name)) @definition.constant
  (#strip! @doc "^//\\s*")
  (#select-adjacent! @doc @definition.constant))

(word) @name @reference.call

(qualified_word
  name: (identifier) @name) @reference.constant
