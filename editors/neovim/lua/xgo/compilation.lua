-- Runs the C compiler in the background.

local M = {}

--- The compilers that are running, by the file that each writes.
---@type table<string, vim.SystemObj>
local running = {}

---@return string[]? command
function M.compiler()
  for _, candidate in ipairs(vim.env.CC and { vim.env.CC } or { "cc", "gcc", "clang" }) do
    local command = vim.split(candidate, "%s+", { trimempty = true })
    if command[1] and vim.fn.executable(command[1]) == 1 then
      return command
    end
  end
end

local function stop_all()
  for unfinished, process in pairs(running) do
    running[unfinished] = nil
    -- The whole group, since `cc` leaves the work to other programs.
    if not vim.uv.kill(-process.pid, "sigterm") then
      process:kill("sigterm")
    end
    os.remove(unfinished)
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

--- A Neovim that was killed could not remove its unfinished files.
---@param folder string
local function remove_abandoned(folder)
  for file in vim.fs.dir(folder) do
    local pid = tonumber(file:match("%-(%d+)%.tmp$"))
    if pid and select(3, vim.uv.kill(pid, 0)) == "ESRCH" then
      os.remove(vim.fs.joinpath(folder, file))
    end
  end
end

---@param src string
---@param library string
---@param on_done fun(cause?: string)
local function spawn(src, library, on_done)
  local command = M.compiler() or error(("no C compiler (%s) is on PATH"):format(vim.env.CC or "cc, gcc or clang"), 0)
  if not vim.uv.fs_stat(src .. "/parser.c") then
    error(("%s/parser.c is missing: the plugin must stay inside its clone"):format(src), 0)
  end
  make_folder(vim.fs.dirname(library))

  -- Overwriting a library in place would crash any Neovim that has it loaded, and another may be building it too.
  local folder = vim.fn.fnamemodify(library, ":h:h")
  local unfinished = ("%s/%s-%d.tmp"):format(folder, vim.fn.fnamemodify(library, ":t:r"), vim.uv.os_getpid())
  remove_abandoned(folder)
  vim.list_extend(command, { "-std=c11", "-O2", "-fPIC", "-shared", "-I", src, "-o", unfinished, src .. "/parser.c" })
  if vim.uv.fs_stat(src .. "/scanner.c") then
    table.insert(command, src .. "/scanner.c")
  end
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
      cause = ("%s failed\n%s"):format(command[1], result.stderr)
    else
      -- A source that changed during the build must count as newer than the library.
      vim.uv.fs_utime(unfinished, started, started)
      cause = select(2, vim.uv.fs_rename(unfinished, library))
    end
    os.remove(unfinished)
    on_done(cause)
  end

  -- In a process group of its own, the compiler does not get the terminal's Ctrl-C.
  running[unfinished] = vim.system(command, { text = true, detach = true }, vim.schedule_wrap(finish))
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
