; Scope rules that the standard captures of queries/locals.scm cannot express. resolve/facts.rs explains the
; captures in this file.

[(function_declaration) (method_declaration) (func_literal) (lambda_expression)] @scope.function
[(list_comprehension) (map_comprehension) (select_comprehension) (exists_comprehension)] @scope.hoisting

; These nodes are the scopes of their type parameters.
[(type_spec) (type_alias)] @scope.transparent

[(var_spec) (const_spec)] @declaration.hoisted
(short_var_declaration) @declaration.reusing
[(range_clause) (receive_statement) (for_in_clause) (type_switch_statement)] @declaration

iterable: (_) @declaration.end
(type_switch_statement value: (_) @declaration.end)

(function_declaration name: (identifier) @definition.function)
(overload_declaration name: (identifier) @definition.function)
(const_spec name: (identifier) @definition.constant)
(type_spec name: (_) @definition.type)
(type_alias name: (_) @definition.type)
(type_parameter_declaration name: (_) @definition.type_parameter)
receiver: (_ (_ type: [(_ type_arguments: (_ (_ (_) @definition.type_parameter))) (_ (_ type_arguments: (_ (_ (_) @definition.type_parameter))))]))
(import_spec name: (package_identifier) @definition.package)
(import_spec !name path: (_ (_) @definition.import_path))
label: (_) @definition.label

; A key is a value, and not a field, in the same places as in queries/highlights.scm.
key: (literal_element (identifier) @reference.key)
element: (_ key: (_ (identifier) @reference.value))

([type: (_ [value: (_) element: (_)])]
  body: (_ (_ key: (_ (identifier) @reference.value))))

([type: (_ [value: (_ [value: (_) element: (_)]) element: (_ [value: (_) element: (_)])])]
  body: (_ (_ [(_ (_ key: (_ (identifier) @reference.value))) value: (_ (_ (_ key: (_ (identifier) @reference.value))))])))

([package: (_)] name: (_) @reference.member)
(package_clause (_) @reference.member)
(type_identifier) @reference.type
(package_identifier) @reference.package
(label_name) @reference.label
overload: (identifier) @local.reference
(decorator name: (_) @local.reference)
(ERROR (identifier) @local.reference)
