; Editors compile this at start-up, and each kind of parent that a pattern names costs a search of the parse table.
; So the patterns match siblings by their fields. The brackets of `([domain: (_)] ...)` let a group start with a field.

; Domain text is in the language that its tag names, as in json`{"a": 1}`. The text after `fs` is a path.
([domain: (_) @injection.language]
  content: (_) @injection.content
  (#not-match? @injection.language "^(fs|golang|regexp|regexposix)$"))

; These tags differ from the names of their grammars.
([domain: (_) @_tag]
  content: (_) @injection.content
  (#any-of? @_tag "regexp" "regexposix")
  (#set! injection.language "regex"))

([domain: (_) @_tag]
  content: (_) @injection.content
  (#eq? @_tag "golang")
  (#set! injection.language "go"))

; The pattern given to package regexp, whose functions XGo also spells in lower case. A string with an escape or an
; interpolation is left alone, since its text is not the pattern.
([
  function: (_ operand: (identifier) @_package field: (_) @_function)
  function: (_ operand: (_ operand: (identifier) @_package field: (_) @_function) operator: _)
]
  arguments: (_
    .
    "("?
    .
    (comment)*
    .
    (_ . [(interpreted_string_literal_content) (raw_string_literal_content)] @injection.content .))
  (#eq? @_package "regexp")
  (#any-of? @_function
    "Compile" "CompilePOSIX" "Match" "MatchReader" "MatchString" "MustCompile" "MustCompilePOSIX"
    "compile" "compilePOSIX" "match" "matchReader" "matchString" "mustCompile" "mustCompilePOSIX")
  (#set! injection.language "regex"))

; Formats, as the first argument and as the second.
([
  function: (_ !body !operand) @_function
  function: (_ field: (_) @_function)
  function: (_ operand: [(identifier) @_function (_ field: (_) @_function)] operator: _)
]
  arguments: (_
    .
    "("?
    .
    (comment)*
    .
    (_ [(interpreted_string_literal_content) (raw_string_literal_content)] @injection.content))
  (#any-of? @_function
    "Errorf" "Fatalf" "Logf" "Panicf" "Printf" "Scanf" "Skipf" "Sprintf"
    "errorf" "fatalf" "logf" "panicf" "printf" "scanf" "skipf" "sprintf")
  (#set! injection.language "printf"))

([
  function: (_ !body !operand) @_function
  function: (_ field: (_) @_function)
  function: (_ operand: [(identifier) @_function (_ field: (_) @_function)] operator: _)
]
  arguments: (_
    .
    "("?
    .
    (comment)*
    .
    (_expression)
    .
    (comment)*
    .
    ","
    .
    (comment)*
    .
    (_ [(interpreted_string_literal_content) (raw_string_literal_content)] @injection.content))
  (#any-of? @_function
    "Appendf" "Fprintf" "Fscanf" "Sscanf" "appendf" "fprintf" "fscanf" "sscanf")
  (#set! injection.language "printf"))

; Editors have a grammar for the TODO marks and links in comments.
((comment) @injection.content
  (#set! injection.language "comment"))
