### Simplified Chinese for en/system.ftl. The terms are in README.md.

not_found = 找不到这个文件或文件夹（{ $text }）
permission_denied = 没有权限（{ $text }）
is_a_folder = 这是文件夹，不是文件（{ $text }）
not_a_folder = 路径里有一部分不是文件夹（{ $text }）
disk_is_full = 磁盘已满（{ $text }）
disk_is_read_only = 磁盘是只读的（{ $text }）
