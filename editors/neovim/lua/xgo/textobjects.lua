-- The keys that select a function, a type or an argument.

local M = {}

local CAPTURES = {
  af = "function.outer",
  ["if"] = "function.inner",
  ac = "class.outer",
  ic = "class.inner",
  aa = "parameter.outer",
  ia = "parameter.inner",
}

---@param capture string
---@return xgo.Span?
local function find(capture)
  if not require("xgo.parsers").is_loaded("xgo") then
    return nil
  end
  local root = assert(vim.treesitter.get_parser(0, "xgo")):parse()[1]:root()
  local line, column = unpack(vim.api.nvim_win_get_cursor(0))
  return require("xgo.objects").find(root, capture, line - 1, column)
end

---@param capture string
function M.select(capture)
  local span = find(capture)
  if not span then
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

--- Maps the keys that the user has not, in the current buffer.
---@return string[] keys
function M.map()
  local mapped = {}
  for keys, capture in pairs(CAPTURES) do
    if vim.fn.maparg(keys, "o") == "" and vim.fn.maparg(keys, "x") == "" then
      vim.keymap.set({ "x", "o" }, keys, function()
        if find(capture) then
          return ("<Cmd>lua require('xgo.textobjects').select('%s')<CR>"):format(capture)
        end
        return vim.fn.mode(true):find("^no") and "<Esc>" or ""
      end, { buffer = true, expr = true, desc = "Select @" .. capture })
      table.insert(mapped, keys)
    end
  end
  return mapped
end

return M
