### The titles of fixes. A help text quotes a title in its form `.inside_sentence`, which a language may leave out.

write_line = Write `{ $line }`
    .inside_sentence = write `{ $line }`
rewrite_statement = Rewrite the statement
    .inside_sentence = rewrite the statement
insert = Insert `{ $token }`
    .inside_sentence = insert `{ $token }`
insert_before = Insert `{ $token }` before `{ $next }`
    .inside_sentence = insert `{ $token }` before `{ $next }`
insert_after = Insert `{ $token }` after `{ $line }`
    .inside_sentence = insert `{ $token }` after `{ $line }`
delete = Delete `{ $token }`
    .inside_sentence = delete `{ $token }`
delete_below = Delete `{ $token }` below `{ $line }`
    .inside_sentence = delete `{ $token }` below `{ $line }`
replace = Replace `{ $old }` with `{ $new }`
    .inside_sentence = replace `{ $old }` with `{ $new }`
# $count is 2 or more.
replace_wide_characters = Replace { $count } characters with plain ones
    .inside_sentence = replace { $count } characters with plain ones
move_up = Move `{ $token }` to the end of the line above
    .inside_sentence = move `{ $token }` to the end of the line above
split_line = Start a new line before `{ $next }`
    .inside_sentence = start a new line before `{ $next }`
