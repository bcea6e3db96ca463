-- Sets up a buffer in one of the languages of this repository.

---@class xgo.Language
---@field path string the grammar's folder in the repository
---@field extensions string[]
---@field interpreters string[] the names that a `#!` line may give
---@field aliases string[]
---@field embeds string[] the languages of this repository that it injects
---@field line_comments string[]
---@field block_comment? [string, string]
---@field indent string one level

local languages = require("xgo.languages")
local parsers = require("xgo.parsers")

local M = {}

---@return string[]
function M.names()
  local names = vim.tbl_keys(languages)
  table.sort(names)
  return names
end

---@param command string
local function on_undo(command)
  vim.b.undo_ftplugin = vim.b.undo_ftplugin and (vim.b.undo_ftplugin .. "\n" .. command) or command
end

---@param language xgo.Language
local function set_options(language)
  local comments = vim.tbl_map(function(start)
    return ":" .. start
  end, language.line_comments)
  if language.block_comment then
    table.insert(comments, 1, ("s1:%s,mb:*,ex:%s"):format(unpack(language.block_comment)))
  end
  vim.bo.comments = table.concat(comments, ",")
  vim.bo.commentstring = language.line_comments[1] .. " %s"
  vim.opt_local.formatoptions:remove("t")
  on_undo("setlocal comments< commentstring< formatoptions<")

  if vim.g.xgo_recommended_style ~= false and vim.g.xgo_recommended_style ~= 0 then
    local spaces = language.indent == "\t" and 0 or #language.indent
    vim.bo.expandtab, vim.bo.shiftwidth, vim.bo.softtabstop = spaces > 0, spaces, spaces
    on_undo("setlocal expandtab< shiftwidth< softtabstop<")
  end
end

local function set_folds()
  vim.wo[0][0].foldexpr = "v:lua.vim.treesitter.foldexpr()"
  on_undo("setlocal foldexpr<")
  if vim.wo.foldmethod == "manual" then
    vim.wo[0][0].foldmethod = "expr"
    vim.wo[0][0].foldlevel = vim.o.foldlevelstart >= 0 and vim.o.foldlevelstart or 99
    on_undo("setlocal foldmethod< foldlevel<")
  end
end

---@param name string
function M.attach(name)
  if vim.b.did_ftplugin then
    return
  end
  vim.b.did_ftplugin = true

  set_options(languages[name])
  if not parsers.load(name) then
    return
  end
  for _, embedded in ipairs(languages[name].embeds) do
    parsers.load(embedded)
  end

  vim.treesitter.start(0, name)
  on_undo("call v:lua.vim.treesitter.stop()")
  if #vim.treesitter.query.get_files(name, "folds") > 0 then
    set_folds()
  end
  if #vim.treesitter.query.get_files(name, "textobjects") > 0 and not (vim.g.no_plugin_maps or vim.g.no_xgo_maps) then
    for _, keys in ipairs(require("xgo.textobjects").map()) do
      on_undo(("silent! xunmap <buffer> %s\nsilent! ounmap <buffer> %s"):format(keys, keys))
    end
  end
end

---@param names string[] empty for all
function M.rebuild(names)
  for _, name in ipairs(#names > 0 and names or M.names()) do
    if not languages[name] then
      local message = ("tree-sitter-xgo has no grammar %s: choose from %s"):format(name, table.concat(M.names(), ", "))
      vim.notify(message, vim.log.levels.ERROR)
    elseif parsers.build(name) then
      vim.notify(("Built the %s parser. A buffer that is open gets it when Neovim restarts."):format(name))
    end
  end
end

return M
