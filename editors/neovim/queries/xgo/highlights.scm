; Written by scripts/derive-editors from queries/highlights.scm.

(identifier) @variable

(field_identifier) @property

(package_identifier) @module

(label_name) @label

(type_identifier) @type

(blank_identifier) @variable.builtin

((identifier) @variable.builtin (#any-of? @variable.builtin "_" "this"))

((type_identifier) @type.builtin
  (#any-of?
    @type.builtin "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "comparable" "complex64" "complex128"
    "error" "float32" "float64" "int" "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8"
    "uint16" "uint32" "uint64" "uint128" "uintptr"))

(keyed_element key: (literal_element (identifier) @property))

element: (_ key: (_ (identifier) @variable))

(env_expression name: (identifier) @constant)

function: (identifier) @function.call

function: (_ field: (field_identifier) @function.method.call)

(command_call
  function: [
    (identifier) @function.call
    (_ field: (field_identifier) @function.call)
    (_ operand: [(identifier) @function.call (_ field: (field_identifier) @function.call)] !field)
  ])

(expression_statement [(identifier) @function.call (_ field: (field_identifier) @function.call)])

([function: (identifier) @function.builtin (expression_statement (identifier) @function.builtin)]
  (#any-of?
    @function.builtin "append" "blines" "cap" "clear" "close" "complex" "copy" "create" "delete" "echo"
    "errorf" "errorln" "fatal" "fprint" "fprintf" "fprintln" "imag" "len" "lines" "make" "max" "min" "new"
    "newRange" "open" "panic" "print" "printf" "println" "real" "recover" "sprint" "sprintf" "sprintln" "type"))

((identifier) @type.builtin
  (#any-of?
    @type.builtin "any" "bigfloat" "bigint" "bigrat" "bool" "byte" "complex64" "complex128" "error" "float32"
    "float64" "int" "int8" "int16" "int32" "int64" "int128" "rune" "string" "uint" "uint8" "uint16" "uint32"
    "uint64" "uint128" "uintptr"))

(function_declaration name: (_) @function)

(overload_declaration
  name: [(identifier) @function (operator_name) @function (field_identifier) @function.method])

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

(const_spec name: [(identifier) @constant (static_member_name name: (field_identifier) @constant)])

(int_literal) @number

(float_literal) @number.float

(imaginary_literal) @number

(rational_literal) @number

(unit_literal) @number

[(true) (false)] @boolean

[(nil) (iota)] @constant.builtin

(rune_literal) @character

[(interpreted_string_literal) (skipped_string)] @string

(raw_string_literal) @string

(c_string_literal) @string

(python_string_literal) @string

(domain_text_literal) @string.special

(escape_sequence) @string.escape

(interpolation) @none

domain: (identifier) @tag

(comment) @comment @spell

["const" "defer" "var"] @keyword

["chan" "interface" "map" "struct" "type"] @keyword.type

["case" "default" "else" "if" "select" "switch"] @keyword.conditional

["for" "in" "range"] @keyword.repeat

["break" "continue" "fallthrough" "goto" "return"] @keyword.return

["import" "package"] @keyword.import

"func" @keyword.function

"go" @keyword.coroutine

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
] @comment.error

(invalid_body (block "{" @comment.error))
