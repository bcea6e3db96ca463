if vim.b.did_indent then
  return
end
vim.b.did_indent = true

local INDENTEXPR = "v:lua.require'xgo.indent'.width(v:lnum)"

vim.bo.autoindent = true
vim.bo.indentexpr = INDENTEXPR
-- Without the usual `0#`, which is for C's preprocessor.
vim.bo.indentkeys = "0},0),0],<:>,0=case ,!^F,o,O"
vim.b.undo_indent = "setlocal autoindent< indentexpr< indentkeys< | execute 'autocmd! xgo.indent * <buffer>'"

local buffer = vim.api.nvim_get_current_buf()

-- nvim-treesitter sets its 'indentexpr' after this file has run, and misplaces many lines of half-typed code.
local function take_back()
  local is_wanted = vim.g.xgo_keep_indentexpr ~= false and vim.g.xgo_keep_indentexpr ~= 0
  if is_wanted and vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype:find("^xgo") then
    if vim.bo[buffer].indentexpr:find("nvim.treesitter") then
      vim.bo[buffer].indentexpr = INDENTEXPR
    end
  end
end

vim.schedule(take_back)
vim.api.nvim_create_autocmd({ "BufEnter", "InsertEnter" }, {
  group = vim.api.nvim_create_augroup("xgo.indent", { clear = false }),
  buffer = buffer,
  callback = take_back,
})
