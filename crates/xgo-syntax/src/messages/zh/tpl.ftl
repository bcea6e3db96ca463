### Simplified Chinese for en/tpl.ftl. The terms are in README.md.

unclosed_string_help = 用和开头一样的引号来结束它
split_rule = 这条规则还没写完就换行了
split_rule_help = 把它和下一行连起来，或者在 `=`、`|`、`%` 或 `(` 后面换行
lone_operator = `++` 必须写在两项之间
lone_operator_help = 要表示某一项出现一次或多次，请在它前面只写一个 `+`
