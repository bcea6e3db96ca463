### Simplified Chinese for en/fixes.ftl. The terms are in README.md.

write_line = 改成 `{ $line }`
rewrite_statement = 改写这条语句
insert = 加上 `{ $token }`
insert_before = 在 `{ $next }` 前面加上 `{ $token }`
insert_after = 在 `{ $line }` 后面加上 `{ $token }`
delete = 删除 `{ $token }`
delete_below = 删除 `{ $line }` 下面的 `{ $token }`
replace = 把 `{ $old }` 改成 `{ $new }`
replace_wide_characters = 把 { $count } 个字符改成英文（半角）字符
move_up = 把 `{ $token }` 移到上一行的末尾
split_line = 在 `{ $next }` 前面换行
