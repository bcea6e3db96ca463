if vim.g.loaded_xgo then
  return
end
vim.g.loaded_xgo = true

if vim.fn.has("nvim-0.11") == 0 then
  vim.notify("tree-sitter-xgo needs Neovim 0.11 or later", vim.log.levels.ERROR)
  return
end

require("xgo.filetypes").register()
require("xgo.parsers").expose()

-- `(#xgo-handler-name! @name @call)` sets the text of `@name`.
vim.treesitter.query.add_directive("xgo-handler-name!", function(match, _, source, directive, metadata)
  local name, call = directive[2], match[directive[3]][1]
  metadata[name] = metadata[name] or {}
  metadata[name].text = require("xgo.handlers").name(call, source)
end, { force = true, all = true })

vim.treesitter.query.add_predicate("xgo-handler-closure?", function(match, _, _, predicate)
  return require("xgo.handlers").is_closure(match[predicate[2]][1])
end, { force = true, all = true })

vim.treesitter.query.add_predicate("xgo-group?", function(match, _, _, predicate)
  return #match[predicate[2]][1]:field("name") > 1
end, { force = true, all = true })

-- Neovim would log an error for each buffer if a server were enabled but not installed.
for _, server in ipairs({ "xgo-syntax", "xgols" }) do
  if vim.g.xgo_language_server ~= false and vim.g.xgo_language_server ~= 0 and vim.fn.executable(server) == 1 then
    vim.lsp.enable(server)
  end
end

vim.api.nvim_create_autocmd("LspAttach", {
  group = vim.api.nvim_create_augroup("xgo.completion", {}),
  callback = function(event)
    local client = vim.lsp.get_client_by_id(event.data.client_id)
    if client and client.name == "xgo-syntax" then
      require("xgo.completion").attach(client.id, event.buf)
    end
  end,
})

-- Semantic tokens are drawn over tree-sitter's colours. Without these links, a constant would look like a variable.
for token, capture in pairs({
  ["@lsp.typemod.variable.readonly"] = "@constant",
  ["@lsp.typemod.function.defaultLibrary"] = "@function.builtin",
  ["@lsp.typemod.type.defaultLibrary"] = "@type.builtin",
  ["@lsp.type.label"] = "@label",
}) do
  for _, name in ipairs(require("xgo").names()) do
    vim.api.nvim_set_hl(0, token .. "." .. name, { link = capture, default = true })
  end
end

vim.api.nvim_create_user_command("XGoBuild", function(command)
  require("xgo").rebuild(command.fargs)
end, {
  desc = "Compile the named parsers of tree-sitter-xgo, or all of them",
  nargs = "*",
  complete = function(prefix)
    return vim.tbl_filter(function(name)
      return vim.startswith(name, prefix)
    end, require("xgo").names())
  end,
})
