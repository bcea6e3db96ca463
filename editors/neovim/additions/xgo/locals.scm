; Neovim does not use locals for highlighting, so these names can be definitions too. Plugins use them to go to a
; definition or to rename it.

(source_file) @local.scope

([
  (function_declaration name: (identifier) @local.definition.function)
  (overload_declaration name: (identifier) @local.definition.function)
]
  (#set! definition.function.scope "parent"))

([
  (method_declaration name: (field_identifier) @local.definition.method)
  (overload_declaration name: (field_identifier) @local.definition.method)
]
  (#set! definition.method.scope "parent"))

(type_spec name: (type_identifier) @local.definition.type)
(type_alias name: (type_identifier) @local.definition.type)
(type_parameter_declaration name: (identifier) @local.definition.type)
(field_declaration name: (field_identifier) @local.definition.field)
(package_clause (package_identifier) @local.definition.namespace)
(import_spec name: (package_identifier) @local.definition.import)

[(type_identifier) (field_identifier) (package_identifier)] @local.reference
