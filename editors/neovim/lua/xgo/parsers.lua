-- Compiles the parsers from the clone that holds this plugin.

local languages = require("xgo.languages")

local M = {}

local this_file = assert(vim.uv.fs_realpath(debug.getinfo(1, "S").source:sub(2)))
local repository = vim.fn.fnamemodify(this_file, ":h:h:h:h:h")
local runtime = vim.fs.joinpath(vim.fn.stdpath("data") --[[@as string]], "tree-sitter-xgo")

--- Whether each parser that has been asked for could be loaded. A failure is reported once.
---@type table<string, boolean>
local loaded = {}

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

---@return string[]? command
function M.compiler()
  for _, candidate in ipairs(vim.env.CC and { vim.env.CC } or { "cc", "gcc", "clang" }) do
    local command = vim.split(candidate, "%s+", { trimempty = true })
    if command[1] and vim.fn.executable(command[1]) == 1 then
      return command
    end
  end
end

--- Lets other languages, such as Markdown, find the parsers that are built.
function M.expose()
  if vim.uv.fs_stat(runtime) and not vim.list_contains(vim.api.nvim_list_runtime_paths(), runtime) then
    vim.opt.runtimepath:append((runtime:gsub(",", "\\,")))
  end
end

---@param name string
local function compile(name)
  local command = M.compiler() or error(("no C compiler (%s) is on PATH"):format(vim.env.CC or "cc, gcc or clang"), 0)
  local src, library = sources(name), own_library(name)
  if not vim.uv.fs_stat(src .. "/parser.c") then
    error(("%s/parser.c is missing: the plugin must stay inside its clone"):format(src), 0)
  end

  -- Overwriting a library in place would crash any Neovim that has it loaded.
  local unfinished = ("%s/%s-%d.tmp"):format(runtime, name, vim.uv.os_getpid())
  vim.list_extend(command, { "-std=c11", "-O2", "-fPIC", "-shared", "-I", src, "-o", unfinished, src .. "/parser.c" })
  if vim.uv.fs_stat(src .. "/scanner.c") then
    table.insert(command, src .. "/scanner.c")
  end
  vim.fn.mkdir(vim.fs.dirname(library), "p")
  local result = vim.system(command, { text = true }):wait()
  if result.code ~= 0 or result.signal ~= 0 then
    os.remove(unfinished)
    error(("%s failed\n%s"):format(command[1], result.stderr), 0)
  end
  assert(vim.uv.fs_rename(unfinished, library))
end

--- An error inside an autocommand would abort the opening of the file, so the report waits.
---@param message string
local function report(message)
  vim.schedule(function()
    vim.notify(message, vim.log.levels.ERROR)
  end)
end

---@param name string
---@return boolean success
function M.build(name)
  local has_screen = #vim.api.nvim_list_uis() > 0
  if has_screen then
    vim.api.nvim_echo({ { ("Building the %s parser..."):format(name) } }, false, {})
    vim.cmd.redraw()
  end
  local success, cause = pcall(compile, name)
  if has_screen then
    vim.api.nvim_echo({ { "" } }, false, {})
  end

  if success then
    loaded[name] = nil
    M.expose()
  else
    report(("Cannot build the %s parser: %s"):format(name, cause))
  end
  return success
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

--- Loads a parser, after building it if it is missing or older than its sources.
---@param name string
---@return boolean success
function M.load(name)
  if loaded[name] == nil then
    loaded[name] = (not M.needs_build(name) or M.build(name)) and add(name)
  end
  return loaded[name]
end

return M
