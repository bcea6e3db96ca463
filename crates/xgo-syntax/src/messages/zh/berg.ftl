### Simplified Chinese for en/berg.ftl. The terms are in README.md.

named_error = { $name }：{ $cause }
did_you_mean = 你可能想写 `{ $code }`

## The names of the errors, most of them from Berg's specification

missing_parameter_name = 缺少参数
unrecognized_name = 无法识别的 Unicode 字符
inconsistent_space_name = 空白字符不一致
multiple_undent_name = 一次退出多层缩进
undented_continuation_name = 续行的缩进不够
misaligned_indent_name = 缩进没有对齐
ambiguous_continuation_name = 续行有歧义
redundant_braces_name = 多余的花括号
redundant_semicolon_name = 多余的分号
number_starts_name_name = 名字以数字开头
not_normalized_name = 名字没有规范化
unsupported_script_name = 名字用了不支持的文字
leading_zero_name = 整数以零开头
binary_digits_name = 二进制数里有别的数字
octal_digits_name = 八进制数里有别的数字
empty_exponent_name = 浮点数的指数是空的
no_leading_zero_name = 浮点数开头缺少零
float_in_other_base_name = 浮点数不是十进制的
missing_digits_name = 进制前缀后面缺少数字
unsupported_encoding_name = 不支持的编码
invalid_character_name = 无效的 Unicode 字符
long_character_name = Unicode 字符太长
unterminated_string_name = 字符串没有结束
unsupported_escape_name = 不支持的转义序列
empty_escape_name = Unicode 转义序列是空的
stray_in_escape_name = Unicode 转义序列里有无法识别的字符
escape_out_of_range_name = Unicode 转义序列超出范围
unterminated_escape_name = Unicode 转义序列没有结束
unterminated_interpolation_name = 插值表达式没有结束
multiline_interpolation_name = 字符串里的表达式跨了行
unclosed_bracket_name = 缺少右括号
unopened_bracket_name = 缺少左括号
too_deep_name = 嵌套太深

## Encodings and characters

wide_encoding = 这个文件的编码好像是 UCS-2 或 UTF-16
zero_byte = 文件开头附近有一个值为零的字节
beyond_unicode = 这些字节表示的数超过了 U+10FFFF
invalid_byte = 字节 { $byte } 不是有效的 UTF-8
unused_character = Unicode 10.0 没有使用 { $number }
long_character = 这个字符有 { $length } 个码点，最多只能有 { $limit } 个
unsupported_script = { $number } 属于 { $script } 文字
not_normalized = `{ $name }` 不符合 Unicode 规范化形式 C（NFC）
zero_width_space = 零宽空格（{ $number }）不能夹在两个可见字符之间
zero_width_joiner = 零宽连接符或零宽非连接符（{ $number }）只能用在名字里面
control_character = { $number } 在字符串和注释之外没有意义
stray_character = `{ $character }`（{ $number }）在字符串和注释之外没有意义

## Escapes

unsupported_escape = `{ $escape }` 不是有效的转义序列
unterminated_escape = 缺少 `{"}"}`
stray_in_escape = `{ $character }` 不是十六进制数字
empty_escape = `{ $escape }` 里没有十六进制数字
empty_escape_help = 照 `\uE9` 或 `\u{"{"}E9{"}"}` 的样子写
escape_out_of_range = 字符最大是 U+10FFFF，而且不能在 U+D800 到 U+DFFF 之间

## Numbers

no_leading_zero = 小数点前面必须有数字
number_starts_name = 名字不能以数字开头
operator_between_help = 你可能想在 `{ $number }` 和 `{ $rest }` 之间写一个运算符，例如 `*` 或 `+`
point_in_other_base =
    { $base ->
        [2] 二进制数不能有小数点
        [8] 八进制数不能有小数点
       *[16] 十六进制数不能有小数点
    }
point_in_other_base_help = 改用十进制来写
digit_in_other_base =
    { $base ->
        [2] 二进制数里不能有数字 { $digit }
        [8] 八进制数里不能有数字 { $digit }
       *[16] 十六进制数里不能有数字 { $digit }
    }
missing_digits =
    { $base ->
        [2] 二进制数至少要有一位数字
        [8] 八进制数至少要有一位数字
       *[16] 十六进制数至少要有一位数字
    }
imaginary_in_other_base =
    { $base ->
        [2] 二进制数不能是虚数
        [8] 八进制数不能是虚数
       *[16] 十六进制数不能是虚数
    }
empty_exponent = 指数至少要有一位数字
leading_zero = 整数不能以零开头
leading_zero_help = 你可能想写 `{ $decimal }`，或者八进制数 `{ $octal }`

## Strings

multiline_string = 这个字符串跨了行，或者里面有没转义的引号，或者没有结束
multiline_string_help = 字符串必须在同一行结束，要换行请写 `\n`
unclosed_string = 这个字符串没有结束，或者里面有没转义的引号
unescaped_quote = 这个字符串里有没转义的引号，或者它没有结束
unterminated_interpolation = 这个 `\(` 没有配对的 `)`
multiline_interpolation = 插值表达式必须在同一行结束

## Indentation

inconsistent_space = 这一行和它所在的代码块用了不同的字符来缩进
inconsistent_space_help = 在行首使用和上面几行一样的制表符和空格
multiple_undent = 这一行一次结束了不止一个代码块
multiple_undent_help = 先用 `end` 或注释逐个结束里层的代码块
misaligned_indent = 这条语句的缩进和哪个代码块都对不上
misaligned_indent_help = 把它和它所属的代码块对齐
undented_continuation = 这一行接着写上一条语句，却写到了代码块的外面
undented_continuation_help = 让它比外层代码块里的语句缩进得更多
ambiguous_continuation = 这一行接着写上一条语句，看起来却像一条新语句
ambiguous_continuation_help = 让它至少和所在的代码块缩进得一样多，或者把运算符移到这一行的开头

## Brackets and semicolons

redundant_semicolon = 到了行尾，语句就已经结束了
redundant_braces = 缩进已经表示这是一个代码块了
redundant_braces_help = 删除 `{"{"}` 和配对的 `{"}"}`，或者把代码块写在一行里
unopened_bracket = 前面没有和它配对的左括号
unopened_bracket_help = 删除它，或者补上左括号
unclosed_bracket = 这个 `{ $opener }` 没有配对的 `{ $closer }`
too_deep = 还没结束的代码块、括号和缩进字符加起来超过了 1000 个
too_deep_help = 把里层的代码移到一个单独的声明里

## Operands

adjacent_operators = 两个运算符连在了一起
adjacent_operators_help = 删除其中一个，或者在它们之间写一个表达式
declaration_without_value = 这个声明没有值
declaration_without_value_help = 在 `:` 后面写一个表达式，或者在下面缩进写一个代码块
no_right_operand = 这个运算符后面什么也没有
no_right_operand_help = 删除它，或者在它后面写一个表达式
no_left_operand = 这个运算符前面什么也没有
no_left_operand_help = 删除它，或者在它前面写一个表达式
missing_expression = 缺少一个表达式
missing_expression_help = 在这里写一个表达式
