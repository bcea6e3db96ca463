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

local SCRIPT_PATIENCE_MS = 30 * 60 * 1000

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

--- Neovim's 'foldexpr' would remember that a buffer has no parser, so it is not asked until there is one.
---@return string
function M.fold_level()
  return parsers.is_loaded("xgo") and vim.treesitter.foldexpr() or "0"
end

---@param has_parser boolean
local function set_folds(has_parser)
  vim.wo[0][0].foldexpr = has_parser and "v:lua.vim.treesitter.foldexpr()" or "v:lua.require'xgo'.fold_level()"
  on_undo("setlocal foldexpr<")
  if vim.wo.foldmethod == "manual" then
    vim.wo[0][0].foldmethod = "expr"
    vim.wo[0][0].foldlevel = vim.o.foldlevelstart >= 0 and vim.o.foldlevelstart or 99
    on_undo("setlocal foldmethod< foldlevel<")
  end
end

---@param buffer integer
local function refresh_folds(buffer)
  for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
    if vim.wo[window].foldmethod == "expr" then
      vim.wo[window][0].foldmethod = "expr"
    end
  end
end

--- For a buffer that was opened before its parser was built.
---@param buffer integer
---@param name string
local function start_late(buffer, name)
  if not (parsers.is_loaded(name) and vim.api.nvim_buf_is_loaded(buffer) and vim.b[buffer].xgo_language == name) then
    return
  end
  -- Another plugin may have loaded the old parser meanwhile, and Neovim cannot load one twice.
  local success, cause = pcall(vim.treesitter.start, buffer, name)
  if not success then
    local message = ("Restart Neovim to use the new %s parser: %s"):format(name, cause:match("[^\n]*"))
    return vim.notify_once(message, vim.log.levels.WARN)
  end
  refresh_folds(buffer)
  if vim.fn.mode():find("^[iR]") then
    -- Neovim computes no folds in Insert mode.
    vim.api.nvim_create_autocmd("ModeChanged", {
      pattern = "*:n",
      once = true,
      callback = function()
        refresh_folds(buffer)
      end,
    })
  end
end

--- Shows a line that needs no key to dismiss it.
---@param message string
local function show_progress(message)
  vim.schedule(function()
    if #vim.api.nvim_list_uis() > 0 and vim.fn.mode() == "n" then
      vim.cmd.redraw()
      vim.api.nvim_echo({ { message:sub(1, vim.v.echospace) } }, false, {})
    end
  end)
end

---@param name string
local function start_colours(name)
  local buffer, is_late = vim.api.nvim_get_current_buf(), false
  vim.b.xgo_language = name
  on_undo("unlet! b:xgo_language\ncall v:lua.vim.treesitter.stop()")
  is_late = not parsers.prepare({ name, unpack(languages[name].embeds) }, function()
    if is_late then
      start_late(buffer, name)
      if parsers.is_loaded(name) then
        show_progress(("The %s parser is ready."):format(name))
      end
    elseif parsers.is_loaded(name) then
      vim.treesitter.start(buffer, name)
    end
  end)
  if is_late then
    show_progress(("Building the %s parser in the background..."):format(name))
  end
end

---@param name string
function M.attach(name)
  if vim.b.did_ftplugin then
    return
  end
  vim.b.did_ftplugin = true

  -- Nothing but the colours waits for the parser, so the user's own settings come after these on the first day too.
  set_options(languages[name])
  start_colours(name)
  if #languages[name].extensions > 0 then
    vim.cmd.compiler("xgo-syntax")
    on_undo("setlocal makeprg< errorformat<\nunlet! b:current_compiler")
  end
  if #vim.treesitter.query.get_files(name, "folds") > 0 then
    set_folds(name ~= "xgo" or parsers.is_loaded(name))
  end
  if name == "xgo" and not (vim.g.no_plugin_maps or vim.g.no_xgo_maps) then
    vim.iter(require("xgo.keys").map()):each(on_undo)
  end
end

---@param name string
local function announce_build(name)
  if parsers.is_loaded(name) then
    return vim.notify(("Built the %s parser. Restart Neovim to use it."):format(name))
  end
  vim.notify(("Built the %s parser."):format(name))
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.b[buffer].xgo_language == name and parsers.load(name) then
      start_late(buffer, name)
    end
  end
end

---@param names string[] empty for all
function M.rebuild(names)
  local remaining = 0
  for _, name in ipairs(#names > 0 and names or M.names()) do
    if languages[name] then
      remaining = remaining + 1
      parsers.build(name, function(success)
        remaining = remaining - 1
        if success then
          announce_build(name)
        end
      end)
    else
      local message = ("tree-sitter-xgo has no grammar %s: choose from %s"):format(name, table.concat(M.names(), ", "))
      vim.notify(message, vim.log.levels.ERROR)
    end
  end
  if #vim.api.nvim_list_uis() == 0 then
    -- A script quits after its last command, which would stop the build.
    vim.wait(SCRIPT_PATIENCE_MS, function()
      return remaining == 0
    end)
  elseif remaining > 0 then
    show_progress("Building in the background...")
  end
end

return M
