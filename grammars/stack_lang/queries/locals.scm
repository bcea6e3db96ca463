(source_file) @local.scope

(constant_definition
  name: (identifier_literal
    name: (identifier) @local.definition))

(word) @local.reference
