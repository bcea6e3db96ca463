### XGo code that is in the wrong place, that is not finished, or that is not code at all.

## Text that is not code

json_data = this file holds JSON data, and not a program
json_data_help = rename it to end in `.json`, or give the value a name, as in `data := {"{"}`
stray_bom = byte-order mark after the start of the file

## Strings

unclosed_raw_string = raw string is not closed: missing backquote
several_lines_help = use backquotes for text that has several lines
quote_in_interpolation = this quote ends the string, although it is inside `${"{...}"}`
backquote_in_interpolation_help = use double quotes for a string inside `${"{...}"}`

## Line ends

line_end_in_comprehension = in a comprehension, `{ $token }` must be on the line above
line_end_in_brackets = `{ $token }` must be at the end of the line above
comma_in_comprehension_help = a comprehension does not end with a comma
move_braces = Move each `{"{"}` and `else` of this statement to the end of the line above
    .inside_sentence = move each `{"{"}` and `else` of this statement to the end of the line above

## Methods

body_in_interface = a method of an `interface` cannot have a body
body_in_interface_help = write only its name, parameters and result here, and declare the method for each type
func_in_interface = a method of an `interface` is written without `func`
method_in_struct = a method cannot be declared inside a `struct`
# $owner is the name of the struct.
method_in_struct_help = a method stands below its struct and has a receiver, as in `func (this *{ $owner }) name() {"{"}`, with `this.` before each field
move_methods = Move each method below the struct
    .inside_sentence = move each method below the struct

## Unfinished lines

missing_lambda_body = missing `{"{"}` or a value after `=>`
missing_path_after = missing a path in double quotes after `{ $last }`
missing_assignment_after = missing `=` or `:=` after `{ $last }`
