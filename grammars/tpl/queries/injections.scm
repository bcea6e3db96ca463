((action_code) @injection.content
  (#set! injection.language "xgo"))
