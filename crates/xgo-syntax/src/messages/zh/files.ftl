### Simplified Chinese for en/files.ftl. The terms are in README.md.

## A program that is to be replaced

not_ordinary = 它不是普通文件
read_only = 它是只读文件
link_to_other_kind = 它是指向另一种文件的链接
hard_links = 它有多个硬链接，修改后它们就不再是同一个文件了
changed_meanwhile = 它刚被别的程序改动过

## A site

not_a_folder = { $path } 是链接或文件，不是文件夹
not_our_page = 没有替换，因为这个文件被人改过，或者不是这个命令生成的；想要新的网页，请删除这个文件或给它改名，再运行一次命令
link_outside_project = 没有展示，因为它链接到了项目外面的文件
site_of_file = 生成网站需要一个文件夹，而这是一个文件
cannot_create = 无法创建 { $path }：{ $cause }
