; Written by scripts/derive-editors from grammars/stack_lang/queries/locals.scm.

(source_file) @local.scope

(constant_definition name: (identifier_literal name: (identifier) @local.definition.constant))

(word) @local.reference
