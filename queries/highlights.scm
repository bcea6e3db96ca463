; Where several patterns capture one node, the last one wins.
;
; Editors compile this at start-up, and each kind of parent that a pattern names costs a search of the parse table.
; Hence the bare fields and the `_` parents. In `([function: (_)] arguments: (_))` the two are siblings, and the
; brackets only let a group start with a field.

; Names

(identifier) @variable
(field_identifier) @property
(package_identifier) @module
(label_name) @label
(type_identifier) @type
(blank_identifier) @variable.builtin

((type_identifier) @type.builtin
  (#any-of? @type.builtin
    "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "comparable" "complex64" "complex128" "error" "float32"
    "float64" "int" "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32"
    "uint64" "uint128" "uintptr"))

; Calls

function: (identifier) @function.call
function: (_ field: (field_identifier) @function.method.call)

; `open!(path)`, and generic calls. Only a type in the brackets tells `pick[int](1)` from `jobs[i]()`.
function: (_
  !field
  operand: [(identifier) @function.call (_ field: (field_identifier) @function.method.call)]
  [
    operator: _
    index: [(array_type) (channel_type) (function_type) (interface_type) (map_type) (slice_type) (struct_type)]
  ])

([function: (_
  !field
  operand: [(identifier) @function.call (_ field: (field_identifier) @function.method.call)]
  index: [(identifier) @type.builtin (_ . "*" operand: (identifier) @type.builtin)])]
  (#any-of? @type.builtin
    "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "complex64" "complex128" "error" "float32" "float64" "int"
    "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32" "uint64" "uint128"
    "uintptr"))

; With several arguments in the brackets, as in `pair[K, V](k, v)`, all are types.
function: (_
  !field
  type: [(identifier) @function.call (_ field: (field_identifier) @function.method.call)]
  "[")

function: (_
  !field
  type: (_)
  [(identifier) @type (_ operand: (identifier) @module field: (field_identifier) @type)])

; `show 1`, `pen.show 1`, and the same after `!` or `?`
(command_call
  function: [
    (identifier) @function.command
    (_
      field: (field_identifier) @function.command)
    (_
      operand: [
        (identifier) @function.command
        (_
          field: (field_identifier) @function.command)
      ]
      !field)
  ])

; A name alone is a command without arguments.
(expression_statement
  [
    (identifier) @function.command
    (_
      field: (field_identifier) @function.command)
  ])

([
  function: (identifier) @function.builtin
  (expression_statement
    (identifier) @function.builtin)
]
  (#any-of? @function.builtin
    "append" "blines" "cap" "clear" "close" "complex" "copy" "create" "delete" "echo" "errorf" "errorln" "fatal"
    "fprint" "fprintf" "fprintln" "imag" "len" "lines" "make" "max" "min" "new" "newRange" "open" "panic" "print"
    "printf" "println" "real" "recover" "sprint" "sprintf" "sprintln" "type"))

; The first argument of `make` and `new` is a type: `T`, `pkg.T`, `*T` or `T[U]`.
([function: (_ !operand !body) @function.builtin]
  arguments: (_
    .
    "("
    .
    (comment)*
    .
    [
      (identifier) @type
      (_ field: (field_identifier) @type)
      (_ !field !function !left !body . [(identifier) @type (_ field: (field_identifier) @type)])
    ])
  (#any-of? @function.builtin "make" "new"))

; In an expression a type's name is an identifier, as in `float64(n)` and `new(int)`.
((_expression/identifier) @type.builtin
  (#any-of? @type.builtin
    "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "complex64" "complex128" "error" "float32" "float64" "int"
    "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32" "uint64" "uint128"
    "uintptr"))

; What is declared or assigned is a variable, whatever its name. Without `!operator`, each operand of a long sum
; would keep a match open, and the time would grow with the square of its length.
left: (_ !function !operator (identifier) @variable)
alias: (_ (identifier) @variable)

; Keys

key: (literal_element (identifier) @property)

; A key is a value in a map comprehension, and in a literal whose type is a map, a slice or an array.
element: (_ key: (_ (identifier) @variable))

([type: (_ [value: (_) element: (_)])]
  body: (_ (_ key: (_ (identifier) @variable))))

; The same holds for an inner literal that leaves out such a type, as in `[]map[string]int{{k: 1}}`.
([type: (_ [value: (_ [value: (_) element: (_)]) element: (_ [value: (_) element: (_)])])]
  body: (_
    (_
      [
        (_ (_ key: (_ (identifier) @variable)))
        value: (_ (_ (_ key: (_ (identifier) @variable))))
      ])))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "_" "this"))

(env_expression
  name: (identifier) @variable.environment)

; Declarations

; A function, a method or an overload
([name: (_) @function]
  .
  (comment)*
  .
  [parameters: (_) ([type_parameters: (_)] parameters: (_)) ("=" . "(")])

; The overload of a method
([receiver: (_)] name: (field_identifier) @function.method)

(method_declaration
  name: (_) @function.method)

(method_elem
  name: (field_identifier) @function.method)

(type_spec
  name: (type_identifier) @type.definition)

(type_alias
  name: (type_identifier) @type.definition)

(type_parameter_declaration
  name: (identifier) @type.parameter)

(parameter_declaration
  name: (identifier) @variable.parameter)

(variadic_parameter_declaration
  name: (identifier) @variable.parameter)

(lambda_parameters
  (identifier) @variable.parameter)

(keyword_argument
  name: (identifier) @variable.parameter)

(tuple_field
  name: (identifier) @property)

(const_spec
  name: [
    (identifier) @constant
    (_
      name: (field_identifier) @constant)
  ])

; Literals

(int_literal) @number
(float_literal) @number.float
(imaginary_literal) @number.imaginary
(rational_literal) @number.rational
(unit_literal) @number.unit

[(true) (false)] @constant.builtin.boolean
[(nil) (iota)] @constant.builtin

; These names can be declared too.
([left: (_ !operator [(true) (false) (nil) (iota)] @variable)] . ":=")

(rune_literal) @string.rune
[(interpreted_string_literal) (skipped_string)] @string
(raw_string_literal) @string.raw
(c_string_literal) @string.c
(python_string_literal) @string.python
(domain_text_literal) @string.special
(escape_sequence) @string.escape
(interpolation) @embedded

domain: (identifier) @tag

(comment) @comment

; Keywords

["const" "defer" "var"] @keyword
["chan" "interface" "map" "struct" "type"] @keyword.type
["case" "default" "else" "if" "select" "switch"] @keyword.conditional
["for" "in" "range"] @keyword.repeat
["break" "continue" "fallthrough" "goto" "return"] @keyword.return
["import" "package"] @keyword.import
"func" @keyword.function
"go" @keyword.coroutine

; Operators and punctuation

[
  "+" "-" "*" "/" "%" "&" "|" "^" "&^" "<<" ">>" "&&" "||" "!" "?" "~" "++" "--"
  "==" "!=" "<" "<=" ">" ">=" "->" "<>" "<-" "=>" "..." "**" "@"
  "=" ":=" "+=" "-=" "*=" "/=" "%=" "&=" "|=" "^=" "&^=" "<<=" ">>="
  (wildcard)
] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," "." ":" ";" (dot)] @punctuation.delimiter
["$" "${"] @punctuation.special

(interpolation
  "}" @punctuation.special)

operator: ":" @operator

(decorator
  "@" @attribute
  name: (identifier) @attribute)

; Faults

[
  (invalid_number)
  (invalid_rune)
  (invalid_escape)
  (invalid_string)
  (invalid_interpolation)
  (invalid_comment)
] @error

(invalid_body
  (_
    "{" @error))
