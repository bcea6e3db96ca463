; Written by scripts/derive-editors from grammars/gentee/queries/tags.scm.

[
  (function_declaration name: (identifier) @name)
  (local_function_declaration name: (identifier) @name)
  (run_declaration name: (identifier) @name)
  (run_declaration "run" @name !name)
] @item

[
  (struct_declaration name: (type_identifier) @name)
  (function_type_declaration name: (type_identifier) @name)
] @item

(const_spec name: (constant_identifier) @name) @item

(const_name_list name: (constant_identifier) @name @item)
