### Simplified Chinese for en/input.ftl. The terms are in README.md.

## Encodings

only_utf8 = 编译器只接受 UTF-8 编码，而这个文件是 { $encoding } 编码
only_utf8_but_unmarked_utf16 = 编译器只接受 UTF-8 编码，而从其中的 NUL 字节来看，这个文件是不带字节顺序标记（BOM）的 UTF-16 编码
save_as_utf8 = 用 UTF-8 编码重新保存这个文件
cr_line_ends = 这个文件只用 CR 换行，所有内容会被当成一行
cr_line_ends_help = 用 LF 或 CRLF 换行符保存这个文件

## Characters

direction_mark = 看不见的字符 { $number } 会改变文字的方向
direction_mark_help = 这一行的意思可能和编辑器里显示的不一样；删除这个字符，或者把它写成转义序列
stray_character = 这里不能用字符 `{ $character }`（{ $number }）
stray_invisible_character = 这里有一个不该出现的、看不见的字符（{ $number }）
delete_it = 删除它
type_plain_space = 改用普通的（半角）空格
type_plain_character = 改用英文（半角）的 `{ $plain }`

## Why an input is refused as a whole

too_large = 大小超过了 { $mebibytes } MiB 的上限
too_deep = 在第 { $line } 行第 { $column } 列，嵌套超过了 { $limit } 层的上限
bad_edit = 对字节 { $start }..{ $end } 的修改和文本对不上
stopped = 已停止
bad_encoding = 第 { $line } 行第 { $column } 列：{ $cause }
utf16_surrogate_half = 无效的 UTF-16：代理对只有一半
utf16_cut_short = 无效的 UTF-16：最后一个字符不完整
saved_as_utf32 = 文件是用 UTF-32 编码保存的，必须改成 UTF-8
saved_as_unmarked_utf16 = 从其中的 NUL 字节来看，文件是用不带字节顺序标记（BOM）的 UTF-16 编码保存的，必须改成 UTF-8
nul_byte = 这里有一个 NUL 字节
invalid_utf8 = 无效的 UTF-8（字节 { $byte }）
not_text = 这不是文本文件
probably_gbk = 这个文件的编码很可能是 GBK 或 GB18030，请用 UTF-8 编码重新保存
other_encoding = 这个文件的编码不是 UTF-8，请用 UTF-8 编码重新保存
