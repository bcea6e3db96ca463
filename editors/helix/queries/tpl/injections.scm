; Written by scripts/derive-editors from grammars/tpl/queries/injections.scm.

((action_code) @injection.content (#set! injection.language "xgo"))
