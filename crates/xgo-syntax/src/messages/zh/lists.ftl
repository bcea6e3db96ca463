### Simplified Chinese for en/lists.ftl. The terms are in README.md.

both = { $first }；{ $second }
either = { $first }，或者{ $second }
either_code = { $first } 或 { $second }
verbatim = { $text }
