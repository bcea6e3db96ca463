; Comments that the Go compiler reads
((comment) @preproc
  (#match? @preproc "^//(go:| \\+build)"))

; Zed's query cannot ask whether an identifier is an expression, so it colours every `int` or `string` as a type. These
; patterns undo that for the identifiers that are not expressions, and that no other pattern colours afterwards.
(var_spec
  name: (identifier) @variable)

(for_in_clause
  [key: (identifier) value: (identifier)] @variable)

(type_switch_statement
  value: (identifier) @variable)

(command_call
  function: (identifier) @function.call)

overload: (identifier) @variable

(filter_expression
  condition: (_
    function: (identifier) @function.call))

([
  (selector_expression (identifier) @variable)
  (descendant_selector_expression (identifier) @variable)
  (filter_expression condition: (identifier) @variable)
  (type_assertion_expression (identifier) @variable)
]
  (#any-of? @variable
    "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "complex64" "complex128" "error" "float32" "float64" "int"
    "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32" "uint64" "uint128"
    "uintptr"))
