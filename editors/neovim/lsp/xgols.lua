---@type vim.lsp.Config
return {
  cmd = { "xgols" },
  filetypes = { "xgo" },
  root_markers = { "go.work", "go.mod", "gox.mod", "gop.mod", ".git" },
  -- The server knows XGo by its former name.
  get_language_id = function()
    return "gop"
  end,
}
