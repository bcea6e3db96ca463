### Everyday mistakes in XGo. The rows of languages/xgo/mistakes/mistakes.toml name these messages.
### Each variable is a part of the faulty line, and $at is the part that the report marks.

## Text that is not XGo code

merge_conflict = this line marks a merge conflict
merge_conflict_help = keep one version of the lines, and delete the three marker lines
markdown_fence = this line starts a block of code in Markdown
markdown_fence_help = delete the two lines with three backquotes, and keep the program between them
line_numbers = these lines start with line numbers
line_numbers_help = copy the program again without the numbers
foreign_comment = `{ $at }` does not start a comment
foreign_comment_help = a comment starts with `//` or `#`

## Strings

text_without_quotes = text needs double quotes
triple_quotes = XGo has no triple quotes
triple_quotes_help = put text of several lines between backquotes, and a comment between `/*` and `*/`
format_prefix = XGo has no `f` before a string
format_prefix_help = every string can contain a value, as in `"${"{"}name{"}"} won"`
raw_prefix = XGo has no `r` before a string
raw_prefix_help = put the text between backquotes, where a backslash is an ordinary character
unclosed_value_help = a value in a string ends with `{"}"}`
backslashes_help = write `\\` for a backslash, or put the text between backquotes

## Imports

from_import = XGo has no `from ... import`
from_import_help = import the whole package, and write its name before each member, as in `math.Sqrt`
import_from = XGo has no `import ... from`
import_as = XGo has no `as`
import_as_help = the short name comes before the path
import_commas = imports are not separated by commas
imports_in_one_line = each import needs a line of its own
import_commas_help = write one `import` for each package, with the path in double quotes, as in `import "os"`
unquoted_import = the path of an import needs double quotes

## Keywords as names

keyword_as_name = `{ $at }` is a keyword, so it cannot be a name
keyword_as_name_help = choose another name, such as `{ $at }Value`

## Functions and types

foreign_word = XGo has no `{ $at }`
function_keyword_help = declare it with `func`
untyped_function_help = declare it with `func`, and give each parameter a type, as in `func add(a, b int) int {"{"}`
no_function = XGo has no `function`
no_function_help = a function without a name is written as `(a, b) => {"{"} ... {"}"}` or `func(a, b int) {"{"} ... {"}"}`
leading_result_type = a function does not start with its result type
no_lambda = XGo has no `lambda`
lambda_arrow = a lambda is written with `=>`
lambda_after_call = the lambda is an argument too, so it cannot follow the `)`
command_in_lambda = a command after `=>` needs `{"{"}` and `{"}"}`
inner_function = a named function cannot be declared inside a block
inner_function_help = move it to the top level, or put it in a variable, as in `{ $name } := func() {"{"}`
void_result = a function without a result has no result type
marked_result = the result type must come directly after the `)`
type_after_colon = a type follows its name without a colon
extra_comma = the lines of this list must not end with a comma
extra_comma_help = put each item on its own line
comma_after_command = no comma comes before the first argument
default_parameter = a parameter cannot have a default value
default_parameter_help = remove the `=` and its value, and pass the value in each call
missing_parameters = a function needs `()` after its name, even without parameters
no_class = XGo has no `class`
no_class_help = write `type { $name } struct {"{"}` for the fields, or put the class in a class file named { $name }.gox
type_keyword = a type is declared with `type` and its name first
no_enum = XGo has no `enum`
no_enum_help = write `type { $name } const (`, then one member on each line, and `)`
nameless_type = the type needs a name
nameless_type_help = write it as in `type Point struct {"{"}`
missing_struct = `struct` is missing before the `{"{"}`
new_keyword = `new` cannot come before a call
new_keyword_help = write `new({ $name })`, or `&{ $name }{"{...}"}` with the values of its fields

## Errors

exceptions_help = a function returns its error: write `!` after the call to stop the program, or `?` to return the error
no_throw = XGo has no `throw`
no_throw_help = return an error, or stop the program with `panic "message"`
no_with = XGo has no `with`
no_with_help = open the file, and close it with `defer f.close()`

## Loops

no_while = XGo has no `while`
no_while_help = every loop is written with `for`
no_do = XGo has no `do` loop
no_do_help = write `for {"{"}`, and end the block with `if done {"{"} break; {"}"}`
for_each = a loop over a list is written as `for { $name } in ...`
for_parentheses = the header of a `for` is written without parentheses
loop_variable = a loop declares its variable with `:=`
loop_without_in = a loop over a range is written with `in`
two_loop_parts = this `for` lacks its third part, which follows a second `;`
for_commas = the three parts of a `for` are separated by `;`
for_commas_help = write it as in `for i := 0; i < 10; i++ {"{"}`
range_call = XGo has no function `range`
range_call_help = a range is written as start:end, as in `0:10`
falling_range_help = a range only counts up, so a loop that counts down has three parts
range_after_in = `range` cannot follow `in`
range_after_in_help = write `for x in xs` for a list, and `for i in 0:10` for numbers
range_in_brackets = a range is written without brackets
range_form = a range is written with `:`
range_form_help = a range is written as start:end, as in `0:10`, and does not include its end

## Conditions

else_if = XGo has no `{ $word }`
else_if_help = write the two words `else if` on the same line as the `{"}"}`
no_condition = missing a condition after `if`
no_condition_help = write it as in `if n > 0 {"{"}`; for all other cases, write `else {"{"}` alone
no_value_before_block = missing a value after `{ $operator }`
else_condition = a condition after `else` needs an `if`
in_operator = `{ $at }` cannot test whether a list contains a value
in_operator_help = write `slices.Contains(xs, x)`, or `{"{"}for x in xs if x == 1{"}"}`
no_and = XGo has no `and`
no_and_help = "and" is written `&&`
no_or = XGo has no `or`
no_or_help = "or" is written `||`
case_values_help = the values of a `case` are separated by commas
no_is = XGo has no `is`
is_not_help = compare with `!=`, and write `nil` for no value
is_help = compare with `==`, and write `nil` for no value
no_not = XGo has no `not`
no_not_help = "not" is written `!`
negated_comparison_help = "not" is written `!`, with parentheses around a comparison
long_comparison_help = compare with `==` or `!=`
spaced_arrow = a lambda is written with `=>`, with no space in it
swapped_comparison = the `=` comes last in `{ $sign }=`
spaced_operator = an operator cannot contain a space
assignment_as_value = an assignment gives no value
assignment_as_value_help = assign first and compare afterwards, as in `if line = read(); line != "" {"{"}`
assignment_as_condition = a condition cannot be an assignment
assignment_as_condition_help = `=` assigns, and `==` compares
declaration_as_condition_help = `:=` declares a variable, and `==` compares
conditional_operator = XGo has no `a ? b : c`
conditional_value_help = use an `if` statement with `else`, and assign the value in each block
if_as_value = `if` does not give a value

## Blocks

colon_block = a block does not start with `:`
block_help = a block starts with `{"{"}` at the end of its first line, and ends with `{"}"}` on a line of its own
word_block = a block does not start with a word
statement_without_braces = even a single statement after `if` needs `{"{"}` and `{"}"}`
missing_brace = missing `{"{"}` at the end of the line
else_in_switch = in a `switch`, the last choice is called `default`
case_colon = a `case` or `default` line ends with `:`

## Statements

keyword_with_short_form = a declaration with `var` or `const` uses `=`
keyword_with_short_form_help = use either a keyword with `=`, or `:=` alone
leading_type = a type comes after the name
trailing_brackets = the `[]` of a list comes before its type
map_in_brackets = a map is written between `{"{"}` and `{"}"}`
var_in_struct = a field of a `struct` is written without `var`
hyphen_in_name = a name cannot contain `-`
word_before_short_form = `:=` declares a variable, and needs no word before it
digit_starts_name = a name cannot start with a digit
digit_starts_name_help = start it with a letter
command_as_value = missing `(` or an operator after `{ $name }`
command_as_value_help = a call needs parentheses if its result is used
prefix_increment = `{ $operator }` must come after the name
increment_as_value = `{ $at }` is a statement, and gives no value
increment_as_value_help = write it on its own line, as in `n{ $at }`, before or after the line that uses the value
chained_assignment_help = assign to several names at once, as in `a, b = 0, 0`
spread = `...` comes after the list
line_start = a line cannot start with `{ $at }`
line_start_help = a line end ends the statement, so move `{ $at }` to the end of the line above
line_end_backslash = a backslash does not continue a line
line_end_backslash_help = end the line with an operator or a comma, and the statement continues on the next line
missing_comma = missing `,` between two arguments
missing_comma_help = put a `,` between values, and double quotes around text
