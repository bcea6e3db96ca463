-- Written by scripts/derive-editors from tree-sitter.json.

---@type table<string, xgo.Language>
return {
  xgo = {
    path = ".",
    extensions = { "xgo", "gop", "gox", "spx", "gmx", "gsh", "yap", "rdx" },
    interpreters = { "xgo", "gop" },
    aliases = { "gop", "goplus", "gox", "spx" },
    embeds = { "tpl" },
    line_comments = { "//", "#" },
    block_comment = { "/*", "*/" },
    indent = "\t",
  },
  tpl = {
    path = "grammars/tpl",
    extensions = {},
    interpreters = {},
    aliases = {},
    embeds = { "xgo" },
    line_comments = { "//" },
    block_comment = { "/*", "*/" },
    indent = "\t",
  },
  gentee = {
    path = "grammars/gentee",
    extensions = { "g" },
    interpreters = { "gentee" },
    aliases = {},
    embeds = {},
    line_comments = { "//" },
    block_comment = { "/*", "*/" },
    indent = "    ",
  },
  berg = {
    path = "grammars/berg",
    extensions = { "berg" },
    interpreters = {},
    aliases = {},
    embeds = {},
    line_comments = { "#" },
    indent = "    ",
  },
  stack_lang = {
    path = "grammars/stack_lang",
    extensions = { "stack" },
    interpreters = { "stack_lang" },
    aliases = {},
    embeds = {},
    line_comments = { "//" },
    indent = "    ",
  },
}
