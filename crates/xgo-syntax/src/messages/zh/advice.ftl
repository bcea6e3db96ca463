### Simplified Chinese for en/advice.ftl. The terms are in README.md.

## Text that is not code

json_data = 这个文件里是 JSON 数据，不是程序
json_data_help = 把文件名改成以 `.json` 结尾，或者给这个值起个名字，例如 `data := {"{"}`
stray_bom = 字节顺序标记（BOM）只能出现在文件的最开头

## Strings

unclosed_raw_string = 原始字符串没有结束：缺少反引号
several_lines_help = 有好几行的文字要放在一对反引号里
quote_in_interpolation = 这个引号虽然在 `${"{...}"}` 里面，却会让字符串在这里结束
backquote_in_interpolation_help = `${"{...}"}` 里面的字符串请用双引号

## Line ends

line_end_in_comprehension = 在推导式里，`{ $token }` 必须写在上一行
line_end_in_brackets = `{ $token }` 必须写在上一行的末尾
comma_in_comprehension_help = 推导式的末尾不加逗号
move_braces = 把这条语句的每个 `{"{"}` 和 `else` 都移到上一行的末尾

## Methods

body_in_interface = `interface` 里的方法不能有函数体
body_in_interface_help = 这里只写方法的名字、参数和返回值，再为每个类型分别声明这个方法
func_in_interface = `interface` 里的方法前面不写 `func`
method_in_struct = 不能在 `struct` 里面声明方法
method_in_struct_help = 方法要写在结构体的下面，并带上接收者，例如 `func (this *{ $owner }) name() {"{"}`，用到字段时在前面加上 `this.`
move_methods = 把每个方法都移到结构体的下面

## Unfinished lines

missing_lambda_body = `=>` 后面缺少 `{"{"}` 或一个值
missing_path_after = `{ $last }` 后面缺少一个用双引号括起来的路径
missing_assignment_after = `{ $last }` 后面缺少 `=` 或 `:=`
