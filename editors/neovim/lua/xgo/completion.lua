-- Opens Neovim's own menu of completions after a dot, for a user who has no plugin for that.
local M = {}

local COMPLETION_PLUGINS = { "blink.cmp", "cmp", "coq", "mini.completion" }

---@return boolean
local function has_other_menu()
  if vim.g.did_coc_loaded then
    return true
  end
  return vim.iter(COMPLETION_PLUGINS):any(function(name)
    return package.loaded[name] ~= nil
  end)
end

---@param client_id integer
---@param buffer integer
local function enable(client_id, buffer)
  if has_other_menu() or not vim.lsp.buf_is_attached(buffer, client_id) then
    return
  end
  -- By default, Neovim would put the first item into the text as soon as the menu opens.
  local options = vim.go.completeopt
  if not options:find("noselect") and not options:find("noinsert") then
    vim.bo[buffer].completeopt = options == "" and "menuone,noselect" or options .. ",menuone,noselect"
  end
  vim.lsp.completion.enable(true, client_id, buffer, { autotrigger = true })
end

---@param client_id integer
---@param buffer integer
function M.attach(client_id, buffer)
  if vim.g.xgo_completion == false or vim.g.xgo_completion == 0 then
    return
  end
  -- Plugins for completion are often loaded only when Insert mode starts, so the choice waits for the first character.
  vim.api.nvim_create_autocmd("InsertCharPre", {
    buffer = buffer,
    once = true,
    callback = function()
      local is_dot = vim.v.char == "."
      enable(client_id, buffer)
      if is_dot and not has_other_menu() then
        vim.schedule(vim.lsp.completion.get)
      end
    end,
  })
end

return M
