-- Lets a plain clone of this repository work as a Neovim plugin, by adding editors/neovim to 'runtimepath'. It is here
-- and not in plugin/, because a plugin manager that loads by file type runs only this folder beforehand.

if vim.fn.has("nvim-0.11") == 0 then
  return
end

local clone = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h")
local plugin = vim.fs.joinpath(clone, "editors/neovim")

if not vim.list_contains(vim.api.nvim_list_runtime_paths(), plugin) then
  -- It goes after the user's own folder, which is first, and before Neovim's files and every after/ folder.
  local first, rest = vim.o.runtimepath:match("^(.-[^\\]),(.*)")
  vim.o.runtimepath = table.concat({ first, (plugin:gsub(",", "\\,")), rest }, ",")
end
require("xgo.filetypes").register()
