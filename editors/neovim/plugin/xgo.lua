if vim.g.loaded_xgo then
  return
end
vim.g.loaded_xgo = true

if vim.fn.has("nvim-0.11") == 0 then
  vim.notify("tree-sitter-xgo needs Neovim 0.11 or later", vim.log.levels.ERROR)
  return
end

require("xgo.filetypes").register()
require("xgo.parsers").expose()

vim.api.nvim_create_user_command("XGoBuild", function(command)
  require("xgo").rebuild(command.fargs)
end, {
  desc = "Compile the named parsers of tree-sitter-xgo, or all of them",
  nargs = "*",
  complete = function(prefix)
    return vim.tbl_filter(function(name)
      return vim.startswith(name, prefix)
    end, require("xgo").names())
  end,
})
