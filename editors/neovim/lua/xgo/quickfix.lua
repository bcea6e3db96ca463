-- `xgo-syntax check` counts columns in characters, which 'errorformat' cannot read: it knows bytes and screen cells.

local M = {}

--- The lines as the checker saw them, which an unsaved buffer does not have.
---@param buffer integer
---@return string[]
local function saved_lines(buffer)
  local success, lines = pcall(vim.fn.readfile, vim.api.nvim_buf_get_name(buffer))
  return success and lines or {}
end

--- Converts the columns of the list that `:make` or `:lmake` has just filled, if it ran the checker.
---@param is_location_list boolean
function M.count_bytes(is_location_list)
  local wanted = { title = true, items = true }
  local list = is_location_list and vim.fn.getloclist(0, wanted) or vim.fn.getqflist(wanted)
  if not list.title:find("xgo-syntax check", 1, true) then
    return
  end
  local files = {}
  for _, item in ipairs(list.items) do
    if item.valid == 1 and item.col > 1 then
      files[item.bufnr] = files[item.bufnr] or saved_lines(item.bufnr)
      local line = files[item.bufnr][item.lnum]
      item.col = line and vim.str_byteindex(line, "utf-32", item.col - 1, false) + 1 or item.col
    end
  end
  if is_location_list then
    vim.fn.setloclist(0, {}, "r", list)
  else
    vim.fn.setqflist({}, "r", list)
  end
end

return M
