; Written by scripts/derive-editors from the tokens of the grammar and editors/zed/additions/xgo/brackets.scm.

("{" @open "}" @close)

("[" @open "]" @close)

("(" @open ")" @close)

(("\"" @open "\"" @close) (#set! rainbow.exclude))

(("`" @open "`" @close) (#set! rainbow.exclude))

("${" @open "}" @close)
