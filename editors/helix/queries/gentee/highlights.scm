; Written by scripts/derive-editors from grammars/gentee/queries/highlights.scm.

(identifier) @variable

(constant_identifier) @constant

(field_identifier) @variable.other.member

(context_key) @label

(env_name) @constant

(type_identifier) @type

(predeclared_type) @type.builtin

((constant_identifier) @constant.builtin
  (#any-of?
    @constant.builtin "CREATE" "CYCLE" "DEPTH" "IOTA" "ONLYDIRS" "ONLYFILES" "READONLY" "RECURSIVE" "REGEXP"
    "SCRIPT" "TRUNC" "VERSION"))

(keyed_element key: [(identifier) (constant_identifier)] @variable.other.member)

(variable_declaration
  type: [(predeclared_type "map") (container_type container: (predeclared_type "map"))]
  value: (initializer (keyed_element key: [(identifier) @variable (constant_identifier) @constant])))

(variable_declaration
  type: (container_type
    element: [(predeclared_type "map") (container_type container: (predeclared_type "map"))])
  value: (initializer
    [
      (initializer (keyed_element key: [(identifier) @variable (constant_identifier) @constant]))
      (keyed_element
        value: (initializer (keyed_element key: [(identifier) @variable (constant_identifier) @constant])))
    ]))

(call_expression function: (identifier) @function)

(method_call_expression function: (identifier) @function.method)

(function_reference function: (identifier) @function)

((call_expression function: (identifier) @type.builtin)
  (#any-of? @type.builtin "arr" "bool" "buf" "char" "float" "int" "map" "obj" "set" "str" "time"))

((call_expression function: (identifier) @function.builtin) (#any-of? @function.builtin "error" "exit"))

(run_declaration name: (identifier) @function)

(function_declaration name: (identifier) @function)

(local_function_declaration name: (identifier) @function)

(struct_declaration name: (type_identifier) @type)

(function_type_declaration name: (type_identifier) @type)

(parameter_declaration name: (identifier) @variable.parameter)

(variadic_parameter_declaration name: (identifier) @variable.parameter)

(variable_declaration optional: "?" name: (identifier) @variable.parameter)

(named_argument name: (identifier) @variable.parameter)

(int_literal) @constant.numeric.integer

(float_literal) @constant.numeric.float

[(true) (false)] @constant.builtin.boolean

(char_literal) @constant.character

(interpreted_string_literal) @string

(raw_string_literal) @string

(command_content) @string.special

(escape_sequence) @constant.character.escape

[(interpolation) (env_interpolation)] @embedded

[(comment) (header_line) (header_block)] @comment

(shebang) @keyword.directive

["const" "pub"] @keyword

["fn" "struct"] @keyword.storage.type

["func" "local" "run"] @keyword.function

["case" "default" "elif" "else" "if" "switch"] @keyword.control.conditional

["for" "in" "while"] @keyword.control.repeat

["return" (break_statement) (continue_statement)] @keyword.control.return

["catch" "try" (recover_statement) (retry_statement)] @keyword.control.exception

["import" "include"] @keyword.control.import

"go" @keyword.control

[
  "+" "-" "*" "/" "%" "&" "|" "^" "<<" ">>" "&&" "||" "!" "?" "++" "--" "#" "##" ".." "..." "==" "!=" "<" "<="
  ">" ">=" "=" "+=" "-=" "*=" "/=" "%=" "&=" "|=" "^=" "<<=" ">>=" "#="
] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket

["," "." ":" ";"] @punctuation.delimiter

["$" "${" "%{" "\\{"] @punctuation.special

(interpolation "}" @punctuation.special)

(env_interpolation "}" @punctuation.special)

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

(invalid_field_expression "." @error)
