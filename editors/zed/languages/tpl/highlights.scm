; Written by scripts/derive-editors from grammars/tpl/queries/highlights.scm.

(identifier) @function @function.call

((identifier) @constant @constant.builtin
  (#any-of?
    @constant "CHAR" "COMMENT" "EOF" "FLOAT" "IDENT" "IMAG" "INT" "LBRACE" "LBRACK" "LPAREN" "QSTRING" "RAT"
    "RAWSTRING" "RBRACE" "RBRACK" "RPAREN" "SPACE" "STRING" "UNIT"))

(rule name: (identifier) @function)

(rune_literal) @string

(interpreted_string_literal) @string

(raw_string_literal) @string

(escape_sequence) @string.escape

(action_code) @embedded

(comment) @comment

["=" "=>" "|" "%" "++" "*" "+" "?"] @operator

["(" ")" "{" "}"] @punctuation.bracket

";" @punctuation.delimiter

[(invalid_rune) (invalid_escape) (invalid_string) (invalid_operator) (invalid_comment)] @emphasis.strong
