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
}
