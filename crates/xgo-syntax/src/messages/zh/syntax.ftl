### Simplified Chinese for en/syntax.ftl. The terms are in README.md.

syntax_error = 语法错误
syntax_error_from_here = 从这里开始的代码有语法错误
unclosed_comment = 注释没有结束：缺少 `*/`
invalid_node = 这里的写法无效（{ $kind }）

## Something is missing

something_missing = 这里少了点东西
missing_token = 缺少 `{ $token }`
missing_token_before = `{ $next }` 前面缺少 `{ $token }`
line_ends_too_early = 这一行还没写完
missing_statement_at_line_end = 行尾缺少一条语句
missing_value_at_line_end = 行尾缺少一个值
missing_type_at_line_end = 行尾缺少一个类型
missing_name_at_line_end = 行尾缺少一个名字
missing_string_at_line_end = 行尾缺少一个字符串
missing_token_at_line_end = 行尾缺少 `{ $token }`
missing_either_at_line_end = 行尾缺少 `{ $one }` 或 `{ $other }`
comma_at_line_end_help = 分成好几行来写时，每一行都要以逗号结尾

## Something is in the wrong place

unexpected = 这里不该出现 `{ $found }`
expected_statement = 这里应该是一条语句，而不是 `{ $found }`
expected_value = 这里应该是一个值，而不是 `{ $found }`
expected_type = 这里应该是一个类型，而不是 `{ $found }`
expected_name = 这里应该是一个名字，而不是 `{ $found }`
expected_string = 这里应该是一个字符串，而不是 `{ $found }`
expected_token = 这里应该是 `{ $token }`，而不是 `{ $found }`
expected_either = 这里应该是 `{ $one }` 或 `{ $other }`，而不是 `{ $found }`
brace_on_next_line = `{"{"}` 必须写在上一行的末尾
else_on_next_line = `else` 必须和前面的 `{"}"}` 写在同一行

## Brackets

unclosed_bracket_help = 第 { $line } 行的 `{ $opener }` 没有配对的右括号
unopened_bracket = `{ $closer }` 没有配对的左括号

## What a fix or an unfinished line shows about an error

missing_value_after = `{ $last }` 后面缺少一个值
missing_type_after = `{ $last }` 后面缺少一个类型
missing_name_after = `{ $last }` 后面缺少一个名字
missing_token_after = `{ $last }` 后面缺少 `{ $token }`
keyword_case = 关键字 `{ $keyword }` 要全部小写
missing_space_after = `{ $keyword }` 后面缺少空格
misspelt_keyword = `{ $written }` 不是关键字，`{ $keyword }` 才是
wrong_token = 这里应该是 `{ $token }`，而不是 `{ $written }`
line_start = 一行不能以 `{ $token }` 开头
