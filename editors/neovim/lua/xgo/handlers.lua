-- A handler is a statement that passes a block to a command or call, as in `onKey KeyA, => { ... }`. To its author it
-- is one function, from the name to the last bracket.

local M = {}

local CALLS = { command_call = true, call_expression = true }
local CLOSURES = { lambda_expression = true, func_literal = true }

---@param call TSNode
---@return TSNode?
local function last_argument(call)
  local list = call:field("arguments")[1]
  local last = list and list:named_child(math.max(list:named_child_count() - 1, 0))
  while last and last:extra() do
    last = last:prev_named_sibling()
  end
  return last
end

--- The block of a handler, or nil for any other node.
---@param node TSNode
---@return TSNode?
function M.body(node)
  if not (CALLS[node:type()] and assert(node:parent()):type() == "expression_statement") then
    return nil
  end
  local last = last_argument(node)
  local body = node:field("body")[1] or last and CLOSURES[last:type()] and last:field("body")[1]
  return body and body:type() == "block" and body or nil
end

--- Whether a node is the lambda or function literal that holds the block of a handler.
---@param node TSNode
---@return boolean
function M.is_closure(node)
  local list = CLOSURES[node:type()] and node:parent()
  local call = list and list:parent()
  local body = call and M.body(call)
  return body and node:equal(assert(body:parent())) or false
end

--- A handler's command and the arguments before its block, as in `onKey KeyA`.
---@param call TSNode
---@param source integer|string
---@return string
function M.name(call, source)
  local list, arguments = call:field("arguments")[1], {}
  for _, argument in ipairs(list and list:named_children() or {}) do
    if not argument:extra() and not CLOSURES[argument:type()] then
      table.insert(arguments, vim.treesitter.get_node_text(argument, source))
    end
  end
  local name = vim.treesitter.get_node_text(call:field("function")[1], source) .. " " .. table.concat(arguments, ", ")
  return vim.trim((name:gsub("%s+", " ")))
end

return M
