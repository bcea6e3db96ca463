## Parts of other messages

on_line = on line { $line }
code = `{ $code }`
in_file = in { $file }, line { $line }
version_is_guessed = the package is not installed here, so this may be right in the version that you use
with_guessed_version = { $help } (the package is not installed here, so your version may differ)

## A file that is in no package

not_checked = the names in this file are not checked, because the compiler does not read it with its folder
not_checked_help = the compiler reads a file only if it has an extension such as `.xgo`, in small letters, and does not start with `_`

## Titles of fixes

replace = Replace `{ $old }` with `{ $new }`
insert = Insert `{ $mark }`
write = Write `{ $code }`
add_import = Add `import "{ $path }"`
join_fields = Join the two `var` declarations
move_fields = Move the fields above the functions

## Unknown names

unknown_name = `{ $name }` is not declared
unknown_type = there is no type `{ $name }`
not_imported = the package `{ $name }` is not imported
not_in_package = the package `{ $package }` has no `{ $name }`
no_member = `{ $owner }` has no field or method `{ $name }`
no_field = `{ $owner }` has no field `{ $name }`
did_you_mean = did you mean `{ $name }`?
add_import_help = add `import "{ $path }"` at the top of the file
declare_first = `=` only changes a variable that exists; declare `{ $name }` first, in a block that has all its uses
declare_with_colon = `=` only changes a variable that exists; write `:=` to declare `{ $name }`
out_of_scope = the `{ $name }` { $place } can be used only below its declaration, and inside its own block
hidden_from_functions = a function cannot see the `{ $name }` { $place }; declare it with `var`, above the first statement
declare_before_change = only a variable that exists can be changed; declare `{ $name }` first, as in `{ $name } := 0`
field_needs_type = if this is the name of a field, write its type after it, as in `{ $name } int`
set_with_command = `{ $name }` can only be read; to change it, use `{ $command }`
member_of_receiver = `{ $name }` belongs to `{ $receiver }`, so write `{ $receiver }.{ $name }`
receiver_is_called = in this method, write `{ $receiver }`
member_of_package = `{ $name }` is in the package `{ $package }`, so write `{ $package }.{ $name }`
jump_read_as_name = XGo reads this `{ $word }` as a name
jump_read_as_name_help = end the line after `{ $word }`, or write `;` before the `{ "}" }`

## Habits from other languages

foreign_declaration = in XGo, a declaration does not start with `{ $word }`
in_xgo_write = in XGo, write `{ $code }`
append_with_arrow = to add to a list, write `{ $code }`
loop_gives_index = a loop with two variables gets the index by itself, so write `{ $list }` alone
untyped_parameter = the parameter `{ $name }` has no type
untyped_parameter_help = write a type after the name, as in `func twice(n int) int`
type_before_parameter = the type of a parameter comes after its name

## Declarations

declared_twice = `{ $name }` is declared twice
other_declaration = the other declaration is { $place }
already_declared = `{ $name }` is already declared { $place }
assign_without_colon = `:=` declares a new variable; write `=` to change one that exists
statement_beside_main = this statement is outside `func main`
statement_beside_main_help = move it into the function on line { $line }; a program has either `func main` or statements outside all functions
unused_variable = the variable `{ $name }` is never used
unused_variable_help = the program cannot be built like this; use the variable, delete it, or write `_` in its place

## Jumps

unknown_label = this function has no label `{ $name }`
break_outside_loop = `break` is not inside a loop, a `switch` or a `select`
continue_outside_loop = `continue` is not inside a loop
leave_with_return = to leave a function or a handler, write `return`

## Calls

too_few_arguments = too few arguments for `{ $name }`
too_many_arguments = too many arguments for `{ $name }`
needs_parentheses = `{ $name }` has parameters, so it cannot be called without `()`
no_overload_takes =
    no form of `{ $name }` takes { $count ->
        [one] one argument
       *[other] { $count } arguments
    }
signature_is = `{ $name }` is declared as { $signatures }
lambda_takes_name = missing `,` after `{ $name }`
lambda_takes_name_help = without a comma, `{ $name } =>` makes `{ $name }` the parameter of the lambda
results_do_not_fit =
    `{ $name }` returns { $results ->
        [0] no value
        [one] one value
       *[other] { $results } values
    }, but { $variables ->
        [one] one variable is
       *[other] { $variables } variables are
    } on the left
values_do_not_fit =
    { $values ->
        [one] one value is
       *[other] { $values } values are
    } on the right, but { $variables ->
        [one] one name is
       *[other] { $variables } names are
    } on the left
one_value_each = give each name its own value, as in `a, b := 1, 2`

## Results

too_few_results = too few values after `return`: { $given } in place of { $wanted }
too_many_results = too many values after `return`: { $given } in place of { $wanted }
returns = this function returns `{ $results }`
returns_nothing = no result is declared here; a function has the type of its result after its parameters, as in `func twice(n int) int`
missing_return = missing `return` at the end of the function
missing_return_help = this function returns `{ $results }`, so every way through it must end in `return`

## The fields of a class

second_var = a class file can have only one `var` at its top level
second_var_help = the fields of the class are declared on line { $line }; put them all in one `var ( ... )`
fields_below_function = the fields of a class must come before its functions
fields_below_function_help = move this `var` above the function on line { $line }
