### Simplified Chinese for en/stack_lang.ftl. The terms are in README.md.

## Words

stray_mark = 这里不能用字符 `{ $mark }`
stray_mark_help = 各项之间只用空格隔开，外面用 `[ ]` 或 `{"{"} {"}"}` 括起来
missing_type = `:` 后面必须紧跟一个类型
missing_type_help = 照 `42:i32` 或 `[1 2 :u8]` 的样子写
constant_without_name = `const` 必须跟在 `::name` 后面
constant_without_value = 这个常量没有值
constant_help = 常量要写成 `value ::name const`
sign_in_name = 名字里不能有 `{ $sign }`
character_in_name = 名字里不能有 { $number }
name_help = 名字只能由英文字母、数字和 `_` 组成
second_path_mark = 一个名字里只能有一个 `::`
missing_name = `::` 后面必须紧跟一个名字
digit_starts_name = 名字不能以数字开头

## Literals

upper_case_prefix = 进制前缀 `{ $prefix }` 不能大写
upper_case_prefix_help = 改成 `{ $prefix }`
exponent = 数不能带指数
exponent_help = 把每一位数字都写出来
second_point = 这个数里不止一个小数点
lone_point = 小数点两边都要有数字
lone_point_help = 照 `0.5` 或 `1.0` 的样子写
unclosed_string_help = 字符串必须在同一行结束，要换行请写 `\n`
malformed_escape = `\u` 后面要有一对花括号，里面写一到六位十六进制数字
malformed_escape_help = 照 `\u{"{"}E9{"}"}` 的样子写
