; Written by scripts/derive-editors from grammars/stack_lang/queries/tags.scm.

(constant_definition name: (identifier_literal name: (identifier) @name)) @item
