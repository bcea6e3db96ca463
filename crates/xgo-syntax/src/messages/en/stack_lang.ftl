### The errors of stack_lang.

## Words

stray_mark = unexpected character `{ $mark }`
stray_mark_help = only spaces separate items; `[ ]` and `{"{"} {"}"}` enclose them
missing_type = `:` must be directly followed by a type
missing_type_help = write it as in `42:i32` or `[1 2 :u8]`
constant_without_name = `const` must follow `::name`
constant_without_value = constant has no value
constant_help = a constant is defined by `value ::name const`
sign_in_name = a name cannot contain `{ $sign }`
character_in_name = a name cannot contain { $number }
name_help = a name is made of ASCII letters, digits and `_`
second_path_mark = a name can have only one `::`
missing_name = `::` must be directly followed by a name
digit_starts_name = a name cannot start with a digit

## Literals

upper_case_prefix = base prefix `{ $prefix }` is in upper case
upper_case_prefix_help = write `{ $prefix }`
exponent = a number cannot have an exponent
exponent_help = write out its digits
second_point = number has more than one point
lone_point = a point needs a digit on each side
lone_point_help = write it as in `0.5` or `1.0`
unclosed_string_help = a string ends on its line; write `\n` for a line end
malformed_escape = `\u` needs one to six hexadecimal digits in braces
malformed_escape_help = write it as in `\u{"{"}E9{"}"}`
