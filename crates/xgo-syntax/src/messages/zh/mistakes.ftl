### Simplified Chinese for en/mistakes.ftl. The terms are in README.md.

## Text that is not XGo code

merge_conflict = 这一行是合并冲突的标记
merge_conflict_help = 只保留其中一个版本的代码，再删除那三行标记
markdown_fence = 这一行是 Markdown 里代码块的开头标记
markdown_fence_help = 删除带三个反引号的那两行，只保留中间的程序
line_numbers = 这几行的开头带着行号
line_numbers_help = 重新复制程序，不要带上行号
foreign_comment = `{ $at }` 不能用来写注释
foreign_comment_help = 注释以 `//` 或 `#` 开头

## Strings

text_without_quotes = 文字要用双引号括起来
triple_quotes = XGo 里没有三引号
triple_quotes_help = 有好几行的文字要放在一对反引号里，注释要放在 `/*` 和 `*/` 之间
format_prefix = XGo 的字符串前面不加 `f`
format_prefix_help = 任何字符串里都可以放值，例如 `"${"{"}name{"}"} 赢了"`
raw_prefix = XGo 的字符串前面不加 `r`
raw_prefix_help = 把文字放在一对反引号里，那里的反斜杠只是普通字符
unclosed_value_help = 字符串里的值要用 `{"}"}` 结束
backslashes_help = 要表示反斜杠，请写 `\\`，或者把文字放在一对反引号里

## Imports

from_import = XGo 里没有 `from ... import`
from_import_help = 导入整个包，使用时在成员前面写上包名，例如 `math.Sqrt`
import_from = XGo 里没有 `import ... from`
import_as = XGo 里没有 `as`
import_as_help = 别名要写在路径的前面
import_commas = 导入的包之间不用逗号隔开
imports_in_one_line = 每个导入都要单独占一行
import_commas_help = 每个包各写一个 `import`，路径用双引号括起来，例如 `import "os"`
unquoted_import = 导入路径要用双引号括起来

## Keywords as names

keyword_as_name = `{ $at }` 是关键字，不能用作名字
keyword_as_name_help = 换一个名字，例如 `{ $at }Value`

## Functions and types

foreign_word = XGo 里没有 `{ $at }`
function_keyword_help = 函数要用 `func` 来声明
untyped_function_help = 函数要用 `func` 来声明，每个参数都要写上类型，例如 `func add(a, b int) int {"{"}`
no_function = XGo 里没有 `function`
no_function_help = 没有名字的函数要写成 `(a, b) => {"{"} ... {"}"}` 或 `func(a, b int) {"{"} ... {"}"}`
leading_result_type = 返回值的类型不写在函数的开头
no_lambda = XGo 里没有 `lambda` 这个关键字
lambda_arrow = lambda 表达式要用 `=>` 来写
lambda_after_call = lambda 表达式也是一个参数，不能写在 `)` 的后面
command_in_lambda = `=>` 后面的命令要用 `{"{"}` 和 `{"}"}` 括起来
inner_function = 不能在代码块里面声明有名字的函数
inner_function_help = 把它移到最外层，或者把它放进一个变量，例如 `{ $name } := func() {"{"}`
void_result = 没有返回值的函数不用写返回值的类型
marked_result = 返回值的类型必须紧跟在 `)` 后面
type_after_colon = 类型直接写在名字后面，不加冒号
extra_comma = 这里每一行的末尾都不能加逗号
extra_comma_help = 每一项单独写一行
comma_after_command = 第一个参数的前面不写逗号
default_parameter = 参数不能有默认值
default_parameter_help = 删除 `=` 和它后面的值，每次调用时把值传进去
missing_parameters = 函数的名字后面要有 `()`，没有参数也要写
no_class = XGo 里没有 `class`
no_class_help = 用 `type { $name } struct {"{"}` 来声明字段，或者把这个类写进名为 { $name }.gox 的类文件
type_keyword = 声明类型时，要先写 `type` 和类型的名字
no_enum = XGo 里没有 `enum`
no_enum_help = 先写 `type { $name } const (`，然后每行写一个成员，最后写 `)`
nameless_type = 这个类型需要一个名字
nameless_type_help = 照 `type Point struct {"{"}` 的样子写
missing_struct = `{"{"}` 前面缺少 `struct`
new_keyword = 调用的前面不能写 `new`
new_keyword_help = 改成 `new({ $name })`，或者改成 `&{ $name }{"{...}"}` 并填上各个字段的值

## Errors

exceptions_help = 函数会把错误作为返回值：在调用后面加 `!`，出错时就停止程序；加 `?`，出错时就返回这个错误
no_throw = XGo 里没有 `throw`
no_throw_help = 返回一个错误，或者用 `panic "出错了"` 停止程序
no_with = XGo 里没有 `with`
no_with_help = 先打开文件，再用 `defer f.close()` 关闭它

## Loops

no_while = XGo 里没有 `while`
no_while_help = 所有循环都用 `for` 来写
no_do = XGo 里没有 `do` 循环
no_do_help = 改成 `for {"{"}`，并在代码块的最后写上 `if done {"{"} break; {"}"}`
for_each = 遍历列表的循环要写成 `for { $name } in ...`
for_parentheses = `for` 后面的部分不用圆括号括起来
loop_variable = 循环变量要用 `:=` 来声明
loop_without_in = 遍历一个范围的循环要用 `in` 来写
two_loop_parts = 这个 `for` 缺少第三个部分，它要写在第二个 `;` 的后面
for_commas = `for` 的三个部分要用 `;` 隔开
for_commas_help = 照 `for i := 0; i < 10; i++ {"{"}` 的样子写
range_call = XGo 里没有 `range` 函数
range_call_help = 范围写成“起点:终点”，例如 `0:10`
falling_range_help = 范围只能从小到大数，要倒着数，请用带三个部分的 `for` 循环
range_after_in = `in` 后面不能写 `range`
range_after_in_help = 遍历列表写 `for x in xs`，遍历一串数写 `for i in 0:10`
range_in_brackets = 范围的两边不写括号
range_form = 范围要用 `:` 来写
range_form_help = 范围写成“起点:终点”，例如 `0:10`，其中不包含终点

## Conditions

else_if = XGo 里没有 `{ $word }`
else_if_help = 要写成 `else if` 两个词，并且和 `{"}"}` 写在同一行
no_condition = `if` 后面缺少条件
no_condition_help = 照 `if n > 0 {"{"}` 的样子写；如果想表示其他所有情况，只写 `else {"{"}`
no_value_before_block = `{ $operator }` 后面缺少一个值
else_condition = `else` 后面要写条件，就得加上 `if`
in_operator = `{ $at }` 不能用来判断列表里有没有某个值
in_operator_help = 改成 `slices.Contains(xs, x)`，或者 `{"{"}for x in xs if x == 1{"}"}`
no_and = XGo 里没有 `and`
no_and_help = “并且”要写成 `&&`
no_or = XGo 里没有 `or`
no_or_help = “或者”要写成 `||`
case_values_help = `case` 的几个值要用逗号隔开
no_is = XGo 里没有 `is`
is_not_help = 用 `!=` 来比较，用 `nil` 表示没有值
is_help = 用 `==` 来比较，用 `nil` 表示没有值
no_not = XGo 里没有 `not`
no_not_help = “不是”要写成 `!`
negated_comparison_help = “不是”要写成 `!`，后面的比较要用圆括号括起来
long_comparison_help = 用 `==` 或 `!=` 来比较
spaced_arrow = lambda 表达式要用 `=>` 来写，中间不能有空格
swapped_comparison = `{ $sign }=` 里的 `=` 要写在后面
spaced_operator = 运算符中间不能有空格
assignment_as_value = 赋值是语句，不能当作值来用
assignment_as_value_help = 先赋值，再比较，例如 `if line = read(); line != "" {"{"}`
assignment_as_condition = 赋值不能当作条件
assignment_as_condition_help = `=` 是赋值，`==` 才是比较
declaration_as_condition_help = `:=` 是声明变量，`==` 才是比较
conditional_operator = XGo 里没有 `a ? b : c`
conditional_value_help = 改用带 `else` 的 `if` 语句，在每个代码块里分别赋值
if_as_value = `if` 不能当作值来用

## Blocks

colon_block = 代码块不以 `:` 开头
block_help = 代码块从第一行末尾的 `{"{"}` 开始，到单独占一行的 `{"}"}` 结束
word_block = 代码块不用单词来开头
statement_without_braces = `if` 后面即使只有一条语句，也要用 `{"{"}` 和 `{"}"}` 括起来
missing_brace = 行尾缺少 `{"{"}`
else_in_switch = 在 `switch` 里，表示其他所有情况的分支叫 `default`
case_colon = `case` 和 `default` 这一行要以 `:` 结尾

## Statements

keyword_with_short_form = 用 `var` 或 `const` 声明时要写 `=`
keyword_with_short_form_help = 要么用关键字加 `=`，要么只用 `:=`
leading_type = 类型要写在名字的后面
trailing_brackets = 列表的 `[]` 要写在类型的前面
map_in_brackets = 映射要写在 `{"{"}` 和 `{"}"}` 之间
var_in_struct = 结构体的字段前面不写 `var`
hyphen_in_name = 名字里不能有 `-`
word_before_short_form = `:=` 本身就能声明变量，前面不用再加别的词
digit_starts_name = 名字不能以数字开头
digit_starts_name_help = 用字母开头
command_as_value = `{ $name }` 后面缺少 `(` 或者运算符
command_as_value_help = 如果要使用函数的返回值，调用时就要写圆括号
prefix_increment = `{ $operator }` 必须写在名字的后面
increment_as_value = `{ $at }` 是语句，不能当作值来用
increment_as_value_help = 把它单独写成一行，例如 `n{ $at }`，放在用到这个值的那一行的前面或后面
chained_assignment_help = 可以同时给几个名字赋值，例如 `a, b = 0, 0`
spread = `...` 要写在列表的后面
line_start = 一行不能以 `{ $at }` 开头
line_start_help = 一换行，语句就结束了，所以要把 `{ $at }` 移到上一行的末尾
line_end_backslash = 反斜杠不能把两行连起来
line_end_backslash_help = 让这一行以运算符或逗号结尾，语句就会接到下一行
missing_comma = 两个参数之间缺少 `,`
missing_comma_help = 值和值之间要加 `,`，文字要用双引号括起来
