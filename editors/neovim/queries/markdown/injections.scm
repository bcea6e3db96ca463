;; extends

; Neovim takes only a word as the name of a fence's language, so `go+` cannot be an alias like the others.
((fenced_code_block
  (info_string
    (language) @_name)
  (code_fence_content) @injection.content)
  (#any-of? @_name "go+" "Go+")
  (#set! injection.language "xgo"))
