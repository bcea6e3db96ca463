; Written by scripts/derive-editors from queries/injections.scm.

((domain_text_literal
    domain: (identifier) @injection.language
    content: (domain_text_content) @injection.content)
  (#not-any-of? @injection.language "fs" "golang" "regexp" "regexposix"))

((domain_text_literal domain: (identifier) @_tag content: (domain_text_content) @injection.content)
  (#any-of? @_tag "regexp" "regexposix")
  (#set! injection.language "regex"))

((domain_text_literal domain: (identifier) @_tag content: (domain_text_content) @injection.content)
  (#eq? @_tag "golang")
  (#set! injection.language "go"))

((call_expression
    function: (selector_expression operand: (identifier) @_package field: (field_identifier) @_function)
    arguments: (argument_list
      .
      [
        (raw_string_literal . (raw_string_literal_content) @injection.content .)
        (interpreted_string_literal . (interpreted_string_literal_content) @injection.content .)
      ]))
  (#eq? @_package "regexp")
  (#match? @_function "^(([cC]|[mM]ustC)ompile(POSIX)?|[mM]atch(Reader|String)?)$")
  (#set! injection.language "regex"))

([
    (call_expression
      function: [(identifier) @_function (selector_expression field: (field_identifier) @_function)]
      arguments: (argument_list
        .
        (interpreted_string_literal (interpreted_string_literal_content) @injection.content)))
    (command_call
      function: [(identifier) @_function (selector_expression field: (field_identifier) @_function)]
      arguments: (argument_list
        .
        (interpreted_string_literal (interpreted_string_literal_content) @injection.content)))
  ]
  (#any-of?
    @_function "Errorf" "Fatalf" "Logf" "Panicf" "Printf" "Scanf" "Skipf" "Sprintf" "errorf" "fatalf" "logf"
    "panicf" "printf" "scanf" "skipf" "sprintf")
  (#set! injection.language "printf"))

([
    (call_expression
      function: [(identifier) @_function (selector_expression field: (field_identifier) @_function)]
      arguments: (argument_list
        .
        (_)
        .
        (interpreted_string_literal (interpreted_string_literal_content) @injection.content)))
    (command_call
      function: [(identifier) @_function (selector_expression field: (field_identifier) @_function)]
      arguments: (argument_list
        .
        (_)
        .
        (interpreted_string_literal (interpreted_string_literal_content) @injection.content)))
  ]
  (#any-of? @_function "Appendf" "Fprintf" "Fscanf" "Sscanf" "appendf" "fprintf" "fscanf" "sscanf")
  (#set! injection.language "printf"))

((comment) @injection.content (#set! injection.language "comment"))
