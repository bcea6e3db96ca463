-- The sections of a file, which are its functions, types and handlers: `]]` moves between them, and `gO` lists them.

local handlers = require("xgo.handlers")
local parsers = require("xgo.parsers")

local M = {}

local DECLARATIONS =
  { function_declaration = true, method_declaration = true, overload_declaration = true, type_declaration = true }

---@return TSNode[]
local function sections()
  local root = parsers.root()
  return vim.tbl_filter(function(node)
    return DECLARATIONS[node:type()] or (node:type() == "expression_statement" and handlers.body(node:child(0)) ~= nil)
  end, root and root:named_children() or {})
end

---@param section TSNode
---@return integer[] position of its first byte, as for `cursor()`
local function start_of(section)
  local row, column = section:start()
  return { row + 1, column + 1 }
end

---@param section TSNode
---@return integer[] position of its last byte
local function end_of(section)
  local row, column = section:end_()
  return { row + 1, math.max(column, 1) }
end

--- Moves over `v:count1` sections, or over as many as there are.
---@param direction 1|-1
---@param edge "start"|"end"
function M.jump(direction, edge)
  local line = vim.fn.line(".")
  local ahead = vim.iter(sections()):map(edge == "start" and start_of or end_of):filter(function(position)
    return (position[1] - line) * direction > 0
  end):totable()
  local count = math.min(vim.v.count1, #ahead)
  if count > 0 then
    vim.cmd.normal({ "m'", bang = true })
    vim.fn.cursor(ahead[direction > 0 and count or #ahead + 1 - count])
  end
end

--- Opens a location list of what aerial.scm finds.
function M.show()
  local root, items, seen = parsers.root(), {}, {}
  if not root then
    return
  end
  local query = assert(vim.treesitter.query.get("xgo", "aerial"))
  for _, match, metadata in query:iter_matches(root, 0) do
    for id, nodes in pairs(match) do
      if query.captures[id] == "name" and not seen[nodes[1]:id()] then
        seen[nodes[1]:id()] = true
        local line, column = unpack(start_of(nodes[1]))
        local name = vim.treesitter.get_node_text(nodes[1], 0, { metadata = metadata[id] })
        local text = ("[%s] %s"):format(metadata.kind, name)
        table.insert(items, { bufnr = vim.fn.bufnr(), lnum = line, col = column, text = text })
      end
    end
  end
  vim.fn.setloclist(0, {}, " ", { title = "Outline", items = items })
  vim.cmd.lopen()
end

return M
