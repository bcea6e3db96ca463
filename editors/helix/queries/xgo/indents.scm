; Helix indents a new line by comparing its indentation level with the level of the line above it. It finds the level of
; the new line from the nodes around the cursor. A node that ends at the cursor counts only if it has `@extend`.
;
; `(_ . _ ...)` matches the same nodes as `(_ ...)`, but compiles a hundred times faster.

; Brackets. A MISSING bracket has no text, and ends its node before the new line. So such a node must not add a level.
; See "An unclosed bracket" in docs/internals.md.
((_ . _ [")" "]" "}"] @outdent .) @indent
  (#not-eq? @outdent "")
  (#not-kind-eq? @indent "expression_switch_statement")
  (#not-kind-eq? @indent "type_switch_statement")
  (#not-kind-eq? @indent "select_statement"))

; The line after an unclosed bracket is one level deeper.
((_ . _ [")" "]" "}"] @_closer .) @indent @extend
  (#eq? @_closer "")
  (#match? @indent "^[^\n]*[(\\[{][ \t]*((//|#)[^\n]*)?$")
  (#not-kind-eq? @indent "expression_switch_statement")
  (#not-kind-eq? @indent "type_switch_statement")
  (#not-kind-eq? @indent "select_statement"))

(ERROR ["(" "[" "{"]) @indent @extend

; If the block around it is unclosed too, Helix extends only that block. So the bracket's own line is outdented.
((statement_list (_) @outdent)
  (#match? @outdent "^[^\n]*[(\\[{]$"))

; A switch adds no level, but a case with statements does. It ends after a line end, unless its switch is unclosed.
([(expression_case) (type_case) (communication_case) (default_case)] @indent
  (#match? @indent "\n$"))

; An empty case is outdented instead, so that the line after it is one level deeper.
;
; Helix does not re-indent a line as you type, so a later case starts at the depth of the statements above it. Unless
; the user has moved it left, it must not be outdented, or each case would push the next one deeper. The regular
; expression finds an empty case that is one tab deeper than the last `}`.
((_ (_ ["case" "default"] @outdent) @_case) @_switch
  (#match? @_case ":$")
  (#not-match? @_switch "(?s)(\n\t(case|default)\\b[^\n]*:\n((case|default)\\b.*\n)?|\n\t\t(case|default)\\b[^\n]*:\n(\t(case|default)\\b.*\n)?\t|\n\t\t\t(case|default)\\b[^\n]*:\n(\t\t(case|default)\\b.*\n)?\t\t|\n\t\t\t\t(case|default)\\b[^\n]*:\n(\t\t\t(case|default)\\b.*\n)?\t\t\t|\n\t\t\t\t\t(case|default)\\b[^\n]*:\n(\t\t\t\t(case|default)\\b.*\n)?\t\t\t\t)[}]$"))

(labeled_statement
  label: (label_name) @outdent)

; Lines that continue after a comma, an operator or a dot
((expression_list "," @_before . [(_) (ERROR)] @_after) @indent
  (#not-same-line? @_before @_after))

((command_call arguments: (argument_list "," @_before . [(_) (ERROR)] @_after) @indent)
  (#not-same-line? @_before @_after))

((binary_expression operator: _ @_before right: (_) @_after) @indent
  (#not-same-line? @_before @_after))

((selector_expression "." @_before field: (_) @_after) @indent
  (#not-same-line? @_before @_after))

((_ . _ ["=" ":=" "+=" "-="] @_before . [(expression_list) (ERROR)] @_after) @indent
  (#not-same-line? @_before @_after))

; Until the next line is typed, such a line ends in a MISSING name or an ERROR.
((_ right: (_) @_missing) @indent @extend
  (#eq? @_missing ""))

((ERROR) @indent @extend
  (#match? @indent "([,.*/%&|^<>=]|(^|[^+])[+]|(^|[^-])-)$"))

(((ERROR) @_error . (comment) @indent @extend)
  (#match? @_error "[-+,.*/%&|^<>=]$"))

[(raw_string_literal) (domain_text_literal)] @opaque
