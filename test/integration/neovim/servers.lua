local t = require("support")

local function with_server()
  return { PATH = vim.fn.fnamemodify("test/integration/editors/stand-ins", ":p") .. ":" .. vim.env.PATH }
end

local function clients(other)
  other.await("vim.b.ts_highlight", true)
  return other.lua("#vim.lsp.get_clients({ _uninitialized = true })")
end

return function(test)
  test("xgols starts in the project's root, and gets the language id gop", function()
    for _, marker in ipairs({ "go.work", "go.mod", "gox.mod", "gop.mod", ".git/HEAD" }) do
      local root = t.folder({ [marker] = "", ["sprites/Cat.spx"] = "step" })
      local other = t.other_neovim(with_server(), root .. "/sprites/Cat.spx")
      other.await("#vim.diagnostic.get(0)", 1)
      t.same(other.lua("vim.diagnostic.get(0)[1].message"), "xgols got gop in " .. vim.uri_from_fname(root), marker)
      t.same(clients(other), 1)
      other.quit()
    end
  end)

  test("go.work comes before a nearer go.mod", function()
    local root = t.folder({ ["go.work"] = "", ["game/go.mod"] = "", ["game/Cat.spx"] = "step" })
    local other = t.other_neovim(with_server(), root .. "/game/Cat.spx")
    other.await("vim.tbl_get(vim.lsp.get_clients({ name = 'xgols' }), 1, 'root_dir')", root)
    other.quit()
  end)

  test("xgols does not start outside a project", function()
    local other = t.other_neovim(with_server(), t.folder({ ["a.xgo"] = "step" }) .. "/a.xgo")
    t.same(clients(other), 0)
    other.quit()
  end)

  test("the server can be turned off", function()
    local other = t.other_neovim(with_server(), "--cmd", "lua vim.g.xgo_language_server = false", "a.xgo")
    t.same(clients(other), 0)
    other.quit()
  end)

  test("nothing is said or logged where xgols is not installed", function()
    local other = t.other_neovim({ PATH = t.folder({}), XDG_STATE_HOME = t.folder({}) }, "a.xgo")
    t.same(clients(other), 0)
    t.same(other.run("messages"), "")
    t.same(other.lua("vim.fn.getfsize(vim.lsp.log.get_filename()) > 0"), false)
    other.quit()
  end)
end
