-- Finds the function, type or argument at a place. It visits only the nodes around that place, because a query would
-- cost more in a longer file.

local handlers = require("xgo.handlers")

local M = {}

--- Rows and bytes count from 0, and the end is just after the last byte. A blank span is the inside of empty brackets.
---@alias xgo.Span {[1]: integer, [2]: integer, [3]: integer, [4]: integer, whole_lines?: boolean, is_blank?: boolean}

---@param words string
---@return table<string, true>
local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do
    set[word] = true
  end
  return set
end

local FUNCTIONS = set_of("function_declaration method_declaration overload_declaration func_literal lambda_expression")
local TYPES = set_of("type_declaration type_spec type_alias struct_type interface_type enum_type")
local LISTS = set_of("argument_list parameter_list type_parameter_list lambda_parameters")
local OPENERS, CLOSERS = set_of("( {"), set_of(") }")

---@param row integer
---@return string
local function line_at(row)
  return vim.fn.getline(row + 1)
end

--- A list of statements holds its last line end, which the span leaves out.
---@param first TSNode
---@param last TSNode
---@return xgo.Span
local function span_of(first, last)
  local start_row, start_column = first:start()
  local end_row, end_column = last:end_()
  if end_column == 0 then
    end_row = vim.fn.prevnonblank(end_row) - 1
    end_column = #line_at(end_row)
  end
  return { start_row, start_column, end_row, end_column }
end

--- What stands between a node's brackets, comments included.
---@param node TSNode
---@return xgo.Span?
local function contents(node)
  local opener, first, last
  for child in node:iter_children() do
    if not opener then
      opener = OPENERS[child:type()] and child or nil
    elseif not child:missing() and not CLOSERS[child:type()] then
      first, last = first or child, child
    elseif not child:missing() and not first then
      local row, column = opener:end_()
      local end_row, end_column = child:start()
      return { row, column, end_row, end_column, is_blank = true }
    end
  end
  return first and span_of(first, last)
end

--- An unclosed string or comment draws the code below it into a node, and that code is not the node's to delete.
---@param node TSNode
---@return boolean
local function overruns(node)
  local start_row, _, end_row = node:range()
  if end_row >= vim.fn.line("$") then
    return true
  elseif not node:has_error() or start_row == end_row then
    return false
  end
  local closer = "^" .. line_at(start_row):match("^%s*") .. "}%s*$"
  for row = start_row + 1, end_row - 1 do
    if line_at(row):find(closer) or line_at(row):find("^func ") then
      return true
    end
  end
  return false
end

---@param node TSNode
---@return boolean
local function is_function(node)
  return (FUNCTIONS[node:type()] and not handlers.is_closure(node)) or handlers.body(node) ~= nil
end

---@param node TSNode
---@return boolean
local function is_type(node)
  return TYPES[node:type()]
end

---@param node TSNode
---@return boolean
local function is_type_declaration(node)
  return node:type() == "type_declaration"
end

---@param node TSNode
---@return boolean
local function is_block(node)
  return node:type() == "block"
end

--- The nearest of a node and its ancestors that passes a test.
---@param node TSNode?
---@param is_wanted fun(node: TSNode): boolean
---@return TSNode?
local function enclosing(node, is_wanted)
  while node and not is_wanted(node) do
    node = node:parent()
  end
  return node
end

---@param node TSNode
---@return xgo.Span?
local function type_contents(node)
  local kind = node:type()
  if kind == "type_declaration" and node:named_child_count() == 1 and node:child(1):named() then
    return type_contents(assert(node:named_child(0)))
  elseif kind == "type_spec" or kind == "type_alias" then
    local definition = node:field("type")[1]
    return definition and type_contents(definition)
  elseif kind == "struct_type" then
    return contents(assert(node:child(node:child_count() - 1)))
  end
  return (TYPES[kind] or kind == "tuple_type") and contents(node) or nil
end

---@param node TSNode?
---@return boolean
local function is_item(node)
  return node ~= nil and node:named() and not node:missing() and not node:extra()
end

--- The item of a list that a comma, a bracket or white space stands beside on its own line.
---@param list TSNode
---@param row integer
---@param column integer
---@return TSNode?
local function item_beside(list, row, column)
  local before
  for child in list:iter_children() do
    local start_row, start_column, end_row = child:range()
    if is_item(child) and start_row == row and start_column > column then
      return child
    elseif is_item(child) and end_row == row then
      before = child
    end
  end
  return before
end

--- The search stops at a block: the statements of a handler are inside an argument, but nobody means that one.
---@param node TSNode
---@param row integer
---@param column integer
---@return TSNode? item
---@return TSNode? list
local function item_at(node, row, column)
  if LISTS[node:type()] then
    return item_beside(node, row, column), node
  end
  local parent = node:parent()
  while parent do
    if LISTS[parent:type()] then
      return is_item(node) and node or not node:named() and item_beside(parent, row, column) or nil, parent
    elseif node:type() == "identifier" and parent:type():find("parameter_declaration$") and parent:field("name")[2] then
      return node, parent -- one of the names in `a, b int`
    elseif is_block(node) then
      return nil
    end
    node, parent = parent, parent:parent()
  end
end

--- An item with one of its commas, so that the list is still well formed without it.
---@param item TSNode
---@return xgo.Span
local function with_comma(item)
  local span = span_of(item, item)
  local before, after = item:prev_sibling(), item:next_sibling()
  while after and after:type() == "comment" do
    after = after:next_sibling()
  end
  before = before and before:type() == "," and not before:missing() and before or nil
  after = after and after:type() == "," and not after:missing() and after or nil
  if before and (before:start() == span[1] or not after) then
    return span_of(before, item)
  elseif not after then
    return span
  end

  span = span_of(item, after)
  local starts_line = not line_at(span[1]):sub(1, span[2]):find("%S")
  span.whole_lines = starts_line and not line_at(span[3]):find("%S", span[4] + 1)
  local following = after:next_sibling()
  if not span.whole_lines and following and (is_item(following) or following:start() == span[3]) then
    span[3], span[4] = following:start()
  end
  return span
end

---@param node TSNode
---@return xgo.Span
local function whole(node)
  return span_of(node, node)
end

---@param node TSNode
---@return xgo.Span?
local function function_contents(node)
  local body = handlers.body(node) or node:field("body")[1]
  if body and is_block(body) then
    return contents(body)
  end
  return body and whole(body)
end

--- Which nodes are the objects of each capture, and which part of one it selects. Arguments are known by their lists.
---@type table<string, {is_object?: (fun(node: TSNode): boolean), part: fun(node: TSNode): xgo.Span?}>
local CAPTURES = {
  ["function.outer"] = { is_object = is_function, part = whole },
  ["function.inner"] = { is_object = is_function, part = function_contents },
  ["class.outer"] = { is_object = is_type_declaration, part = whole },
  ["class.inner"] = { is_object = is_type, part = type_contents },
  ["parameter.outer"] = { part = with_comma },
  ["parameter.inner"] = { part = whole },
}

--- The innermost object around a place, or else the next one that starts on its line.
---@param root TSNode
---@param capture string its name in textobjects.scm
---@param row integer
---@param column integer
---@return xgo.Span?
function M.find(root, capture, row, column)
  local is_object, part = CAPTURES[capture].is_object, CAPTURES[capture].part
  local line, block = line_at(row), nil
  repeat
    local node = assert(root:descendant_for_range(row, column, row, column + 1))
    local object, list
    if is_object then
      object = enclosing(node, is_object)
    else
      object, list = item_at(node, row, column)
    end
    if object then
      return not overruns(object) and part(object) or nil
    elseif list and not block then
      -- The cursor is in an empty list, or on a comment in a list.
      return list:named_child_count() == 0 and contents(list) or nil
    end

    -- The line may go on after the end of the cursor's block.
    block = block or enclosing(node, is_block) or root
    local end_row, end_column = node:end_()
    local token_end = node:child_count() > 0 and 0 or end_row > row and #line or end_column
    column = (line:find("%S", 1 + math.max(column + 1, token_end)) or 0) - 1
  until column < 0 or not vim.treesitter.is_in_node_range(block, row, column)
end

return M
