### Simplified Chinese for en/names.ftl. The terms are in README.md.

## Parts of other messages

on_line = 第 { $line } 行
code = `{ $code }`
in_file = 文件 { $file } 的第 { $line } 行
version_is_guessed = 这台电脑上没有安装这个包，所以在你用的版本里，这样写也可能是对的
with_guessed_version = { $help }（这台电脑上没有安装这个包，你用的版本可能不一样）

## Titles of fixes

replace = 把 `{ $old }` 改成 `{ $new }`
insert = 加上 `{ $mark }`
write = 改成 `{ $code }`
add_import = 加上 `import "{ $path }"`
join_fields = 合并这两个 `var` 声明
move_fields = 把字段移到函数的上面

## Unknown names

unknown_name = `{ $name }` 还没有声明
unknown_type = 没有 `{ $name }` 这个类型
not_imported = 还没有导入 `{ $name }` 包
not_in_package = `{ $package }` 包里没有 `{ $name }`
no_member = `{ $owner }` 没有叫 `{ $name }` 的字段或方法
no_field = `{ $owner }` 没有叫 `{ $name }` 的字段
did_you_mean = 你可能想写 `{ $name }`
add_import_help = 在文件开头加上 `import "{ $path }"`
declare_first = `=` 只能修改已有的变量；请先声明 `{ $name }`，声明所在的代码块要包含所有用到它的地方
declare_with_colon = `=` 只能修改已有的变量；要声明 `{ $name }`，请写 `:=`
out_of_scope = { $place }的 `{ $name }` 只能在声明之后、在它所在的代码块里使用
hidden_from_functions = 函数里用不了{ $place }的 `{ $name }`；请在第一条语句的上面用 `var` 声明它
declare_before_change = 只有已经存在的变量才能修改；请先声明 `{ $name }`，例如 `{ $name } := 0`
field_needs_type = 如果这是字段的名字，请在它后面写上类型，例如 `{ $name } int`
set_with_command = `{ $name }` 只能读取；要修改它，请用 `{ $command }`
member_of_receiver = `{ $name }` 属于 `{ $receiver }`，所以要写成 `{ $receiver }.{ $name }`
receiver_is_called = 在这个方法里要写成 `{ $receiver }`
member_of_package = `{ $name }` 在 `{ $package }` 包里，所以要写成 `{ $package }.{ $name }`
jump_read_as_name = XGo 会把这个 `{ $word }` 当成名字
jump_read_as_name_help = 在 `{ $word }` 后面换行，或者在 `{ "}" }` 前面加上 `;`

## Habits from other languages

foreign_declaration = 在 XGo 里，声明不以 `{ $word }` 开头
in_xgo_write = 在 XGo 里要写成 `{ $code }`
append_with_arrow = 要往列表里添加元素，请写 `{ $code }`
loop_gives_index = 有两个变量的循环会自动得到下标，所以只写 `{ $list }` 就可以了
untyped_parameter = 参数 `{ $name }` 没有类型
untyped_parameter_help = 请在名字后面写上类型，例如 `func twice(n int) int`
type_before_parameter = 参数的类型要写在名字的后面

## Declarations

declared_twice = `{ $name }` 声明了两次
other_declaration = 另一处声明在{ $place }
already_declared = `{ $name }` 已经在{ $place }声明过了
assign_without_colon = `:=` 用来声明新变量；要修改已有的变量，请写 `=`
statement_beside_main = 这条语句写在了 `func main` 的外面
statement_beside_main_help = 把它移到第 { $line } 行的函数里；程序里有了 `func main`，就不能再在函数外面写语句
unused_variable = 变量 `{ $name }` 声明了却没有使用
unused_variable_help = 这样程序无法编译；请使用这个变量，或者删除它，或者把它改成 `_`

## Jumps

unknown_label = 这个函数里没有叫 `{ $name }` 的标签
break_outside_loop = `break` 只能写在循环、`switch` 或 `select` 里面
continue_outside_loop = `continue` 只能写在循环里面
leave_with_return = 要离开函数或处理事件的代码，请写 `return`

## Calls

too_few_arguments = 传给 `{ $name }` 的参数太少了
too_many_arguments = 传给 `{ $name }` 的参数太多了
needs_parentheses = `{ $name }` 有参数，所以调用时不能省略 `()`
no_overload_takes = `{ $name }` 没有带 { $count } 个参数的用法
signature_is = `{ $name }` 的声明是 { $signatures }
lambda_takes_name = `{ $name }` 后面缺少 `,`
lambda_takes_name_help = 没有逗号时，`{ $name } =>` 会把 `{ $name }` 当成 lambda 表达式的参数
results_do_not_fit =
    { $results ->
        [0] `{ $name }` 没有返回值
       *[other] `{ $name }` 返回 { $results } 个值
    }，但左边有 { $variables } 个变量
values_do_not_fit = 右边有 { $values } 个值，但左边有 { $variables } 个名字
one_value_each = 每个名字都要对应一个值，例如 `a, b := 1, 2`

## Results

too_few_results = `return` 后面的值太少了：需要 { $wanted } 个，这里有 { $given } 个
too_many_results = `return` 后面的值太多了：需要 { $wanted } 个，这里有 { $given } 个
returns = 这个函数返回 `{ $results }`
returns_nothing = 这个函数没有声明返回值；返回值的类型要写在参数后面，例如 `func twice(n int) int`
missing_return = 函数末尾缺少 `return`
missing_return_help = 这个函数返回 `{ $results }`，所以不管走哪个分支，最后都要有 `return`

## The fields of a class

second_var = 类文件的最外层只能有一个 `var`
second_var_help = 第 { $line } 行已经声明了这个类的字段；请把所有字段都放进同一个 `var ( ... )`
fields_below_function = 类的字段必须写在函数的前面
fields_below_function_help = 把这个 `var` 移到第 { $line } 行那个函数的上面

## A file that is in no package

not_checked = 没有检查这个文件里的名字，因为编译器编译这个文件夹时不会读取它
not_checked_help = 编译器只读取扩展名是小写的 `.xgo` 之类、并且文件名不以 `_` 开头的文件
