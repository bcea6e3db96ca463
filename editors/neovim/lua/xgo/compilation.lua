-- Runs the C compiler in the background.

local compiler = require("xgo.compiler")

local M = {}

--- The compilers that are running, by the file that each writes.
---@type table<string, vim.SystemObj>
local running = {}

--- Microsoft's linker, which clang uses too, writes two more files beside a library.
---@param unfinished string
local function remove_output(unfinished)
  for _, extension in ipairs({ ".tmp", ".lib", ".exp" }) do
    os.remove(vim.fn.fnamemodify(unfinished, ":r") .. extension)
  end
end

local function stop_all()
  for unfinished, process in pairs(running) do
    running[unfinished] = nil
    -- The whole group, since `cc` leaves the work to other programs.
    if not vim.uv.kill(-process.pid, "sigterm") then
      process:kill("sigterm")
    end
    remove_output(unfinished)
  end
end

--- Vim's `mkdir()` fails when another Neovim makes the same folder at the same moment.
---@param folder string
local function make_folder(folder)
  if not vim.uv.fs_stat(folder) and vim.fs.dirname(folder) ~= folder then
    make_folder(vim.fs.dirname(folder))
    local _, cause, code = vim.uv.fs_mkdir(folder, tonumber("755", 8))
    if cause and code ~= "EEXIST" then
      error(cause, 0)
    end
  end
end

--- A Neovim that was killed could not remove its unfinished files, and none can remove a library that is loaded.
---@param folder string
local function remove_abandoned(folder)
  for file in vim.fs.dir(folder) do
    local pid = tonumber(file:match("%-(%d+)%.tmp$"))
    if pid and select(3, vim.uv.kill(pid, 0)) == "ESRCH" then
      remove_output(vim.fs.joinpath(folder, file))
    end
  end
end

--- Windows refuses to replace a library that a program has loaded, but lets it be renamed. A later build removes it.
---@param unfinished string
---@param library string
---@return string? cause
local function install(unfinished, library)
  local _, cause = vim.uv.fs_rename(unfinished, library)
  if not cause or not compiler.is_windows() then
    return cause
  end
  local old = ("%s/old-%.0f-%d.tmp"):format(vim.fs.dirname(unfinished), vim.uv.hrtime(), vim.uv.os_getpid())
  if not vim.uv.fs_rename(library, old) then
    return cause
  end
  _, cause = vim.uv.fs_rename(unfinished, library)
  if cause then
    vim.uv.fs_rename(old, library)
  end
  return cause
end

---@param src string
---@param library string
---@param on_done fun(cause?: string)
local function spawn(src, library, on_done)
  local command = compiler.find()
  if not command then
    error(("no C compiler (%s) is on PATH"):format(table.concat(compiler.candidates(), ", ")), 0)
  end
  if not vim.uv.fs_stat(src .. "/parser.c") then
    error(("%s/parser.c is missing: the plugin must stay inside its clone"):format(src), 0)
  end
  make_folder(vim.fs.dirname(library))

  -- Overwriting a library in place would crash any Neovim that has it loaded, and another may be building it too.
  local folder = vim.fn.fnamemodify(library, ":h:h")
  local unfinished = ("%s/%s-%d.tmp"):format(folder, vim.fn.fnamemodify(library, ":t:r"), vim.uv.os_getpid())
  remove_abandoned(folder)
  vim.list_extend(command, compiler.arguments(command, src, unfinished))
  local seconds, microseconds = vim.uv.gettimeofday()
  local started = seconds + microseconds / 1e6

  ---@param result vim.SystemCompleted
  local function finish(result)
    if not running[unfinished] then
      return
    end
    running[unfinished] = nil
    local cause
    if result.signal ~= 0 then
      cause = ("%s was stopped by signal %d"):format(command[1], result.signal)
    elseif result.code ~= 0 then
      -- `cl` prints its errors on standard output.
      cause = ("%s failed\n%s%s"):format(command[1], result.stdout, result.stderr)
    else
      -- A source that changed during the build must count as newer than the library.
      vim.uv.fs_utime(unfinished, started, started)
      cause = install(unfinished, library)
    end
    remove_output(unfinished)
    on_done(cause)
  end

  -- In a process group of its own, the compiler does not get the terminal's Ctrl-C. But on Windows it would have no
  -- console, and each program that it starts would open one.
  local options = { text = true, detach = not compiler.is_windows() }
  running[unfinished] = vim.system(command, options, vim.schedule_wrap(finish))
  vim.api.nvim_create_autocmd("VimLeavePre", {
    group = vim.api.nvim_create_augroup("xgo.compilation", {}),
    callback = stop_all,
  })
end

---@param src string the folder of parser.c
---@param library string
---@param on_done fun(cause?: string) called later, with the cause of a failure. Not called if Neovim quits first
function M.start(src, library, on_done)
  local success, cause = pcall(spawn, src, library, on_done)
  if not success then
    vim.schedule(function()
      on_done(cause)
    end)
  end
end

return M
