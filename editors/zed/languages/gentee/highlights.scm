; Written by scripts/derive-editors from grammars/gentee/queries/highlights.scm.

(identifier) @variable

(constant_identifier) @constant

(field_identifier) @property

(context_key) @label

(env_name) @variable.special

(type_identifier) @type

(predeclared_type) @type.builtin

((constant_identifier) @constant @constant.builtin
  (#any-of?
    @constant "CREATE" "CYCLE" "DEPTH" "IOTA" "ONLYDIRS" "ONLYFILES" "READONLY" "RECURSIVE" "REGEXP" "SCRIPT"
    "TRUNC" "VERSION"))

(keyed_element key: [(identifier) (constant_identifier)] @property)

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

(call_expression function: (identifier) @function @function.call)

(method_call_expression function: (identifier) @function.method.call)

(function_reference function: (identifier) @function)

((call_expression function: (identifier) @type.builtin)
  (#any-of? @type.builtin "arr" "bool" "buf" "char" "float" "int" "map" "obj" "set" "str" "time"))

((call_expression function: (identifier) @function.call) (#any-of? @function.call "error" "exit"))

(run_declaration name: (identifier) @function)

(function_declaration name: (identifier) @function)

(local_function_declaration name: (identifier) @function)

(struct_declaration name: (type_identifier) @type.definition)

(function_type_declaration name: (type_identifier) @type.definition)

(parameter_declaration name: (identifier) @variable.parameter)

(variadic_parameter_declaration name: (identifier) @variable.parameter)

(variable_declaration optional: "?" name: (identifier) @variable.parameter)

(named_argument name: (identifier) @variable.parameter)

(int_literal) @number

(float_literal) @number

[(true) (false)] @boolean

(char_literal) @string

(interpreted_string_literal) @string

(raw_string_literal) @string

(command_content) @string.special

(escape_sequence) @string.escape

[(interpolation) (env_interpolation)] @embedded

[(comment) (header_line) (header_block)] @comment

(shebang) @preproc

["const" "pub"] @keyword

["fn" "struct"] @keyword

["func" "local" "run"] @keyword

["case" "default" "elif" "else" "if" "switch"] @keyword

["for" "in" "while"] @keyword

["return" (break_statement) (continue_statement)] @keyword

["catch" "try" (recover_statement) (retry_statement)] @keyword

["import" "include"] @keyword

"go" @keyword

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
] @emphasis.strong

(invalid_field_expression "." @emphasis.strong)
