-- Selects a function, a type or an argument.

local M = {}

---@param capture string
---@return xgo.Span?
local function find(capture)
  local root = require("xgo.parsers").root()
  local line, column = unpack(vim.api.nvim_win_get_cursor(0))
  return root and require("xgo.objects").find(root, capture, line - 1, column)
end

---@param capture string
function M.select(capture)
  local span = find(capture)
  if not span or span.is_blank then
    return
  end
  local start_row, start_column, end_row, end_column = unpack(span)
  if vim.fn.mode():find("^[vV\22]") then
    vim.cmd.normal({ "\27", bang = true })
  end
  vim.api.nvim_win_set_cursor(0, { start_row + 1, start_column })
  vim.cmd.normal({ span.whole_lines and "V" or "v", bang = true })
  if end_column == 0 then
    vim.api.nvim_win_set_cursor(0, { end_row, #vim.fn.getline(end_row) })
  else
    vim.api.nvim_win_set_cursor(0, { end_row + 1, end_column - 1 })
  end
  if vim.o.selection == "exclusive" then
    vim.cmd.normal({ "l", bang = true })
  end
end

--- Vim cannot select nothing, so `c` between empty brackets leaves the operator and starts to insert there.
---@param span xgo.Span
---@return string keys
local function insert_in(span)
  local start_row, start_column, end_row = unpack(span)
  local line, column, command = start_row + 1, start_column, "a"
  if end_row == start_row + 1 then
    command = "o"
  elseif end_row > start_row then
    line, command = start_row + 2, '"_cc'
  end
  return ("<Esc><Cmd>call cursor(%d, %d)<CR>%s"):format(line, column, command)
end

--- For an <expr> mapping.
---@param capture string its name in textobjects.scm
---@return string keys
function M.keys(capture)
  local span, has_operator = find(capture), vim.fn.mode(true):find("^no") ~= nil
  if span and not span.is_blank then
    return ("<Cmd>lua require('xgo.textobjects').select('%s')<CR>"):format(capture)
  elseif span and has_operator and vim.v.operator == "c" then
    return insert_in(span)
  end
  return has_operator and "<Esc>" or ""
end

return M
