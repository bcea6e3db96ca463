### Code that XGo's grammar accepts, but that its compiler refuses.

## Class files

embedded_field_in_plain_file = only a class file can have an embedded field
embedded_field_in_plain_file_help = write a name before the type, as in `var part *Part`, or give the file a class's extension, such as `.gox`
static_name_in_plain_file = only a class file can have a name that starts with a dot
static_name_in_plain_file_help = delete the dot or write a type before it, or give the file a class's extension, such as `.gox`
variable_without_type = the variable `{ $name }` needs a type or a value
variable_without_type_help = write `{ $name } int` or `{ $name } = 0`; only in a class file, a `var` outside all functions and above the first statement can embed a class
misplaced_field = an embedded field is not allowed here
misplaced_field_help = write a name before the type, as in `var part *Part`, or move it to a `var` above the first statement
misplaced_tag = a string is not allowed here
tag_after_type_help = write `=` before it to use it as a value; only in a class file, a `var` outside all functions and above the first statement can have a tag
tag_after_value_help = write an operator such as `+` before it to use it as a value; only in a class file, a `var` outside all functions and above the first statement can have a tag
unended_field = in a class file, `)` cannot follow a field on its line
unended_field_help = put the `)` on a line of its own
space_at_dot = this name cannot have a space beside its dot
space_at_dot_help = write the name without spaces, as in `Shape.count`

## Comments

hash_star_help = `#*` opens a comment as `/*` does; for one line, write `# *`
bad_line_directive = this comment sets the line number, so it must end in `:` and a number above 0
bad_line_directive_help = to make it a plain comment, write a space before `line`

## Declarations

empty_import_path = the import path is empty
space_in_import_path = an import path cannot contain a space
sign_in_import_path = an import path cannot contain `{ $sign }`
character_in_import_path = an import path cannot contain the character { $number }
import_path_help = write the path of one package, as in `import "math/rand"`
operator_parameters = an operator must have exactly one parameter
operator_parameters_help = write `func (a T) + (b T) T` for two operands, and `func -(a T) T` for one
misplaced_optional = only a function's parameter can be optional
misplaced_optional_help = delete the `?`
not_a_name = only a name can come before `:=`
not_a_name_help = use `=` to assign to something that already exists

## Generic code

generic_type = XGo cannot declare a generic type
generic_function = XGo cannot declare a generic function
generic_declaration_help = declare it in a `.go` file of the same folder, or delete the `[...]` and use a type such as `any`
constraint_in_interface = in XGo, an interface can list only methods and the names of other interfaces
constraint_in_interface_help = declare this interface in a `.go` file of the same folder
constraint_in_type_argument = a type argument cannot have `~` or `|`
constraint_in_type_argument_help = write one type, as in `List[int]`
generic_in_tuple = in a tuple type, a generic type needs a field name
generic_in_tuple_help = name every field, as in `(items List[int], count int)`

## Expressions

literal_in_header = in the header of an `if`, `for` or `switch`, the `{"{"}` of this value would end the header
literal_in_header_help = put the value in parentheses, as in `(Point{"{"}1, 2{"}"})`
leading_brace = an expression cannot start with `{"{"}` here
leading_brace_help = write what is missing before the `{"{"}`, or put the braces in parentheses, as in `({"{"}"a": 1{"}"})`
split_signature = the result of a function must be on the line of its `)`
wildcard_at_file_end = a file cannot end with `.*`
wildcard_at_file_end_help = write `;` after it
tuple_operand = `{ $next }` cannot follow a tuple
tuple_operand_help = give the tuple a name first, as in `pair := (a, b)`
empty_lambda_result = a lambda cannot return `()`
empty_lambda_result_help = for a lambda that does nothing, write `=> {"{}"}`
spread_lambda_result = a lambda's results cannot end in `...`
spread_lambda_result_help = delete the `...`
long_lambda_result = a lambda whose result starts with `(` ends at the matching `)`
long_lambda_result_help = put the whole result in parentheses, as in `x => ((x + 1) * 2)`
list_read_as_type = `[...]` followed by `{ $sign }` is read as the start of an array type
list_read_as_type_help = put the list in parentheses, as in `([x])`
repeated_list_help = `*` does not repeat a list; for ten zeros, write `make([]int, 10)`
spaced_tuple_index = after a space, `.{ $index }` is read as a number
spaced_tuple_index_help = delete the space to take a part of a tuple, or write an operator or a comma before the number
keyword_at_line_end = `{ $keyword }` is a keyword, and a line cannot end with it
keyword_at_line_end_help = choose another name
tpl_rule_help = a rule of tpl is one line such as `sum = INT % "+"`, and may end in `=> {"{"} ... {"}"}`

## Statements

trailing_block = a block cannot follow this command
trailing_block_help = to pass the block as an argument, write `=>` before it, as in `onStart => {"{"}`
keyword_as_argument = `{ $keyword }` is a keyword, and cannot be the first argument of a command
keyword_as_argument_help = put `{ $keyword }` on a line of its own, or choose another name
lone_label = `{ $label }:` is a label, and a statement must follow it
lone_label_help = write a statement after it, or delete the `:`
unended_case = the statement before `{ $keyword }` has not ended
unended_case_help = start a new line before `{ $keyword }`
sends_in_case = a `case` can send only one value
sends_in_case_help = send the other values below the `case`
send_in_for = a `for` cannot start by sending a value
send_in_for_help = send it on the line above the `for`
variables_of_range = `range` gives at most two values
variables_of_channel = a channel gives at most two values
variables_of_type_switch = a type switch gives only one value
variables_help = write it as in `{ $example }`
