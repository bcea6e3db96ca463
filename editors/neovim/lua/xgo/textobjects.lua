-- Selects the captures of textobjects.scm, which Neovim does not do without a plugin.

local M = {}

local CAPTURES = {
  af = "function.outer",
  ["if"] = "function.inner",
  ac = "class.outer",
  ic = "class.inner",
  aa = "parameter.outer",
  ia = "parameter.inner",
}

---@alias xgo.Position [integer, integer] a line from 1 and a byte from 0, as for the cursor
---@alias xgo.Span {first: xgo.Position, last: xgo.Position}

---@param a xgo.Position
---@param b xgo.Position
---@return boolean
local function before(a, b)
  return a[1] < b[1] or (a[1] == b[1] and a[2] < b[2])
end

--- A list of statements holds its last line end, which the selection leaves out.
---@param nodes TSNode[]
---@return xgo.Span
local function span_of(nodes)
  local first_row, first_column = nodes[1]:start()
  local last_row, end_column = nodes[#nodes]:end_()
  if end_column == 0 then
    last_row = vim.fn.prevnonblank(last_row) - 1
    end_column = #vim.fn.getline(last_row + 1)
  end
  return { first = { first_row + 1, first_column }, last = { last_row + 1, math.max(end_column - 1, 0) } }
end

---@param capture string
---@return xgo.Span[] spans in order of their starts, and the longer first
local function spans_of(capture)
  local parser = assert(vim.treesitter.get_parser())
  local query = assert(vim.treesitter.query.get(parser:lang(), "textobjects"))
  local spans = {}
  for _, match in query:iter_matches(parser:parse()[1]:root(), 0) do
    for id, nodes in pairs(match) do
      if query.captures[id] == capture and #nodes > 0 then
        table.insert(spans, span_of(nodes))
      end
    end
  end
  table.sort(spans, function(a, b)
    return before(a.first, b.first) or (not before(b.first, a.first) and before(b.last, a.last))
  end)
  return spans
end

--- The innermost object around the cursor, or else the next one.
---@param capture string
---@return xgo.Span?
local function find(capture)
  local cursor = vim.api.nvim_win_get_cursor(0)
  local innermost
  for _, span in ipairs(spans_of(capture)) do
    if before(cursor, span.first) then
      return innermost or span
    elseif not before(span.last, cursor) then
      innermost = span
    end
  end
  return innermost
end

---@param capture string
function M.select(capture)
  local span = find(capture)
  if not span then
    return
  end
  if vim.fn.mode():find("^[vV\22]") then
    vim.cmd.normal({ "\27", bang = true })
  end
  vim.api.nvim_win_set_cursor(0, span.first)
  vim.cmd.normal({ "v", bang = true })
  vim.api.nvim_win_set_cursor(0, span.last)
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
