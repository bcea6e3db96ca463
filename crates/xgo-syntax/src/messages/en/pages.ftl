### The words on the pages of `--site` and `--standalone`.

## Finding the way

symbols = Symbols
files = Files
all_entries = Show all { $count }
previous_and_next = Previous and next page
previous = Previous
next = Next

## Uses

show_uses = Show the uses
uses_of = { $count ->
        [one] 1 use of { $name }
       *[other] { $count } uses of { $name }
    }
uses_of_class = { $count ->
        [one] 1 use of this class
       *[other] { $count } uses of this class
    }
unlisted_uses = { $count } in files that have no page, such as Go files
close = Close

## What a page holds

syntax_errors = { $count ->
        [one] 1 syntax error
       *[other] { $count } syntax errors
    }
error_note = error: { $cause }
empty_file = This file is empty.
empty_folder = This folder has no programs.
# It stands for an image that is not shown and has no description.
image = image
