; Editors compile this query at start-up, and tree-sitter searches the parse table once for each kind of parent node
; that a pattern names. So the patterns match siblings by their fields. The square brackets in `([domain: (_)] ...)` are
; there only because a group cannot start with a field.

; The tag of domain text names its language, as in json`{"a": 1}`. The text after `fs` is a path, so it is left out.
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

; The pattern that is passed to a function of package regexp. XGo also allows these names to start in lower case. A
; string with an escape or an interpolation is not injected, because its source text differs from the pattern.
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

; Format strings. The first pattern matches one in the first argument, and the next matches one in the second.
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
