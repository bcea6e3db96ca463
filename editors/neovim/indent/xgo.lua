if vim.b.did_indent then
  return
end
vim.b.did_indent = true

vim.bo.autoindent = true
vim.bo.indentexpr = "v:lua.require'xgo.indent'.width(v:lnum)"
-- Without the usual `0#`, which is for C's preprocessor.
vim.bo.indentkeys = "0},0),0],<:>,!^F,o,O"
vim.b.undo_indent = "setlocal autoindent< indentexpr< indentkeys<"
