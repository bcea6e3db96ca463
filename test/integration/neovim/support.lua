local M = { PATIENCE_MS = 120000 }

vim.o.report = 9999
vim.o.showmode = false

function M.same(actual, expected, context)
  if not vim.deep_equal(actual, expected) then
    error(("%s\nexpected %s\nbut got  %s"):format(context or "", vim.inspect(expected), vim.inspect(actual)), 2)
  end
end

--- Waits for work that Neovim does in the background.
function M.eventually(get, expected, context)
  vim.wait(M.PATIENCE_MS, function()
    return vim.deep_equal(get(), expected)
  end, 10)
  M.same(get(), expected, context)
end

function M.await_parsers()
  M.eventually(function()
    return vim.iter(require("xgo").names()):any(require("xgo.parsers").is_building)
  end, false, "a build does not end")
end

function M.open(path)
  vim.cmd("silent edit! " .. vim.fn.fnameescape(path))
  M.await_parsers()
end

function M.folder(files)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder)
  for name, text in pairs(files) do
    local path = vim.fs.joinpath(folder, name)
    vim.fn.mkdir(vim.fs.dirname(path), "p")
    vim.fn.writefile(vim.split(text, "\n"), path)
    vim.fn.setfperm(path, vim.startswith(text, "#!") and "rwx------" or "rw-------")
  end
  return vim.uv.fs_realpath(folder)
end

--- Starts another Neovim with the plugin. Its `lua` evaluates an expression there, and its `run` a command.
function M.other_neovim(env, ...)
  return M.plain_neovim(env, "-u", "test/integration/neovim/init.lua", ...)
end

--- The same, with only the configuration that the environment leads to.
function M.plain_neovim(env, ...)
  local command = { vim.v.progpath, "--embed", "--headless", "-n", "-i", "NONE", ... }
  local channel = vim.fn.jobstart(command, { rpc = true, env = env })
  local other = { pid = vim.fn.jobpid(channel) }
  function other.lua(expression)
    return vim.rpcrequest(channel, "nvim_exec_lua", "return " .. expression, {})
  end
  function other.run(text)
    return vim.rpcrequest(channel, "nvim_exec2", text, { output = true }).output
  end
  function other.input(keys)
    vim.rpcrequest(channel, "nvim_input", keys)
  end
  function other.await(expression, expected)
    M.eventually(function()
      return other.lua(expression)
    end, expected, expression)
  end
  function other.quit()
    vim.rpcnotify(channel, "nvim_command", "qall!")
    M.same(vim.fn.jobwait({ channel }, M.PATIENCE_MS), { 0 })
  end
  return other
end

function M.open_text(text, name)
  local path = vim.fn.tempname() .. (name or ".xgo")
  vim.fn.writefile(vim.split(text, "\n"), path)
  M.open(path)
end

function M.text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n")
end

function M.type(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), "mtx", false)
end

--- Moves the cursor to the first occurrence of some text, and gives its row and column from 0.
function M.go_to(text)
  vim.api.nvim_win_set_cursor(0, { 1, 0 })
  local line, column = unpack(vim.fn.searchpos([[\C\V]] .. vim.fn.escape(text, "\\"), "cW"))
  assert(line > 0, "the buffer lacks " .. text)
  return line - 1, column - 1
end

--- The text of a new buffer after some keys are typed at the first occurrence of `at`.
function M.edited(text, at, keys)
  M.open_text(text)
  M.go_to(at)
  M.type(keys)
  return M.text()
end

--- Checks that `zc` on some text closes a fold from there over some more lines. Neovim parses for 3 ms at a time and
--- computes folds afterwards, so on a busy machine they are not there straight after opening or editing a file.
function M.has_fold(text, length)
  M.eventually(function()
    vim.cmd("normal! zR")
    local line = M.go_to(text) + 1
    if vim.fn.foldlevel(line) > 0 then
      vim.cmd("normal! zc")
    end
    return { vim.fn.foldclosed(line) - line, vim.fn.foldclosedend(line) - line }
  end, { 0, length }, "the fold at " .. text)
end

--- How many Lua instructions a function runs, in hundreds.
function M.work(action)
  local count = 0
  jit.off() -- Compiled code calls no hook.
  jit.flush()
  debug.sethook(function()
    count = count + 1
  end, "", 100)
  action()
  debug.sethook()
  jit.on()
  return count
end

--- The capture that is drawn on top, as `language:name`.
function M.colour(text)
  vim.treesitter.get_parser():parse(true)
  local top = vim.iter(vim.treesitter.get_captures_at_pos(0, M.go_to(text))):rfind(function(each)
    return each.capture ~= "spell" and not vim.startswith(each.capture, "_")
  end)
  return top and top.lang .. ":" .. top.capture
end

return M
