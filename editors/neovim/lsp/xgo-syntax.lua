-- xgols has XGo's full type checker, so it answers these.
-- With two answers, Neovim would show a list or rename twice.
local LEFT_TO_XGOLS = {
  ["textDocument/definition"] = true,
  ["textDocument/references"] = true,
  ["textDocument/rename"] = true,
}

local FORMATTING = { ["textDocument/formatting"] = true, ["textDocument/rangeFormatting"] = true }

---@type vim.lsp.Config
return {
  cmd = { "xgo-syntax", "lsp" },
  filetypes = require("xgo").names(),
  -- The root is where workspace symbols are sought. The server also starts for a file that has none.
  root_markers = { "go.work", "go.mod", "gox.mod", "gop.mod", ".git" },
  on_init = function(client)
    local supports_method = client.supports_method
    client.supports_method = function(self, method, buffer)
      -- Only XGo is formatted. In the other languages, `gq` must go on wrapping lines.
      if FORMATTING[method] and vim.bo[type(buffer) == "number" and buffer or 0].filetype ~= "xgo" then
        return false
      end
      local is_left = LEFT_TO_XGOLS[method]
        and #vim.lsp.get_clients({ name = "xgols", bufnr = buffer or 0, method = method }) > 0
      return not is_left and supports_method(self, method, buffer)
    end
  end,
}
