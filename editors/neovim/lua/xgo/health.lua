-- :checkhealth xgo

local parsers = require("xgo.parsers")

local M = {}

local QUERIES = {
  "highlights", "injections", "locals", "folds", "indents", "textobjects", "context", "aerial", "rainbow-delimiters",
}

---@param program string
---@param purpose string
local function check_optional(program, purpose)
  if vim.fn.executable(program) == 1 then
    vim.health.ok(("%s: %s, for %s"):format(program, vim.fn.exepath(program), purpose))
  else
    vim.health.info(("%s is not on PATH. It is needed only for %s."):format(program, purpose))
  end
end

---@param name string
local function check_language(name)
  if parsers.is_building(name) then
    return vim.health.info(name .. ": being built")
  elseif parsers.needs_build(name) then
    return vim.health.info(name .. ": to be built when a file is next opened")
  end
  if not parsers.load(name) then
    return vim.health.error(("%s: cannot load %s"):format(name, parsers.library(name)), ":XGoBuild " .. name)
  end
  for _, kind in ipairs(QUERIES) do
    local compiles, cause = pcall(vim.treesitter.query.get, name, kind)
    if not compiles then
      return vim.health.error(("%s: %s.scm does not fit %s\n%s"):format(name, kind, parsers.library(name), cause))
    end
  end
  vim.health.ok(("%s: %s"):format(name, parsers.library(name)))
end

function M.check()
  vim.health.start("tree-sitter-xgo")
  local compiler = require("xgo.compiler").find()
  if compiler then
    vim.health.ok("C compiler: " .. table.concat(compiler, " "))
  else
    vim.health.warn("No C compiler", "Install gcc or clang, or set CC")
  end
  vim.iter(require("xgo").names()):each(check_language)
  check_optional("xgo-syntax", "the language server `xgo-syntax lsp`, and :make")
  check_optional("xgols", "XGo's own language server, which checks types")
end

return M
