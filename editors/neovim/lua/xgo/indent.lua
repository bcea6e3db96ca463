-- Indents XGo as gofmt indents Go. While code is being typed its tree is often broken, so this counts brackets. It asks
-- the tree what is code and what is text, and which brackets the parser could pair.

local parsers = require("xgo.parsers")

local M = {}

--- Each with its opener.
local CLOSERS = { [")"] = "(", ["]"] = "[", ["}"] = "{" }

--- Further above the cursor than this, nothing is half typed, so the tree is asked instead of counting on.
local LINES_COUNTED = 50

local DECLARATIONS = { function_declaration = true, method_declaration = true, overload_declaration = true }

---@param line integer
---@param column integer both counted from 1
---@return TSNode?
local function node_at(line, column)
  return assert(parsers.root()):descendant_for_range(line - 1, column - 1, line - 1, column)
end

---@param node TSNode?
---@return boolean
local function is_comment(node)
  return node ~= nil and vim.endswith(node:type(), "comment")
end

---@param node TSNode?
---@return boolean
local function is_text(node)
  local kind = node and node:type() or ""
  return is_comment(node) or kind:find("_content$") ~= nil or kind:find("rune") ~= nil or kind:find("escape") ~= nil
end

--- The comment or string that runs into a line from above.
---@param line integer
---@return TSNode?
local function text_from_above(line)
  local node = line > 1 and node_at(line - 1, #vim.fn.getline(line - 1) + 1) or nil
  return is_text(node) and node or nil
end

--- A line without its trailing comment and white space.
---@param line integer
---@return string
local function code_of(line)
  local code = vim.fn.getline(line):match("^(.*%S)") or ""
  local node = code ~= "" and node_at(line, #code) or nil
  if node and is_comment(node) then
    local row, column = node:start()
    return row + 1 == line and code:sub(1, column):match("^(.*%S)") or ""
  end
  return code
end

---@param line integer
---@return integer line 0 if there is none
local function code_above(line)
  repeat
    line = vim.fn.prevnonblank(line - 1)
  until line == 0 or code_of(line) ~= ""
  return line
end

---@param line integer
---@return integer closed how many brackets from above the line closes
---@return integer opened how many it leaves open
---@return integer? column of the last one that it closes
local function brackets(line)
  local closed, opened, last_closer = 0, 0, nil
  for column, bracket in vim.fn.getline(line):gmatch("()([][(){}])") do
    if not is_text(node_at(line, column)) then
      if not CLOSERS[bracket] then
        opened = opened + 1
      elseif opened > 0 then
        opened = opened - 1
      else
        closed, last_closer = closed + 1, column
      end
    end
  end
  return closed, opened, last_closer
end

--- The line of the bracket that goes with a closer in the same node.
---@param node TSNode
---@param closer TSNode
---@return integer? line
local function opener_in(node, closer)
  if CLOSERS[closer:type()] then
    for child in node:iter_children() do
      if child:type() == CLOSERS[closer:type()] then
        return child:start() + 1
      end
    end
  end
end

--- The line of the last bracket that an ERROR node has open at the start of a line.
---@param node TSNode
---@param line integer
---@return integer? line
local function opener_in_error(node, line)
  local open = {}
  for child in node:iter_children() do
    if child:start() + 1 >= line then
      break
    elseif CLOSERS[child:type()] then
      table.remove(open)
    elseif child:type():find("^[[({]$") then
      table.insert(open, child:start() + 1)
    end
  end
  return open[#open]
end

--- The line of the innermost bracket that the parser has open at the start of a line.
---@param line integer
---@return integer line 0 at the top level
local function parsed_opener_above(line)
  local node = node_at(line, 1)
  while node do
    local last = node:child(math.max(node:child_count() - 1, 0))
    local opener = node:type() == "ERROR" and opener_in_error(node, line) or last and opener_in(node, last)
    if opener and opener < line then
      return opener
    end
    node = node:parent()
  end
  return 0
end

--- The line that opens the last of some brackets, counted outwards from the start of a line.
---@param line integer
---@param depth integer
---@return integer line 0 if there is none
local function opener_above(line, depth)
  for above = line - 1, 1, -1 do
    local closed, opened = brackets(above)
    if opened >= depth then
      return above
    end
    depth = depth - opened + closed
    if depth == 1 and line - above > LINES_COUNTED then
      return parsed_opener_above(above)
    end
  end
  return 0
end

--- The line of the bracket that the parser has paired with a closer. Unlike a count, it passes over unclosed ones.
---@param line integer
---@param column integer
---@return integer? line
local function paired_opener(line, column)
  local closer = node_at(line, column)
  local parent = closer and closer:parent()
  local opener = closer and parent and parent:type() ~= "ERROR" and opener_in(parent, closer)
  return opener and opener < line and opener or nil
end

--- The first of the lines that brackets or text join to a line.
---@param line integer
---@return integer
local function joined_start(line)
  while true do
    local text, closed, _, column = text_from_above(line), brackets(line)
    local above = column and (paired_opener(line, column) or opener_above(line, closed))
      or text and text:start() + 1
      or 0
    if above == 0 then
      return line
    end
    line = above
  end
end

--- Whether a line starts like a command or an assignment, where a statement may stand.
---@param line integer
---@return boolean
local function looks_like_statement(line)
  local text = vim.fn.getline(line)
  if not (text:find("^%s*[%a_][%w_.]*[!?]? +%S") or text:find("^%s*[%a_][%w_., ]* :?= ")) then
    return false
  end
  local opener = opener_above(line, 1)
  return opener == 0 or code_of(opener):find("%s{$") ~= nil
end

--- Whether a line ends in an operator, in `case`, or in a comma of a list that has no brackets.
---@param line integer
---@return boolean
local function runs_on(line)
  local code = line > 0 and code_of(line) or ""
  if code:find(",$") then
    local list = assert(node_at(line, #code)):parent()
    if list and list:type() ~= "ERROR" and CLOSERS[assert(list:child(list:child_count() - 1)):type()] then
      return false
    elseif not list or list:has_error() then
      local start = joined_start(line)
      return looks_like_statement(start) or runs_on(code_above(start))
    end
    local kind = list:type()
    return kind == "expression_list" or kind == "type_case" or (kind == "argument_list" and list:child(0):type() ~= "(")
  end
  if code:find("%+%+$") or code:find("%-%-$") or code:find("%.%.%.$") then
    return false
  end
  return code:find("[-+*/%%&|^<>=.]$") ~= nil or code:find("^%s*case$") ~= nil
end

---@param line integer
---@return integer
local function statement_start(line)
  line = joined_start(line)
  while runs_on(code_above(line)) do
    line = joined_start(code_above(line))
  end
  return line
end

--- The indent of the bracket that closes the last one that a line opens.
---@param line integer
---@return integer
local function closer_width(line)
  local _, opened = brackets(line)
  local opens_block = opened == 1 and code_of(line):find("%s{$") and not code_of(line):find("=>%s*{$")
  return vim.fn.indent(opens_block and statement_start(line) or joined_start(line))
end

---@param code string
---@return boolean
local function is_case(code)
  return code:find("^%s*case%f[^%w_]") ~= nil or code:find("^%s*default%s*:") ~= nil
end

---@param line integer
---@return boolean
local function is_label(line)
  local column = code_of(line):match("^%s*()[%w_\128-\255]+:$")
  local node = column and node_at(line, column)
  -- A name and a colon may also start a keyed element, which shows only once its value is typed.
  return node ~= nil and node:type() == "label_name" and not assert(node:parent()):has_error()
end

---@param line integer
---@return integer width
local function width_after(line)
  local _, opened = brackets(line)
  if opened > 0 then
    return closer_width(line) + vim.fn.shiftwidth()
  end
  local first = joined_start(line)
  if runs_on(line) and runs_on(code_above(first)) then
    return vim.fn.indent(first)
  end
  local start = statement_start(line)
  if is_label(start) and opener_above(start, 1) == 0 then
    return 0
  end
  local goes_deeper = runs_on(line) or is_case(code_of(start)) or is_label(start)
  return vim.fn.indent(start) + (goes_deeper and vim.fn.shiftwidth() or 0)
end

--- A comment above a case may belong to it, which shows in that they are level.
---@param line integer
---@return integer? line of the case
local function case_headed_by(line)
  local below = line
  while below > 0 and code_of(below) == "" do
    below = vim.fn.nextnonblank(below + 1)
  end
  local heads_case = vim.fn.getline(line):find("%S") and below > 0 and is_case(code_of(below))
  return heads_case and vim.fn.indent(below) == vim.fn.indent(line) and below or nil
end

--- Whether a line starts an item of the file, which an unclosed bracket above it must not draw in.
---@param line integer
---@return boolean
local function starts_item(line)
  local column = vim.fn.getline(line):find("%S")
  local node = column and node_at(line, column)
  if not node then
    return false
  end
  local item = node:tree():root():child_with_descendant(node)
  if not item or item:type() == "ERROR" then
    return false
  end
  local row, start_column = item:start()
  if row + 1 ~= line or start_column + 1 ~= column then
    return false
  end
  local follows_blank = vim.iter(vim.fn.getline(code_above(line) + 1, line - 1)):any(function(text)
    return not text:find("%S")
  end)
  return DECLARATIONS[item:type()] or (column == 1 and follows_blank)
end

--- Whether Enter, `o` or `O` has just made a line.
---@param line integer
---@return boolean
local function is_new(line)
  local first = vim.fn.getline(line):find("%S")
  return not first or (vim.fn.mode() == "i" and vim.fn.col(".") <= first)
end

--- For 'indentexpr'.
---@param line integer
---@return integer width -1 to leave the line as it is
function M.width(line)
  if not parsers.is_loaded("xgo") then
    return -1
  end
  local text = text_from_above(line)
  if text then
    -- 'autoindent' would copy the indent of the code into the string.
    local follows_code = not is_comment(text) and not text_from_above(line - 1)
    return follows_code and is_new(line) and 0 or -1
  elseif starts_item(line) then
    return 0
  end

  local code = code_of(line)
  local column, first = code:match("()(%S)")
  local case = is_case(code) and line or case_headed_by(line)
  if CLOSERS[first] or case then
    local opener = CLOSERS[first] and paired_opener(line, column) or opener_above(case or line, 1)
    return opener > 0 and closer_width(opener) or -1
  end

  local above = code_above(line)
  local width = above > 0 and width_after(above) or 0
  return is_label(line) and math.max(width - vim.fn.shiftwidth(), 0) or width
end

return M
