### Simplified Chinese for en/gentee.ftl. The terms are in README.md.

## Blocks

stray_block = 这个代码块不属于任何语句
stray_block_help = 代码块必须跟在 `if`、`while`、`for` 这类关键字的后面
outside_function = 这里应该是一个声明，例如 `func` 或 `run`
outside_function_help = 语句要写在 `run {"{"} ... {"}"}` 或 `func` 里面
lost_brace_help = 这一行或者上面可能缺少一个 `{"{"}`
second_colon = 一行里只能用一个 `:` 来开始代码块
second_colon_help = 把里层的代码块放进花括号
unclosed_header = 文件头没有结束：缺少 `###`

## Characters and literals

control_character = 不能使用控制字符 { $number }，在字符串和注释里也不行
unprintable_character = 不能使用不可打印的字符 { $number }，在字符串和注释里也不行
unprintable_character_help = 删除它，或者在双引号里写 `{ $escape }`
out_of_range = 这个数太大了，64 位的 `{ $name }` 放不下
exponent_after_zero = 单独一个 `0` 后面不能带指数
exponent_after_zero_help = 改成 `0.0`
separator_in_number = 数里不能有 `_`
escaped_dollar_help = `$` 前面不用加反斜杠
unescaped_quote = 字符字面量里的 `"` 前面要加反斜杠
unescaped_quote_help = 改成 `'\"'`
unclosed_raw_string = 字符串没有结束：缺少反引号
invalid_interpolation = `${"{...}"}` 里面必须是环境变量的名字
invalid_interpolation_help = 要放表达式，请写 `%{"{...}"}`
computed_path = 路径里不能有表达式
computed_path_help = 文件在脚本运行之前就会加载，所以路径要直接写成文字
environment_in_path_help = 把路径写在双引号里，加载文件时，里面的 `${"{"}NAME{"}"}` 会被替换

## Names and variables

name_without_letter = 名字必须以字母开头
constant_in_lower_case = 常量的名字必须全部大写
variable_in_capitals = 只有常量的名字可以全部大写
name_of_type = `{ $name }` 是一个类型的名字
changed_value = `{ $operator }` 只能修改变量
changed_environment_help = 环境变量只能用 `=` 来修改
changed_constant_help = 全部大写的名字是常量
changed_context_help = 要设置上下文里的值，请写 `key #= value`
comparison_help = 要比较两个值，请写 `==`
indexed_value = 只有变量后面可以加索引
variable_first_help = 先把这个值放进一个变量
misplaced_field = 字段必须紧跟在变量的名字后面
space_at_dot_help = 点号两边不要加空格
joined_range = `{ $name }` 会被当成一个名字
joined_range_help = 这里的范围需要加空格：改成 `{ $start } .. { $end }`

## Line ends

misplaced_line_end = 不能在 `{ $operator }` 后面换行
misplaced_line_end_help = 把表达式放进圆括号，或者写在一行里
unended_command = `$` 命令后面需要换行
unended_function_type = 没有返回值的 `fn` 类型后面需要换行
unended_variable = 没有赋值的变量后面需要换行
