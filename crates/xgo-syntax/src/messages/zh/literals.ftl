### Simplified Chinese for en/literals.ftl. The terms are in README.md.

## Numbers

misplaced_separator = `_` 只能用来隔开数字
misplaced_separator_help = 在两个数字之间只放一个 `_`，例如 `1_000`
no_digits =
    { $base ->
        [2] 这个二进制数里没有数字
        [8] 这个八进制数里没有数字
        [16] 这个十六进制数里没有数字
       *[10] 这个十进制数里没有数字
    }
invalid_digit =
    { $base ->
        [2] 二进制数里不能有 `{ $digit }`
        [8] 八进制数里不能有 `{ $digit }`
        [16] 十六进制数里不能有 `{ $digit }`
       *[10] 十进制数里不能有 `{ $digit }`
    }
octal_digit_help = 以 `0` 开头的数是八进制数，只能用数字 0 到 7
point_in_wrong_base =
    { $base ->
        [2] 二进制数不能有小数点
        [8] 八进制数不能有小数点
        [16] 十六进制数不能有小数点
       *[10] 十进制数不能有小数点
    }
empty_exponent = 指数部分没有数字
empty_exponent_help = 在字母后面写上指数，例如 `1e3`
decimal_exponent = 只有十进制数才能带 `e` 指数
binary_exponent = 只有十六进制数才能带 `p` 指数
missing_exponent = 带小数点的十六进制数必须有 `p` 指数
missing_exponent_help = 加上 `p0`

## Runes, which some languages call chars

empty_rune = 单引号里没有字符
long_rune = 单引号里的字符太多了
unclosed_rune = 字符字面量没有结束：缺少 `'`
empty_char = 单引号里没有字符
long_char = 单引号里的字符太多了
unclosed_char = 字符字面量没有结束：缺少 `'`
single_quotes_help = 单引号里只能放一个字符，一段文字要用双引号

## Escapes

unknown_escape = 没有 `\{ $letter }` 这个转义序列
needless_backslash_help = 这里的引号前面不用加反斜杠
lone_backslash = 这个反斜杠后面什么也没有
backslash_help = 要表示反斜杠，请写 `\\`
short_escape =
    { $base ->
        [2] 二进制数字不够：这个转义序列需要 { $needed } 位
        [8] 八进制数字不够：这个转义序列需要 { $needed } 位
        [16] 十六进制数字不够：这个转义序列需要 { $needed } 位
       *[10] 十进制数字不够：这个转义序列需要 { $needed } 位
    }
octal_over_255 = 八进制转义序列的值超过了 255
octal_over_255_help = 最大只能是 `\377`
surrogate_half = 这个转义序列只是代理对的一半，不是一个完整的字符
surrogate_half_help = 直接写出整个字符，或者写 `\U` 加上它的八位数字
beyond_unicode = 无效的 Unicode 码点：最大只能是 10FFFF

## Strings

unclosed_string = 字符串没有结束
lost_backquote_help = 第 { $line } 行或者它的上面可能缺少一个反引号，所以文字被当成了代码
unclosed_interpolation = `${"{"}` 没有结束：缺少 `{"}"}`
braces_in_interpolation = `${"{...}"}` 里面不能有花括号
braces_in_interpolation_help = 先给这个值起个名字，再把名字写在这里
escaped_quote_in_interpolation = `${"{...}"}` 里面不能有 `\"`
escaped_quote_in_interpolation_help = `${"{...}"}` 里面的字符串请用反引号
comment_in_interpolation = `${"{...}"}` 里的注释把结尾的 `{"}"}` 也注释掉了
broken_interpolation = `${"{...}"}` 里面必须正好是一个表达式
lone_dollar = 字符串里有 `${"{"}` 或 `$$` 时，不能再有单独的 `$`
dollar_help = 要表示美元符号，请写 `$$`
unclosed_quoted_string = 字符串没有结束：缺少 `"`

## Why the value of a literal cannot be given

not_a_literal = `{ $kind }` 不是字面量
wrong_text = 这个节点不属于这段文本
too_many_digits = 这个数超过了 { $limit } 位
exponent_too_large = 指数超出了 ±{ $limit } 的范围
