; Where several patterns capture one node, the last one wins.

; Names

(identifier) @variable
(constant_identifier) @constant
(field_identifier) @property
(context_key) @label
(env_name) @variable.environment
(type_identifier) @type
(predeclared_type) @type.builtin

((constant_identifier) @constant.builtin
  (#any-of? @constant.builtin
    "CREATE" "CYCLE" "DEPTH" "IOTA" "ONLYDIRS" "ONLYFILES" "READONLY" "RECURSIVE" "REGEXP" "SCRIPT" "TRUNC" "VERSION"))

; A key is a field of a struct, unless the declared type shows that it belongs to a map. The key of a map is a value.
(keyed_element
  key: [(identifier) (constant_identifier)] @property)

(variable_declaration
  type: [(predeclared_type "map") (container_type container: (predeclared_type "map"))]
  value: (initializer
    (keyed_element
      key: [(identifier) @variable (constant_identifier) @constant])))

(variable_declaration
  type: (container_type
    element: [(predeclared_type "map") (container_type container: (predeclared_type "map"))])
  value: (initializer
    [
      (initializer
        (keyed_element
          key: [(identifier) @variable (constant_identifier) @constant]))
      (keyed_element
        value: (initializer
          (keyed_element
            key: [(identifier) @variable (constant_identifier) @constant])))
    ]))

; Calls

(call_expression
  function: (identifier) @function.call)

(method_call_expression
  function: (identifier) @function.method.call)

(function_reference
  function: (identifier) @function)

; A function with the name of a type converts a value to that type, except that `error(...)` raises an error.
((call_expression
  function: (identifier) @type.builtin)
  (#any-of? @type.builtin "arr" "bool" "buf" "char" "float" "int" "map" "obj" "set" "str" "time"))

((call_expression
  function: (identifier) @function.builtin)
  (#any-of? @function.builtin "error" "exit"))

; Declarations

(run_declaration
  name: (identifier) @function)

(function_declaration
  name: (identifier) @function)

(local_function_declaration
  name: (identifier) @function)

(struct_declaration
  name: (type_identifier) @type.definition)

(function_type_declaration
  name: (type_identifier) @type.definition)

(parameter_declaration
  name: (identifier) @variable.parameter)

(variadic_parameter_declaration
  name: (identifier) @variable.parameter)

(variable_declaration
  optional: "?"
  name: (identifier) @variable.parameter)

(named_argument
  name: (identifier) @variable.parameter)

; Literals

(int_literal) @number
(float_literal) @number.float

[(true) (false)] @constant.builtin.boolean

(char_literal) @string.rune
(interpreted_string_literal) @string
(raw_string_literal) @string.raw
(command_content) @string.special
(escape_sequence) @string.escape

[(interpolation) (env_interpolation)] @embedded

[(comment) (header_line) (header_block)] @comment
(shebang) @keyword.directive

; Keywords

["const" "pub"] @keyword
["fn" "struct"] @keyword.type
["func" "local" "run"] @keyword.function
["case" "default" "elif" "else" "if" "switch"] @keyword.conditional
["for" "in" "while"] @keyword.repeat
["return" (break_statement) (continue_statement)] @keyword.return
["catch" "try" (recover_statement) (retry_statement)] @keyword.exception
["import" "include"] @keyword.import
"go" @keyword.coroutine

; Operators and punctuation

[
  "+" "-" "*" "/" "%" "&" "|" "^" "<<" ">>" "&&" "||" "!" "?" "++" "--" "#" "##" ".." "..."
  "==" "!=" "<" "<=" ">" ">="
  "=" "+=" "-=" "*=" "/=" "%=" "&=" "|=" "^=" "<<=" ">>=" "#="
] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," "." ":" ";"] @punctuation.delimiter
["$" "${" "%{" "\\{"] @punctuation.special

(interpolation
  "}" @punctuation.special)

(env_interpolation
  "}" @punctuation.special)

; Faults

[
  (invalid_char)
  (invalid_colon)
  (invalid_comment)
  (invalid_escape)
  (invalid_header_block)
  (invalid_interpolation)
  (invalid_name)
  (invalid_number)
  (invalid_range)
  (invalid_string)
] @error

(invalid_field_expression
  "." @error)
