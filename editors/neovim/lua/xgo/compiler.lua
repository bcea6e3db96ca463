-- Finds the C compiler, and knows its options.

local M = {}

---@return boolean
function M.is_windows()
  return vim.fn.has("win32") == 1
end

--- The compilers to try, in order.
---@return string[]
function M.candidates()
  if vim.env.CC then
    return { vim.env.CC }
  end
  return M.is_windows() and { "cc", "gcc", "clang", "cl" } or { "cc", "gcc", "clang" }
end

--- Splits at the spaces that are not in quotes. A backslash is plain text, as in a path on Windows.
---@param text string
---@return string[]
local function words(text)
  local list, word, quote = {}, "", nil
  for character in (text .. " "):gmatch(".") do
    if character == quote then
      quote = nil
    elseif not quote and (character == '"' or character == "'") then
      quote = character
    elseif quote or not character:match("%s") then
      word = word .. character
    elseif word ~= "" then
      table.insert(list, word)
      word = ""
    end
  end
  return list
end

--- Windows looks for a program in the current folder first, and that folder may be from someone else.
---@param name string
---@return string? program
local function locate(name)
  if not M.is_windows() or name:find("[/\\]") then
    return vim.fn.executable(name) == 1 and name or nil
  end
  local separator = package.config:sub(1, 1) == "/" and ":" or ";"
  for folder in (vim.env.PATH or ""):gmatch("[^" .. separator .. "]+") do
    local program = vim.fn.exepath(vim.fs.joinpath(folder, name))
    if program ~= "" then
      return program
    end
  end
end

--- `CC` is either a path, which may have spaces, or a command with options, such as `zig cc`.
---@return string[]? command
function M.find()
  for _, candidate in ipairs(M.candidates()) do
    local command = locate(candidate) and { candidate } or words(candidate)
    local program = command[1] and locate(command[1])
    if program then
      return { program, unpack(command, 2) }
    end
  end
end

--- The compiler may follow a wrapper, as in `sccache cl`.
---@param command string[]
---@return boolean
local function takes_microsoft_options(command)
  return vim.iter(command):any(function(word)
    local name = word:lower():match("[^/\\]*$"):gsub("%.exe$", "")
    return name == "cl" or name == "clang-cl"
  end)
end

--- The arguments with which a compiler builds a parser.
---@param command string[]
---@param src string the folder of parser.c
---@param output string
---@return string[]
function M.arguments(command, src, output)
  local arguments
  if takes_microsoft_options(command) then
    -- By default, `cl` would leave its object files in the user's folder.
    local objects = vim.fn.tempname()
    vim.fn.mkdir(objects)
    arguments = { "/nologo", "/std:c11", "/utf-8", "/O2", "/LD", "/I", src, "/Fo" .. objects .. "/", "/Fe" .. output }
  elseif M.is_windows() then
    -- clang for Windows refuses -fPIC.
    arguments = { "-std=c11", "-O2", "-shared", "-I", src, "-o", output }
  else
    arguments = { "-std=c11", "-O2", "-fPIC", "-shared", "-I", src, "-o", output }
  end
  table.insert(arguments, src .. "/parser.c")
  if vim.uv.fs_stat(src .. "/scanner.c") then
    table.insert(arguments, src .. "/scanner.c")
  end
  return arguments
end

return M
