-- Written by scripts/derive-editors from tree-sitter.json.

require("xgo").attach("gentee")
