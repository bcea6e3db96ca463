local t = require("support")

--- An environment with xgols, beside the xgo-syntax that the `run` script has put on PATH.
local function with_server()
  return { PATH = vim.fn.fnamemodify("test/integration/editors/stand-ins", ":p") .. ":" .. vim.env.PATH }
end

local function clients(other)
  other.await("vim.b.ts_highlight", true)
  local names = other.lua("vim.tbl_map(function(c) return c.name end, vim.lsp.get_clients({ _uninitialized = true }))")
  table.sort(names)
  return names
end

local function shows(other, message)
  other.await(("vim.iter(vim.diagnostic.get(0)):any(function(d) return vim.startswith(d.message, %q) end)"):format(
    message
  ), true)
end

local MISTAKE = "while n < 3 {\n\tn++\n}"

local function mend(other)
  shows(other, "XGo has no `while`")
  other.run("lua vim.ui.select = function(items, _, choose) choose(items[1], 1) end")
  other.input("gra")
  other.await("vim.fn.getline(1, '$')", { "for n < 3 {", "\tn++", "}" })
end

return function(test)
  test("our server starts for a lone file, and its quick fix mends a mistake", function()
    local other = t.other_neovim(nil, t.folder({ ["a.xgo"] = MISTAKE, ["b.g"] = "run { 1 +" }) .. "/a.xgo")
    mend(other)
    other.await("#vim.diagnostic.get(0)", 0)
    other.run("edit! %:h/b.g")
    other.await("#vim.diagnostic.get(0) > 0", true)
    t.same(clients(other), { "xgo-syntax" })
    other.quit()
  end)

  test("our server colours a name by its declaration, and finds one in another file", function()
    local folder = t.folder({ ["a.xgo"] = "type Size int\nSize(limit)", ["b.xgo"] = "// B\nconst limit = 1" })
    local other = t.other_neovim(nil, folder .. "/a.xgo")
    other.await("vim.tbl_get(vim.lsp.semantic_tokens.get_at_pos(0, 1, 0) or {}, 1, 'type')", "type")
    other.input("j$b<C-]>")
    other.await("{ vim.fn.expand('%:t'), vim.fn.line('.') }", { "b.xgo", 2 })
    other.quit()
  end)

  test("constants and built-in names keep their colours under the server's tokens", function()
    local other = t.other_neovim(nil, t.folder({ ["a.xgo"] = "const top = 1\necho top, int(top)" }) .. "/a.xgo")
    other.run("colorscheme habamax")
    local top_group = [[vim.iter(vim.inspect_pos(0, 1, %d).semantic_tokens):fold({ priority = 0 }, function(top, mark)
      local is_linked = next(vim.api.nvim_get_hl(0, { name = mark.opts.hl_group })) ~= nil
      return is_linked and mark.opts.priority > top.priority and mark.opts or top
    end).hl_group]]
    local link = "vim.api.nvim_get_hl(0, { name = " .. top_group .. " or 'Normal' }).link"
    for column, capture in pairs({ [0] = "@function.builtin", [5] = "@constant", [10] = "@type.builtin" }) do
      other.await(link:format(column), capture)
    end
    other.quit()
  end)

  test("both servers work together, and only xgols is asked for what it does better", function()
    local other = t.other_neovim(with_server(), t.folder({ ["go.mod"] = "", ["a.xgo"] = MISTAKE }) .. "/a.xgo")
    shows(other, "xgols got gop")
    mend(other)
    local able = "vim.tbl_map(function(c) return c.name end, vim.lsp.get_clients({ bufnr = 0, method = %q }))"
    t.same(other.lua(able:format("textDocument/definition")), { "xgols" })
    t.same(other.lua(able:format("textDocument/rename")), { "xgo-syntax" }, "the stand-in cannot rename")
    other.quit()
  end)

  test(":checkhealth names our server", function()
    vim.cmd("silent checkhealth xgo")
    assert(t.text():find("OK xgo%-syntax: [^\n]*language server"), t.text())
  end)

  test("xgols starts in the project's root, and gets the language id gop", function()
    for _, marker in ipairs({ "go.work", "go.mod", "gox.mod", "gop.mod", ".git/HEAD" }) do
      local root = t.folder({ [marker] = "", ["sprites/Cat.spx"] = "step" })
      local other = t.other_neovim(with_server(), root .. "/sprites/Cat.spx")
      shows(other, "xgols got gop in " .. vim.uri_from_fname(root))
      t.same(clients(other), { "xgo-syntax", "xgols" })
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
    t.same(clients(other), { "xgo-syntax" })
    other.quit()
  end)

  test("the servers can be turned off", function()
    local other = t.other_neovim(with_server(), "--cmd", "lua vim.g.xgo_language_server = false", "a.xgo")
    t.same(clients(other), {})
    other.quit()
  end)

  test("nothing is said or logged where no server is installed", function()
    local other = t.other_neovim({ PATH = t.folder({}), XDG_STATE_HOME = t.folder({}) }, "a.xgo")
    t.same(clients(other), {})
    t.same(other.run("messages"), "")
    t.same(other.lua("vim.fn.getfsize(vim.lsp.log.get_filename()) > 0"), false)
    other.quit()
  end)
end
