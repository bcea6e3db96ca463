; Written by scripts/derive-editors from the tokens of the grammar.

("{" @open "}" @close)

("(" @open ")" @close)

(("\"" @open "\"" @close) (#set! rainbow.exclude))
