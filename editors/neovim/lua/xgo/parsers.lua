-- Finds and loads the parsers, and has them compiled from the clone that holds this plugin.

local compilation = require("xgo.compilation")
local languages = require("xgo.languages")

local M = {}

local this_file = assert(vim.uv.fs_realpath(debug.getinfo(1, "S").source:sub(2)))
local repository = vim.fn.fnamemodify(this_file, ":h:h:h:h:h")
local runtime = vim.fs.joinpath(vim.fn.stdpath("data") --[[@as string]], "tree-sitter-xgo")

--- Whether each parser that has been asked for could be loaded. A failure is reported once.
---@type table<string, boolean>
local loaded = {}

--- Who waits for each parser that is being built.
---@type table<string, fun(success: boolean)[]>
local waiting = {}

---@param name string
---@return string
local function sources(name)
  return vim.fs.normalize(vim.fs.joinpath(repository, languages[name].path, "src"), { expand_env = false })
end

---@param name string
---@return string
local function own_library(name)
  return vim.fs.joinpath(runtime, "parser", name .. ".so")
end

---@param path string
---@return number seconds, or 0 if there is no such file
local function modified(path)
  local stat = vim.uv.fs_stat(path)
  return stat and stat.mtime.sec + stat.mtime.nsec / 1e9 or 0
end

--- The parser in use: one that nvim-treesitter or the user has installed, or else this plugin's.
---@param name string
---@return string
function M.library(name)
  local found = vim.api.nvim_get_runtime_file("parser/" .. name .. ".*", false)[1]
  return found and vim.fs.normalize(found, { expand_env = false }) or own_library(name)
end

---@param name string
---@return boolean
function M.needs_build(name)
  if M.library(name) ~= own_library(name) then
    return false
  end
  local built = modified(own_library(name))
  return built == 0 or vim.iter(vim.fs.dir(sources(name), { depth = 3 })):any(function(file, type)
    return type == "file" and modified(vim.fs.joinpath(sources(name), file)) > built
  end)
end

--- Lets other languages, such as Markdown, find the parsers that are built.
function M.expose()
  if vim.uv.fs_stat(runtime) and not vim.list_contains(vim.api.nvim_list_runtime_paths(), runtime) then
    vim.opt.runtimepath:append((runtime:gsub(",", "\\,")))
  end
end

--- An error inside an autocommand would abort the opening of the file, so the report waits.
---@param message string
local function report(message)
  vim.schedule(function()
    vim.notify(message, vim.log.levels.ERROR)
  end)
end

--- Builds a parser in the background, or joins the build that is under way.
---@param name string
---@param on_done fun(success: boolean)
function M.build(name, on_done)
  if waiting[name] then
    table.insert(waiting[name], on_done)
    return
  end
  waiting[name] = { on_done }
  compilation.start(sources(name), own_library(name), function(cause)
    local callbacks = waiting[name]
    waiting[name] = nil
    if cause then
      loaded[name] = loaded[name] or false
      report(("Cannot build the %s parser: %s"):format(name, cause))
    else
      loaded[name] = loaded[name] or nil
      M.expose()
    end
    for _, callback in ipairs(callbacks) do
      callback(cause == nil)
    end
  end)
end

---@param name string
---@return boolean
function M.is_building(name)
  return waiting[name] ~= nil
end

---@param name string
---@return boolean success
local function add(name)
  local success, cause = pcall(function()
    assert(vim.treesitter.language.add(name, { path = M.library(name) }))
  end)
  if not success then
    report(("Cannot load the %s parser: %s\nTry :XGoBuild %s"):format(name, cause, name))
  end
  return success
end

---@param name string
---@return boolean
function M.is_loaded(name)
  return loaded[name] == true
end

--- The tree of the current buffer as XGo, or nil while there is no parser.
---@return TSNode?
function M.root()
  return loaded.xgo and assert(vim.treesitter.get_parser(0, "xgo")):parse()[1]:root() or nil
end

--- Loads a parser as it is on the disk.
---@param name string
---@return boolean success
function M.load(name)
  if loaded[name] == nil then
    loaded[name] = add(name)
  end
  return loaded[name]
end

--- Loads some parsers, after building those that are missing or older than their sources.
---@param names string[]
---@param on_done fun() called once each has loaded or failed, which is at once if there is nothing to build
---@return boolean is_done
function M.prepare(names, on_done)
  local remaining = #names
  for _, name in ipairs(names) do
    local function finish()
      M.load(name)
      remaining = remaining - 1
      if remaining == 0 then
        on_done()
      end
    end
    if not loaded[name] and (waiting[name] or (loaded[name] == nil and M.needs_build(name))) then
      M.build(name, finish)
    else
      finish()
    end
  end
  return remaining == 0
end

return M
