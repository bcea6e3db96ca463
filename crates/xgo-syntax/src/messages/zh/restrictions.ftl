### Simplified Chinese for en/restrictions.ftl. The terms are in README.md.

## Class files

embedded_field_in_plain_file = 只有类文件里才能有嵌入字段
embedded_field_in_plain_file_help = 在类型前面写一个名字，例如 `var part *Part`，或者把文件的扩展名改成类文件的，例如 `.gox`
static_name_in_plain_file = 只有类文件里的名字才能以点号开头
static_name_in_plain_file_help = 删除点号，或者在它前面写一个类型，或者把文件的扩展名改成类文件的，例如 `.gox`
variable_without_type = 变量 `{ $name }` 需要一个类型或一个值
variable_without_type_help = 改成 `{ $name } int` 或 `{ $name } = 0`；只有在类文件里，写在函数外面、第一条语句之前的 `var` 才能嵌入一个类
misplaced_field = 这里不能有嵌入字段
misplaced_field_help = 在类型前面写一个名字，例如 `var part *Part`，或者把它移到第一条语句之前的 `var` 里
misplaced_tag = 这里不能有字符串
tag_after_type_help = 要把它当作值，请在前面加上 `=`；只有在类文件里，写在函数外面、第一条语句之前的 `var` 才能带字段标签
tag_after_value_help = 要把它当作值，请在前面加上 `+` 这样的运算符；只有在类文件里，写在函数外面、第一条语句之前的 `var` 才能带字段标签
unended_field = 在类文件里，`)` 不能跟在字段后面写在同一行
unended_field_help = 把 `)` 单独写成一行
space_at_dot = 这个名字的点号两边不能有空格
space_at_dot_help = 去掉名字里的空格，例如 `Shape.count`

## Comments

hash_star_help = `#*` 和 `/*` 一样会开始多行注释；只想注释一行，请写 `# *`
bad_line_directive = 这条注释是用来设置行号的，所以必须以 `:` 和一个大于 0 的数结尾
bad_line_directive_help = 要让它变成普通注释，请在 `line` 前面加一个空格

## Declarations

empty_import_path = 导入路径是空的
space_in_import_path = 导入路径里不能有空格
sign_in_import_path = 导入路径里不能有 `{ $sign }`
character_in_import_path = 导入路径里不能有字符 { $number }
import_path_help = 只写一个包的路径，例如 `import "math/rand"`
operator_parameters = 运算符必须正好有一个参数
operator_parameters_help = 有两个操作数时写 `func (a T) + (b T) T`，只有一个时写 `func -(a T) T`
misplaced_optional = 只有函数的参数才能是可选的
misplaced_optional_help = 删除 `?`
not_a_name = `:=` 前面只能是名字
not_a_name_help = 要给已有的东西赋值，请用 `=`

## Generic code

generic_type = XGo 不能声明泛型类型
generic_function = XGo 不能声明泛型函数
generic_declaration_help = 把它写在同一个文件夹的 `.go` 文件里，或者删除 `[...]`，改用 `any` 这样的类型
constraint_in_interface = 在 XGo 里，接口只能列出方法和其他接口的名字
constraint_in_interface_help = 把这个接口写在同一个文件夹的 `.go` 文件里
constraint_in_type_argument = 类型实参里不能有 `~` 或 `|`
constraint_in_type_argument_help = 只写一个类型，例如 `List[int]`
generic_in_tuple = 在元组类型里，泛型类型前面要有字段名
generic_in_tuple_help = 给每个字段都起个名字，例如 `(items List[int], count int)`

## Expressions

literal_in_header = 在 `if`、`for` 或 `switch` 后面，这个值的 `{"{"}` 会被当成代码块的开头
literal_in_header_help = 把这个值放进圆括号，例如 `(Point{"{"}1, 2{"}"})`
leading_brace = 这里的表达式不能以 `{"{"}` 开头
leading_brace_help = 补上 `{"{"}` 前面缺少的内容，或者在花括号外面加上圆括号，例如 `({"{"}"a": 1{"}"})`
split_signature = 函数的返回值必须和 `)` 写在同一行
wildcard_at_file_end = 文件不能以 `.*` 结尾
wildcard_at_file_end_help = 在它后面加上 `;`
tuple_operand = 元组后面不能直接写 `{ $next }`
tuple_operand_help = 先给元组起个名字，例如 `pair := (a, b)`
empty_lambda_result = lambda 表达式不能返回 `()`
empty_lambda_result_help = 什么也不做的 lambda 表达式要写成 `=> {"{}"}`
spread_lambda_result = lambda 表达式的返回值不能以 `...` 结尾
spread_lambda_result_help = 删除 `...`
long_lambda_result = lambda 表达式的返回值以 `(` 开头时，到配对的 `)` 就结束了
long_lambda_result_help = 把整个返回值放进圆括号，例如 `x => ((x + 1) * 2)`
list_read_as_type = `[...]` 后面跟着 `{ $sign }` 时，会被当成数组类型的开头
list_read_as_type_help = 把列表放进圆括号，例如 `([x])`
repeated_list_help = `*` 不能重复一个列表；想要十个零，请写 `make([]int, 10)`
spaced_tuple_index = 前面有空格时，`.{ $index }` 会被当成一个数
spaced_tuple_index_help = 要取元组里的元素，请删除空格；否则在这个数前面加上运算符或逗号
keyword_at_line_end = `{ $keyword }` 是关键字，不能写在一行的末尾
keyword_at_line_end_help = 换一个名字
tpl_rule_help = tpl 的一条规则占一行，例如 `sum = INT % "+"`，末尾还可以加上 `=> {"{"} ... {"}"}`

## Statements

trailing_block = 这条命令后面不能直接跟代码块
trailing_block_help = 要把代码块当作参数，请在它前面加上 `=>`，例如 `onStart => {"{"}`
keyword_as_argument = `{ $keyword }` 是关键字，不能用作命令的第一个参数
keyword_as_argument_help = 把 `{ $keyword }` 单独写成一行，或者换一个名字
lone_label = `{ $label }:` 是标签，后面必须有一条语句
lone_label_help = 在它后面写一条语句，或者删除 `:`
unended_case = `{ $keyword }` 前面的语句还没有结束
unended_case_help = 在 `{ $keyword }` 前面换行
sends_in_case = 一个 `case` 只能发送一个值
sends_in_case_help = 在 `case` 的下面发送其他的值
send_in_for = `for` 的开头不能是发送值的语句
send_in_for_help = 在 `for` 的上一行发送这个值
variables_of_range = `range` 最多给出两个值
variables_of_channel = 通道最多给出两个值
variables_of_type_switch = 类型分支（type switch）只给出一个值
variables_help = 照 `{ $example }` 的样子写
