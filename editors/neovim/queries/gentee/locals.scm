; Written by scripts/derive-editors from grammars/gentee/queries/locals.scm.

[
  (function_declaration)
  (local_function_declaration)
  (block)
  (for_statement)
  (catch_clause)
  (go_expression)
] @local.scope

((variable_declaration
    type: (type_identifier)
    value: (initializer (keyed_element key: (identifier) @local.scope)))
  (#set! local.scope-inherits false))

((variable_declaration
    type: [(type_identifier) (container_type element: (type_identifier))]
    value: (initializer
      [
        (initializer (keyed_element key: (identifier) @local.scope))
        (keyed_element value: (initializer (keyed_element key: (identifier) @local.scope)))
      ]))
  (#set! local.scope-inherits false))

((initializer
    [
      (initializer
        [
          (initializer (keyed_element key: (identifier) @local.scope))
          (keyed_element value: (initializer (keyed_element key: (identifier) @local.scope)))
        ])
      (keyed_element
        value: (initializer
          [
            (initializer (keyed_element key: (identifier) @local.scope))
            (keyed_element value: (initializer (keyed_element key: (identifier) @local.scope)))
          ]))
    ])
  (#set! local.scope-inherits false))

(parameter_declaration name: (identifier) @local.definition.parameter)

(variadic_parameter_declaration name: (identifier) @local.definition.parameter)

(variable_declaration name: (identifier) @local.definition.parameter)

(for_statement item: (identifier) @local.definition.var)

(for_statement index: (identifier) @local.definition.var)

(catch_clause name: (identifier) @local.definition.var)

(go_expression arguments: (argument_list (named_argument name: (identifier) @local.definition.parameter)))

(_expression/identifier) @local.reference

(field_expression operand: (identifier) @local.reference)
