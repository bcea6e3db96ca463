; Where several patterns capture one node, the last one wins.

(identifier) @function.call

; The token classes that every tpl grammar may use without defining them.
((identifier) @constant.builtin
  (#any-of? @constant.builtin
    "CHAR" "COMMENT" "EOF" "FLOAT" "IDENT" "IMAG" "INT" "LBRACE" "LBRACK" "LPAREN" "QSTRING" "RAT" "RAWSTRING"
    "RBRACE" "RBRACK" "RPAREN" "SPACE" "STRING" "UNIT"))

(rule
  name: (identifier) @function)

(rune_literal) @string.rune
(interpreted_string_literal) @string
(raw_string_literal) @string.raw
(escape_sequence) @string.escape
(action_code) @embedded
(comment) @comment

["=" "=>" "|" "%" "++" "*" "+" "?"] @operator
["(" ")" "{" "}"] @punctuation.bracket
";" @punctuation.delimiter

[
  (invalid_rune)
  (invalid_escape)
  (invalid_string)
  (invalid_operator)
  (invalid_comment)
] @error
