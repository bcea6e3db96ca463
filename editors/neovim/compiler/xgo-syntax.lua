vim.g.current_compiler = "xgo-syntax"

vim.cmd.CompilerSet("makeprg=" .. vim.fn.escape("xgo-syntax check --format short -- %:S", " "))
vim.cmd.CompilerSet("errorformat=" .. vim.fn.escape("%f:%l:%c: %m", " "))

vim.api.nvim_create_autocmd("QuickFixCmdPost", {
  group = vim.api.nvim_create_augroup("xgo.quickfix", {}),
  pattern = { "make", "lmake" },
  callback = function(event)
    require("xgo.quickfix").count_bytes(event.match == "lmake")
  end,
})
