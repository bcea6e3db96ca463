; Written by scripts/derive-editors from queries/highlights.scm and editors/zed/additions/xgo/highlights.scm.

(identifier) @variable

(field_identifier) @property

(package_identifier) @variable @namespace

(label_name) @label

(type_identifier) @type

(blank_identifier) @variable.special

((type_identifier) @type.builtin
  (#any-of?
    @type.builtin "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "comparable" "complex64" "complex128"
    "error" "float32" "float64" "int" "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8"
    "uint16" "uint32" "uint64" "uint128" "uintptr"))

function: (identifier) @function @function.call

function: (_ field: (field_identifier) @function.method.call)

function: (_
  !field
  operand: [(identifier) @function @function.call (_ field: (field_identifier) @function.method.call)]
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
      operand: [(identifier) @function @function.call (_ field: (field_identifier) @function.method.call)]
      index: [(identifier) @type.builtin (_ . "*" operand: (identifier) @type.builtin)])
  ]
  (#any-of?
    @type.builtin "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "complex64" "complex128" "error" "float32"
    "float64" "int" "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32"
    "uint64" "uint128" "uintptr"))

function: (_
  !field
  type: [(identifier) @function @function.call (_ field: (field_identifier) @function.method.call)]
  "[")

(command_call
  function: [
    (identifier) @function.call
    (_ field: (field_identifier) @function.call)
    (_ operand: [(identifier) @function.call (_ field: (field_identifier) @function.call)] !field)
  ])

(expression_statement [(identifier) @function.call (_ field: (field_identifier) @function.call)])

([function: (identifier) @function.call (expression_statement (identifier) @function.call)]
  (#any-of?
    @function.call "append" "blines" "cap" "clear" "close" "complex" "copy" "create" "delete" "echo" "errorf"
    "errorln" "fatal" "fprint" "fprintf" "fprintln" "imag" "len" "lines" "make" "max" "min" "new" "newRange"
    "open" "panic" "print" "printf" "println" "real" "recover" "sprint" "sprintf" "sprintln" "type"))

([function: (_ !operand !body) @function.call]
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
  (#any-of? @function.call "make" "new"))

((identifier) @type.builtin
  (#any-of?
    @type.builtin "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "complex64" "complex128" "error" "float32"
    "float64" "int" "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32"
    "uint64" "uint128" "uintptr"))

left: (_ !function !operator (identifier) @variable)

alias: (_ (identifier) @variable)

key: (literal_element (identifier) @property)

element: (_ key: (_ (identifier) @variable))

([type: (_ [value: (_) element: (_)])] body: (_ (_ key: (_ (identifier) @variable))))

([type: (_ [value: (_ [value: (_) element: (_)]) element: (_ [value: (_) element: (_)])])]
  body: (_ (_ [(_ (_ key: (_ (identifier) @variable))) value: (_ (_ (_ key: (_ (identifier) @variable))))])))

((identifier) @variable.special (#any-of? @variable.special "_" "this"))

(env_expression name: (identifier) @variable.special)

([name: (_) @function] . (comment)* . [parameters: (_) ([type_parameters: (_)] parameters: (_)) ("=" . "(")])

([receiver: (_)] name: (field_identifier) @function.method)

(method_declaration name: (_) @function.method)

(method_elem name: (field_identifier) @function.method)

(type_spec name: (type_identifier) @type.definition)

(type_alias name: (type_identifier) @type.definition)

(type_parameter_declaration name: (identifier) @type)

(parameter_declaration name: (identifier) @variable.parameter)

(variadic_parameter_declaration name: (identifier) @variable.parameter)

(lambda_parameters (identifier) @variable.parameter)

(keyword_argument name: (identifier) @variable.parameter)

(tuple_field name: (identifier) @property)

(const_spec name: [(identifier) @constant (_ name: (field_identifier) @constant)])

(int_literal) @number

(float_literal) @number

(imaginary_literal) @number

(rational_literal) @number

(unit_literal) @number

[(true) (false)] @boolean

[(nil) (iota)] @constant @constant.builtin

([left: (_ !operator [(true) (false) (nil) (iota)] @variable)] . ":=")

(rune_literal) @string

[(interpreted_string_literal) (skipped_string)] @string

(raw_string_literal) @string

(c_string_literal) @string

(python_string_literal) @string

(domain_text_literal) @string.special

(escape_sequence) @string.escape

(interpolation) @embedded

domain: (identifier) @tag

(comment) @comment

["const" "defer" "var"] @keyword

["chan" "interface" "map" "struct" "type"] @keyword

["case" "default" "else" "if" "select" "switch"] @keyword

["for" "in" "range"] @keyword

["break" "continue" "fallthrough" "goto" "return"] @keyword

["import" "package"] @keyword

"func" @keyword

"go" @keyword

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
] @emphasis.strong

(invalid_body (_ "{" @emphasis.strong))

((comment) @preproc (#match? @preproc "^//(go:| \\+build)"))

(var_spec name: (identifier) @variable)

(for_in_clause [key: (identifier) value: (identifier)] @variable)

(type_switch_statement value: (identifier) @variable)

(command_call function: (identifier) @function.call)

overload: (identifier) @variable

(filter_expression condition: (_ function: (identifier) @function.call))

([
    (selector_expression (identifier) @variable)
    (descendant_selector_expression (identifier) @variable)
    (filter_expression condition: (identifier) @variable)
    (type_assertion_expression (identifier) @variable)
  ]
  (#any-of?
    @variable "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "complex64" "complex128" "error" "float32"
    "float64" "int" "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32"
    "uint64" "uint128" "uintptr"))
