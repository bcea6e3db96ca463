; Neovim does not colour by locals, so these can be defined too, for plugins that go to a definition or rename.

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
