place = in { $file }, line { $line }
no_name_here = there is no name here
no_known_name_here = this is not a name whose definition is known
not_a_name = `{ $name }` is not a name
is_keyword = `{ $name }` is a keyword
cannot_stand_here = `{ $name }` cannot be a name here
unknown_definition = it is not certain where `{ $name }` is declared
not_ours = `{ $name }` is not declared in this package
is_class = a class has the name of its file, so rename the file
is_import = `{ $name }` is an imported package
is_embedded = the field `{ $name }` has the name of its type, so rename the type
is_special = `{ $name }` has a special meaning to the compiler
is_test = `{ $name }` is run as a test because of its name
is_part_of_name = the compiler finds `{ $name }` in the name `{ $other }`
other_packages = other packages may use `{ $name }`
called_in_lower_case = `{ $name }` is also called in lower case, so its new name must start with a capital
already_defined = `{ $name }` is already defined
declared_twice = `{ $name }` is declared more than once
needed_by_compiler = the Go code that the compiler writes may need the name `{ $name }`
would_hide = `{ $name }` would hide another name, or be hidden by one, { $place }
is_member_of = `{ $owner }` already has a member `{ $name }`, which would hide this one or be hidden by it
unknown_members = `{ $owner }` has members that are not known, and one of them may be `{ $name }`
syntax_error = { $file } has a syntax error, which could hide a use of `{ $name }`
unread_file = { $file } cannot be read in full, and may use this name
unreadable_file = { $file } cannot be read, and may use this name
unreadable_folder = the folder of { $file } cannot be read, and other files in it may use this name
open_twice = { $file } is open twice, with different text; close one of the two
unknown_word = it is not certain what `{ $name }` means { $place }
references_may_be_missing =
    This list may not be complete: it is not known what `{ $name }` means in { $count ->
        [one] one other place.
       *[other] { $count } other places.
    }
unknown_use = `{ $name }` may have a use that cannot be seen, because a type is not known { $place }
unknown_framework = the framework of { $file } is not installed, and may have a member that would hide `{ $name }`
in_tpl = the actions of tpl may use `{ $name }`, { $place }
in_string = a string may refer to `{ $name }`, { $place }
in_directive = a comment for the compiler refers to `{ $name }`, { $place }
in_assets = the project's assets refer to `{ $name }`
is_asset = the framework finds the asset `{ $name }` by this name
for_interface = an interface may need a method with the name `{ $name }`
found_by_spelling = the package `{ $package }` may find `{ $name }` by its spelling
found_by_framework = the framework of { $file } may find `{ $name }` by its spelling
called_by_framework = the framework calls the method with the name `{ $name }`
for_keywords = the compiler needs the name `{ $name }` for the keyword arguments { $place }
printed_by_name = the program may print the name `{ $name }`, { $place }
same_fields = another struct must have the same fields as the one with `{ $name }`
