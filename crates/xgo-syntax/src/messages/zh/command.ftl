### Simplified Chinese for en/command.ftl. The terms are in README.md.

about = { $subject }：{ $cause }
cannot_print = 无法写入标准输出：{ $cause }

## check

stdin_name_without_stdin = --stdin-filename 是给标准输入起名字用的，所以路径里必须有一个是 -
names_of_stdin = --names 需要知道文件属于哪个包，请用 --stdin-filename 给标准输入起个名字
fix_of_stdin = --fix 不能修改标准输入，请改用 --diff
nothing_to_check = 没有找到可以检查的程序
more_not_shown = { $file }：只显示了前 { $shown } 个问题，还有 { $more } 个没有显示；用 `--format short` 可以全部列出
fixed = { $file }：已修复
not_fixed = { $file }：没有修复：{ $cause }
errors_without_safe_fix = 有 { $count } 个错误不能安全地自动修复；去掉 --diff 再运行 `check` 就能看到它们

## highlight and parse

writing_pages = 正在生成网页：{ $percent }%
nothing_to_show = { $folder }：没有找到可以展示的程序，所以什么也没有改动
nothing_to_show_in_language = { $folder }：没有找到符合 `--lang { $language }` 的程序，所以什么也没有改动
cr_line_ends = { $file }：警告：这个文件只用 CR 换行，所有内容会被当成一行；请用 LF 或 CRLF 换行符保存文件
