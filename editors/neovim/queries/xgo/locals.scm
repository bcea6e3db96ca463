; Written by scripts/derive-editors from queries/locals.scm and editors/neovim/additions/xgo/locals.scm.

[
  (function_declaration)
  (method_declaration)
  (overload_declaration)
  (func_literal)
  (lambda_expression)
  (function_type)
  (method_elem)
  (block)
  (if_statement)
  (for_statement)
  (expression_switch_statement)
  (type_switch_statement)
  (expression_case)
  (type_case)
  (communication_case)
  (default_case)
  (list_comprehension)
  (map_comprehension)
  (select_comprehension)
  (exists_comprehension)
] @local.scope

((literal_value (_ key: (_ (identifier)) @local.scope)) (#set! local.scope-inherits false))

(parameter_declaration name: (identifier) @local.definition.parameter)

(variadic_parameter_declaration name: (identifier) @local.definition.parameter)

(lambda_parameters (identifier) @local.definition.parameter)

(const_spec name: (identifier) @local.definition.constant)

(var_spec name: (identifier) @local.definition.var)

(short_var_declaration left: (_ (identifier) @local.definition.var))

(range_clause left: (_ (identifier) @local.definition.var) ":=")

(receive_statement left: (_ (identifier) @local.definition.var) ":=")

alias: (_ (identifier) @local.definition.var)

(for_in_clause key: (identifier) @local.definition.var)

(for_in_clause value: (identifier) @local.definition.var)

(_expression/identifier) @local.reference

operand: (identifier) @local.reference

function: (identifier) @local.reference

(type_switch_statement value: (identifier) @local.reference)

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
