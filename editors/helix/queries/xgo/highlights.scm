; Written by scripts/derive-editors from queries/highlights.scm.

(identifier) @variable

(field_identifier) @variable.other.member

(package_identifier) @namespace

(label_name) @label

(type_identifier) @type

(blank_identifier) @variable.builtin

((type_identifier) @type.builtin
  (#any-of?
    @type.builtin "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "comparable" "complex64" "complex128"
    "error" "float32" "float64" "int" "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8"
    "uint16" "uint32" "uint64" "uint128" "uintptr"))

function: (identifier) @function

function: (_ field: (field_identifier) @function.method)

function: (_
  !field
  operand: [(identifier) @function (_ field: (field_identifier) @function.method)]
  [
    operator: _
    index: [
      (array_type)
      (channel_type)
      (function_type)
      (interface_type)
      (map_type)
      (slice_type)
      (struct_type)
    ]
  ])

([
    function: (_
      !field
      operand: [(identifier) @function (_ field: (field_identifier) @function.method)]
      index: [(identifier) @type.builtin (_ . "*" operand: (identifier) @type.builtin)])
  ]
  (#any-of?
    @type.builtin "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "complex64" "complex128" "error" "float32"
    "float64" "int" "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32"
    "uint64" "uint128" "uintptr"))

function: (_ !field type: [(identifier) @function (_ field: (field_identifier) @function.method)] "[")

(command_call
  function: [
    (identifier) @function
    (_ field: (field_identifier) @function)
    (_ operand: [(identifier) @function (_ field: (field_identifier) @function)] !field)
  ])

(expression_statement [(identifier) @function (_ field: (field_identifier) @function)])

([function: (identifier) @function.builtin (expression_statement (identifier) @function.builtin)]
  (#any-of?
    @function.builtin "append" "blines" "cap" "clear" "close" "complex" "copy" "create" "delete" "echo"
    "errorf" "errorln" "fatal" "fprint" "fprintf" "fprintln" "imag" "len" "lines" "make" "max" "min" "new"
    "newRange" "open" "panic" "print" "printf" "println" "real" "recover" "sprint" "sprintf" "sprintln" "type"))

([function: (_ !operand !body) @function.builtin]
  arguments: (_
    .
    "("
    .
    (comment)*
    .
    [
      (identifier) @type
      (_ operand: (identifier) field: (field_identifier) @type)
      (_
        !field
        !function
        !left
        !body
        .
        [(identifier) @type (_ operand: (identifier) field: (field_identifier) @type)])
    ])
  (#any-of? @function.builtin "make" "new"))

((_expression/identifier) @type.builtin
  (#any-of?
    @type.builtin "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "complex64" "complex128" "error" "float32"
    "float64" "int" "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32"
    "uint64" "uint128" "uintptr"))

left: (_ !function !operator (identifier) @variable)

alias: (_ (identifier) @variable)

key: (literal_element (identifier) @variable.other.member)

element: (_ key: (_ (identifier) @variable))

([type: (_ [value: (_) element: (_)])] body: (_ (_ key: (_ (identifier) @variable))))

([type: (_ [value: (_ [value: (_) element: (_)]) element: (_ [value: (_) element: (_)])])]
  body: (_ (_ [(_ (_ key: (_ (identifier) @variable))) value: (_ (_ (_ key: (_ (identifier) @variable))))])))

((identifier) @variable.builtin (#any-of? @variable.builtin "_" "this"))

(env_expression name: (identifier) @constant)

([name: (_) @function] . (comment)* . [parameters: (_) ([type_parameters: (_)] parameters: (_)) ("=" . "(")])

([receiver: (_)] name: (field_identifier) @function.method)

(method_declaration name: (_) @function.method)

(method_elem name: (field_identifier) @function.method)

(type_spec name: (type_identifier) @type)

(type_alias name: (type_identifier) @type)

(type_parameter_declaration name: (identifier) @type.parameter)

(parameter_declaration name: (identifier) @variable.parameter)

(variadic_parameter_declaration name: (identifier) @variable.parameter)

(lambda_parameters (identifier) @variable.parameter)

(keyword_argument name: (identifier) @variable.parameter)

(tuple_field name: (identifier) @variable.other.member)

(const_spec name: [(identifier) @constant (_ name: (field_identifier) @constant)])

(int_literal) @constant.numeric.integer

(float_literal) @constant.numeric.float

(imaginary_literal) @constant.numeric

(rational_literal) @constant.numeric

(unit_literal) @constant.numeric

[(true) (false)] @constant.builtin.boolean

[(nil) (iota)] @constant.builtin

([left: (_ !operator [(true) (false) (nil) (iota)] @variable)] . ":=")

(rune_literal) @constant.character

[(interpreted_string_literal) (skipped_string)] @string

(raw_string_literal) @string

(c_string_literal) @string

(python_string_literal) @string

(domain_text_literal) @string.special

(escape_sequence) @constant.character.escape

(interpolation) @embedded

domain: (identifier) @tag

(comment) @comment

["const" "defer" "var"] @keyword

["chan" "interface" "map" "struct" "type"] @keyword.storage.type

["case" "default" "else" "if" "select" "switch"] @keyword.control.conditional

["for" "in" "range"] @keyword.control.repeat

["break" "continue" "fallthrough" "goto" "return"] @keyword.control.return

["import" "package"] @keyword.control.import

"func" @keyword.function

"go" @keyword.control

[
  "+"
  "-"
  "*"
  "/"
  "%"
  "&"
  "|"
  "^"
  "&^"
  "<<"
  ">>"
  "&&"
  "||"
  "!"
  "?"
  "~"
  "++"
  "--"
  "=="
  "!="
  "<"
  "<="
  ">"
  ">="
  "->"
  "<>"
  "<-"
  "=>"
  "..."
  "**"
  "@"
  "="
  ":="
  "+="
  "-="
  "*="
  "/="
  "%="
  "&="
  "|="
  "^="
  "&^="
  "<<="
  ">>="
  (wildcard)
] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket

["," "." ":" ";" (dot)] @punctuation.delimiter

["$" "${"] @punctuation.special

(interpolation "}" @punctuation.special)

operator: ":" @operator

(decorator "@" @attribute name: (identifier) @attribute)

[
  (invalid_number)
  (invalid_rune)
  (invalid_escape)
  (invalid_string)
  (invalid_interpolation)
  (invalid_comment)
] @error

(invalid_body (_ "{" @error))
