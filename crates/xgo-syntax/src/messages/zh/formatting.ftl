### Simplified Chinese for en/formatting.ftl. The terms are in README.md.

not_xgo = 没有改动，因为只能格式化 XGo 文件
has_syntax_errors = 没有格式化，因为文件里有 { $count } 个语法错误
would_change_program = 没有格式化，因为格式化后程序会变得不一样；这是 xgo-syntax 自己的问题，请附上这个文件告诉我们
not_formatted = 没有格式化：{ $cause }
no_program = 没有找到可以格式化的 XGo 程序
stdin_with_files = - 会输出格式化后的内容，所以不能和别的路径一起使用
