-- Lets `gc` remove `#` as well as `//`. Neovim's own knows only the one marker in 'commentstring'.

local M = {}

---@type string
local default_operator

---@param lines string[]
---@return string[]? lines nil unless each is blank or a comment, and one has a `#`
local function uncommented(lines)
  local result, has_hash = {}, false
  for index, line in ipairs(lines) do
    local indent, text = line:match("^(%s*)# ?(.*)")
    has_hash = has_hash or indent ~= nil
    if not indent then
      indent, text = line:match("^(%s*)// ?(.*)")
    end
    if line:find("^#!") or (not indent and line:find("%S")) then
      return nil
    end
    result[index] = not indent and line or text:find("%S") and indent .. text or ""
  end
  return has_hash and result or nil
end

--- For 'operatorfunc'.
---@param motion string
function M.toggle(motion)
  local first, last = vim.fn.line("'["), vim.fn.line("']")
  local lines = uncommented(vim.fn.getline(first, last) --[[@as string[] ]])
  if lines then
    vim.fn.setline(first, lines)
  else
    vim.cmd(("call %s('%s')"):format(default_operator, motion))
  end
end

--- Runs one of Neovim's own `gc` mappings, with `toggle` as its operator.
---@param default fun(): string
---@return string keys
function M.wrap(default)
  local keys = default()
  default_operator = vim.o.operatorfunc
  vim.o.operatorfunc = "v:lua.require'xgo.comments'.toggle"
  return keys
end

return M
