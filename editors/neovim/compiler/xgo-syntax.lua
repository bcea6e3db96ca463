vim.g.current_compiler = "xgo-syntax"

-- The short format has no help, so this reads the one for people, and leaves out its copy of the source line.
local FORMATS = {
  "%C%*[ 0-9]|%.%#",
  "%C%*[ ]= %m",
  "%A%f:%l:%c: %t%*[a-z][%*[^]]]: %m",
  "%f:%l:%c: %m",
  "%-G",
}

vim.cmd.CompilerSet("makeprg=" .. vim.fn.escape("xgo-syntax check -- %:S", " "))
vim.cmd.CompilerSet("errorformat=" .. vim.fn.escape(table.concat(FORMATS, ","), " |"))

vim.api.nvim_create_autocmd("QuickFixCmdPost", {
  group = vim.api.nvim_create_augroup("xgo.quickfix", {}),
  pattern = { "make", "lmake" },
  callback = function(event)
    require("xgo.quickfix").count_bytes(event.match == "lmake")
  end,
})
