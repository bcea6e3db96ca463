-- Names a handler in an outline by its command and the arguments before its block, as in `onKey KeyA`.

local M = {}

local FUNCTIONS = { lambda_expression = true, func_literal = true }

--- The directive `(#xgo-handler-name! @name @call)`, which sets the text of `@name`.
---@param match table<integer, TSNode[]>
---@param _ integer
---@param source integer|string
---@param directive [string, integer, integer]
---@param metadata vim.treesitter.query.TSMetadata
function M.name_handler(match, _, source, directive, metadata)
  local name_id, call = directive[2], match[directive[3]][1]
  local list, arguments = call:field("arguments")[1], {}
  for _, argument in ipairs(list and list:named_children() or {}) do
    if not argument:extra() and not FUNCTIONS[argument:type()] then
      table.insert(arguments, vim.treesitter.get_node_text(argument, source))
    end
  end
  local name = vim.treesitter.get_node_text(match[name_id][1], source) .. " " .. table.concat(arguments, ", ")
  metadata[name_id] = metadata[name_id] or {}
  metadata[name_id].text = vim.trim((name:gsub("%s+", " ")))
end

return M
