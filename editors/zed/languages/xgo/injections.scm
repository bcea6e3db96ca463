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

((comment) @injection.content (#set! injection.language "comment"))
