### Simplified Chinese for en/wildcards.ftl. The terms are in README.md.

no_match = 没有和 `{ $pattern }` 匹配的文件或文件夹
