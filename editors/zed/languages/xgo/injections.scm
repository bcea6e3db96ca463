; Written by scripts/derive-editors from queries/injections.scm.

([domain: (_) @injection.language]
  content: (_) @injection.content
  (#not-match? @injection.language "^(fs|golang|regexp|regexposix)$"))

([domain: (_) @_tag]
  content: (_) @injection.content
  (#any-of? @_tag "regexp" "regexposix")
  (#set! injection.language "regex"))

([domain: (_) @_tag] content: (_) @injection.content (#eq? @_tag "golang") (#set! injection.language "go"))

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
  (#any-of?
    @_function "Compile" "CompilePOSIX" "Match" "MatchReader" "MatchString" "MustCompile" "MustCompilePOSIX"
    "compile" "compilePOSIX" "match" "matchReader" "matchString" "mustCompile" "mustCompilePOSIX")
  (#set! injection.language "regex"))

((comment) @injection.content (#set! injection.language "comment"))
