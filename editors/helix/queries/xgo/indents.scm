; Helix indents a new line by comparing its indentation level with the level of the line above it.

; Brackets. A MISSING bracket has no text, and ends its node before the new line. So such a node must not add a level.
; See "An unclosed bracket" in docs/internals.md.
((_ [")" "]" "}"] @_closer .) @indent
  (#not-eq? @_closer "")
  (#not-kind-eq? @indent "expression_switch_statement")
  (#not-kind-eq? @indent "type_switch_statement")
  (#not-kind-eq? @indent "select_statement"))

((_ [")" "]" "}"] @outdent .) @_node
  (#not-eq? @outdent "")
  (#not-kind-eq? @_node "expression_switch_statement")
  (#not-kind-eq? @_node "type_switch_statement")
  (#not-kind-eq? @_node "select_statement"))

; A switch adds a level once it has a case, and each case is outdented. So the first case starts below the word
; `switch`, and the line after a case is indented even before it has a statement.
((_
  [(expression_case) (type_case) (communication_case) (default_case)]
  "}" @outdent) @indent
  (#not-eq? @outdent ""))

["case" "default"] @outdent

; Helix does not re-indent a line as you type, so a later case starts at the depth of the statements above it. Unless
; the user has moved it left, it must not be outdented, or each case would push the next one deeper. The regular
; expression finds a case that is one tab deeper than the last `}`.
((_ (_ ["case" "default"] @indent) @_case) @_switch
  (#match? @_case ":$")
  (#match? @_switch "(?s)(\n\t{1}(case|default)\\b.*\n\t{0}|\n\t{2}(case|default)\\b.*\n\t{1}|\n\t{3}(case|default)\\b.*\n\t{2}|\n\t{4}(case|default)\\b.*\n\t{3}|\n\t{5}(case|default)\\b.*\n\t{4})[}]$"))

(labeled_statement
  label: (label_name) @outdent)

; Lines that continue after a comma, an operator or a dot
((expression_list "," @_before . (_) @_after) @indent
  (#not-same-line? @_before @_after))

((command_call arguments: (argument_list "," @_before . (_) @_after) @indent)
  (#not-same-line? @_before @_after))

((binary_expression operator: _ @_before right: (_) @_after) @indent
  (#not-same-line? @_before @_after))

((selector_expression "." @_before field: (_) @_after) @indent
  (#not-same-line? @_before @_after))

; A line with an unclosed bracket is outdented, so that the line after it is one level deeper. This has no effect on the
; first line of a top-level item, where Helix finds an empty token from the scanner instead of the item.
((_statement) @outdent
  (#match? @outdent "[(\\[{]$"))

((_ (block "}" @_closer)) @outdent
  (#eq? @_closer ""))

(ERROR ["(" "[" "{"]) @indent @extend

[(raw_string_literal) (domain_text_literal)] @opaque
