; xgo-syntax splits this file at blank lines: keep one between patterns, and none inside.

; Domain text is in the language that its tag names, as in json`{"a": 1}`. The text after `fs` is a path.
((domain_text_literal
  domain: (identifier) @injection.language
  content: (domain_text_content) @injection.content)
  (#not-any-of? @injection.language "fs" "golang" "regexp" "regexposix"))

; These tags differ from the names of their grammars.
((domain_text_literal
  domain: (identifier) @_tag
  content: (domain_text_content) @injection.content)
  (#any-of? @_tag "regexp" "regexposix")
  (#set! injection.language "regex"))

((domain_text_literal
  domain: (identifier) @_tag
  content: (domain_text_content) @injection.content)
  (#eq? @_tag "golang")
  (#set! injection.language "go"))

; The pattern given to package regexp, whose functions XGo also spells in lower case. A string with an escape or an
; interpolation is left alone, since its text is not the pattern.
((call_expression
  function: (selector_expression
    operand: (identifier) @_package
    field: (field_identifier) @_function)
  arguments: (argument_list
    .
    [
      (raw_string_literal . (raw_string_literal_content) @injection.content .)
      (interpreted_string_literal . (interpreted_string_literal_content) @injection.content .)
    ]))
  (#eq? @_package "regexp")
  (#match? @_function "^(([cC]|[mM]ustC)ompile(POSIX)?|[mM]atch(Reader|String)?)$")
  (#set! injection.language "regex"))

; Formats, as the first argument and as the second.
([
  (call_expression
    function: [(identifier) @_function (selector_expression field: (field_identifier) @_function)]
    arguments: (argument_list
      . (interpreted_string_literal (interpreted_string_literal_content) @injection.content)))
  (command_call
    function: [(identifier) @_function (selector_expression field: (field_identifier) @_function)]
    arguments: (argument_list
      . (interpreted_string_literal (interpreted_string_literal_content) @injection.content)))
]
  (#any-of? @_function
    "Errorf" "Fatalf" "Logf" "Panicf" "Printf" "Scanf" "Skipf" "Sprintf"
    "errorf" "fatalf" "logf" "panicf" "printf" "scanf" "skipf" "sprintf")
  (#set! injection.language "printf"))

([
  (call_expression
    function: [(identifier) @_function (selector_expression field: (field_identifier) @_function)]
    arguments: (argument_list
      . (_) . (interpreted_string_literal (interpreted_string_literal_content) @injection.content)))
  (command_call
    function: [(identifier) @_function (selector_expression field: (field_identifier) @_function)]
    arguments: (argument_list
      . (_) . (interpreted_string_literal (interpreted_string_literal_content) @injection.content)))
]
  (#any-of? @_function
    "Appendf" "Fprintf" "Fscanf" "Sscanf" "appendf" "fprintf" "fscanf" "sscanf")
  (#set! injection.language "printf"))

; Editors have a grammar for the TODO marks and links in comments.
((comment) @injection.content
  (#set! injection.language "comment"))
