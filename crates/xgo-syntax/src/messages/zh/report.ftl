### Simplified Chinese for en/report.ftl. The terms are in README.md.

error = 错误
warning = 警告
help = 提示
labelled_warning = 警告：{ $cause }
labelled_help = 提示：{ $help }
