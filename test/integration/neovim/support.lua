local M = {}

vim.o.report = 9999
vim.o.showmode = false

function M.same(actual, expected, context)
  if not vim.deep_equal(actual, expected) then
    error(("%s\nexpected %s\nbut got  %s"):format(context or "", vim.inspect(expected), vim.inspect(actual)), 2)
  end
end

function M.open(path)
  vim.cmd("silent edit! " .. vim.fn.fnameescape(path))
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

--- The capture that is drawn on top, as `language:name`.
function M.colour(text)
  vim.treesitter.get_parser():parse(true)
  local top = vim.iter(vim.treesitter.get_captures_at_pos(0, M.go_to(text))):rfind(function(each)
    return each.capture ~= "spell" and not vim.startswith(each.capture, "_")
  end)
  return top and top.lang .. ":" .. top.capture
end

return M
