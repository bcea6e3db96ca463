; Written by scripts/derive-editors from queries/tags.scm.

[(function_declaration name: (_) @name) (overload_declaration !receiver name: (_) @name)] @definition.function

[
  (method_declaration name: (_) @name)
  (overload_declaration receiver: (parameter_list) name: (_) @name)
  (method_elem name: (field_identifier) @name)
] @definition.function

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

(source_file
  (var_declaration (var_spec name: [(identifier) @name (_ name: (field_identifier) @name)]) @definition.field))

(source_file
  (var_declaration
    (var_spec_list (var_spec name: [(identifier) @name (_ name: (field_identifier) @name)]) @definition.field)))

(source_file
  (expression_statement
    (_
      function: [
        (identifier)
        (_ field: (field_identifier))
        (_ operand: [(identifier) (_ field: (field_identifier))] operator: _)
      ]
      [body: (block) arguments: (_ (func_literal) .) arguments: (_ (_ "=>" body: (block)) .)]) @definition.function))
