---@type vim.lsp.Config
return {
  cmd = { "xgols" },
  filetypes = { "xgo" },
  root_markers = { "go.work", "go.mod", "gox.mod", "gop.mod", ".git" },
  -- It writes xgo_autogen.go, so it must not start for a file outside any project.
  workspace_required = true,
  -- The server knows XGo by its former name.
  get_language_id = function()
    return "gop"
  end,
  -- It formats with an old XGo, which can lose code. So it can neither offer that at the start, nor register it later.
  capabilities = {
    textDocument = { formatting = { dynamicRegistration = false }, rangeFormatting = { dynamicRegistration = false } },
  },
  on_init = function(client)
    client.server_capabilities.documentFormattingProvider = false
    client.server_capabilities.documentRangeFormattingProvider = false
  end,
}
