-- xgols knows types, so it answers these better. With two answers, Neovim would show a list or rename twice.
local LEFT_TO_XGOLS = {
  ["textDocument/definition"] = true,
  ["textDocument/references"] = true,
  ["textDocument/rename"] = true,
}

---@type vim.lsp.Config
return {
  cmd = { "xgo-syntax", "lsp" },
  filetypes = require("xgo").names(),
  on_init = function(client)
    local supports_method = client.supports_method
    client.supports_method = function(self, method, buffer)
      local is_left = LEFT_TO_XGOLS[method]
        and #vim.lsp.get_clients({ name = "xgols", bufnr = buffer or 0, method = method }) > 0
      return not is_left and supports_method(self, method, buffer)
    end
  end,
}
