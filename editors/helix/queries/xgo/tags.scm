; Written by scripts/derive-editors from queries/tags.scm.

[(function_declaration name: (_) @name) (overload_declaration !receiver name: (_) @name)] @definition.function

[
  (method_declaration name: (_) @name)
  (overload_declaration receiver: (parameter_list) name: (_) @name)
  (method_elem name: (field_identifier) @name)
] @definition.function

[
  (type_spec name: (type_identifier) @name type_parameters: (type_parameter_list)) @definition.type
  (type_spec name: (type_identifier) @name !type_parameters type: (_type)) @definition.type
  (type_alias name: (type_identifier) @name type_parameters: (type_parameter_list)) @definition.type
  (type_alias name: (type_identifier) @name !type_parameters type: (_type)) @definition.type
  (type_spec name: (type_identifier) @name type: (enum_type)) @definition.enum
  (type_alias name: (type_identifier) @name type: (enum_type)) @definition.enum
]

(const_spec
  name: [(identifier) @name (static_member_name name: (field_identifier) @name)]) @definition.constant

(source_file
  (var_declaration
    (var_spec
      name: [(identifier) @name (static_member_name name: (field_identifier) @name)]) @definition.field))

(source_file
  (var_declaration
    (var_spec_list
      (var_spec
        name: [(identifier) @name (static_member_name name: (field_identifier) @name)]) @definition.field)))

(package_clause (package_identifier) @name) @definition.module
