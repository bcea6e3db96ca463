-- Tells Neovim which files are in which language.

local languages = require("xgo.languages")

local M = {}

---@param _ string
---@param buffer? integer
---@return string?
local function by_interpreter(_, buffer)
  local line = buffer and vim.api.nvim_buf_get_lines(buffer, 0, 1, false)[1] or ""
  if not vim.startswith(line, "#!") then
    return nil
  end
  for word in line:sub(3):gmatch("%S+") do
    local program = vim.fs.basename(word)
    if program ~= "env" and not word:find("^%-") then
      local name = vim.iter(languages):find(function(_, language)
        return vim.list_contains(language.interpreters, program)
      end)
      return name
    end
  end
end

function M.register()
  -- Matches every path. Patterns are keys, so it is spelled unlike the `.*` that users and other plugins add.
  local rules = { extension = {}, pattern = { [".*x?g?o?"] = { by_interpreter, { priority = -math.huge } } } }
  for name, language in pairs(languages) do
    for _, extension in ipairs(language.extensions) do
      rules.extension[extension] = name
    end
    vim.treesitter.language.register(name, language.aliases)
  end
  vim.filetype.add(rules)
end

return M
