### Simplified Chinese for en/order.ftl. The terms are in README.md.

import_too_late = 导入必须写在其他所有代码的前面，而其他代码从第 { $line } 行就开始了
import_too_late_help =
    { $others ->
        [0] 把这个导入移到第 { $line } 行的上面
       *[other] 把这个导入和后面的 { $others } 个导入移到第 { $line } 行的上面
    }
function_too_late = 函数必须在第一条语句之前声明，而第一条语句在第 { $line } 行
function_too_late_help =
    { $others ->
        [0] 把这个函数移到第 { $line } 行的上面，或者把语句移到文件末尾
       *[other] 把这个函数和后面的 { $others } 个函数移到第 { $line } 行的上面，或者把语句移到文件末尾
    }
extra_semicolon_help = 删除第 { $line } 行多余的 `;`，它也算一条语句
nameless_function = 这个函数需要一个名字
nameless_function_help = 在 `func` 后面写上名字，例如 `func greet() {"{"}`，或者在末尾调用它一次，例如 `func() {"{}"}()`
