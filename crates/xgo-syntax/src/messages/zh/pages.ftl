### Simplified Chinese for en/pages.ftl. The terms are in README.md.

## Finding the way

symbols = 符号
files = 文件
all_entries = 显示全部 { $count } 项
previous_and_next = 上一页和下一页
previous = 上一页
next = 下一页

## Uses

show_uses = 显示用到它的地方
uses_of = 有 { $count } 处用到 { $name }
uses_of_class = 有 { $count } 处用到这个类
unlisted_uses = 有 { $count } 处在没有网页的文件里，例如 Go 文件
close = 关闭

## What a page holds

syntax_errors = { $count } 个语法错误
error_note = 错误：{ $cause }
empty_file = 这个文件是空的。
empty_folder = 这个文件夹里没有程序。
image = 图片
