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

local MISTAKE = "while 1 < 3 {\n\techo 1\n}"

local FORMATTERS = [[vim.tbl_map(function(client) return client.name end,
  vim.lsp.get_clients({ bufnr = 0, method = "textDocument/formatting" }))]]

local function mend(other)
  shows(other, "XGo has no `while`")
  other.run("lua vim.ui.select = function(items, _, choose) choose(items[1], 1) end")
  other.input("gra")
  other.await("vim.fn.getline(1, '$')", { "for 1 < 3 {", "\techo 1", "}" })
end

local FIRST_IN_MENU = "vim.fn.pumvisible() == 1 and vim.fn.complete_info({ 'matches' }).matches[1].word"

local function editing(...)
  local other = t.other_neovim(nil, ...)
  other.await("vim.b.ts_highlight", true)
  other.await("#vim.lsp.get_clients({ bufnr = 0 })", 1)
  return other
end

local function choose(other, word)
  other.await(FIRST_IN_MENU, word)
  other.input("<C-n><C-y>")
  other.await("vim.fn.pumvisible()", 0)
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

  test("a sprite is written with completion, which opens by itself after a dot", function()
    local folder = t.folder({ ["main.spx"] = "var score int", ["Dog.spx"] = "func bark() {}", ["Cat.spx"] = "" })
    local other = editing(folder .. "/Cat.spx")
    other.input("ionK<C-x><C-o>")
    choose(other, "onKey")
    other.input(" KeyLe<C-x><C-o>")
    choose(other, "KeyLeft")
    other.input(", => {<CR>Dog.")
    choose(other, "bark")
    other.input("<CR>sco<C-x><C-o>")
    choose(other, "score")
    other.input("++<CR>}<Esc>")
    other.await("vim.fn.getline(1, '$')", { "onKey KeyLeft, => {", "\tDog.bark", "\tscore++", "}" })
    other.await("#vim.diagnostic.get(0)", 0)
    other.quit()
  end)

  test("a plain program is written with completion, and an open menu changes no text", function()
    local program = "type Pet struct{ name string }\npet := Pet{}\necho pet"
    local other = editing(t.folder({ ["a.xgo"] = program }) .. "/a.xgo")
    other.input("GA.")
    other.await(FIRST_IN_MENU, "name")
    t.same(other.lua("vim.fn.getline('.')"), "echo pet.")
    choose(other, "name")
    other.input(".")
    other.await(FIRST_IN_MENU, "capitalize")
    other.input("toU")
    choose(other, "toUpper")
    other.await("vim.fn.getline('.')", "echo pet.name.toUpper")
    other.input("<Esc>")
    other.quit()
  end)

  test("the menu is left to another plugin, and can be turned off", function()
    for _, setting in ipairs({ "package.loaded.cmp = {}", "vim.g.xgo_completion = false" }) do
      local other = editing("--cmd", "lua " .. setting, t.folder({ ["a.xgo"] = 'echo "a"' }) .. "/a.xgo")
      other.input("A.<Esc>")
      other.await("vim.fn.getline(1)", 'echo "a".')
      t.same(other.lua("vim.bo.completeopt"), "", setting)
      other.quit()
    end
  end)

  test("our server gets the project's root, and finds symbols in its other folders", function()
    local root = t.folder({ ["go.mod"] = "", ["game/a.xgo"] = MISTAKE, ["tools/b.xgo"] = "func wanted() {}" })
    local other = t.other_neovim(nil, root .. "/game/a.xgo")
    shows(other, "XGo has no `while`")
    other.run("lua vim.lsp.buf.workspace_symbol('wanted')")
    other.await("vim.tbl_map(function(it) return vim.fs.basename(vim.fn.bufname(it.bufnr)) end, vim.fn.getqflist())", {
      "b.xgo",
    })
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

  test("our server formats, xgols does not, and the cursor and marks stay", function()
    local folder = t.folder({ ["go.mod"] = "", ["a.xgo"] = 'if ok{\necho "猫",name\n\n\n\n\tstep 1\n}' })
    local other = t.other_neovim(with_server(), folder .. "/a.xgo")
    shows(other, "xgols got gop")
    other.await(FORMATTERS, { "xgo-syntax" })
    other.run("normal! 6Gma2G$")
    other.run("lua vim.lsp.buf.format({ timeout_ms = 60000 })")
    t.same(other.lua("vim.fn.getline(1, '$')"), { "if ok {", '\techo "猫", name', "", "\tstep 1", "}" })
    t.same(other.lua([[{ vim.fn.line("."), vim.fn.getline("'a") }]]), { 2, "\tstep 1" })
    other.quit()
  end)

  test("gq formats the selected statements, and still wraps the lines of other languages", function()
    local folder = t.folder({ ["a.xgo"] = "a:=1\nf(b,\nc+d)\ne:=2", ["b.g"] = "// one two\nrun { 1 +" })
    local other = t.other_neovim(nil, folder .. "/a.xgo")
    other.await("vim.bo.formatexpr", "v:lua.vim.lsp.formatexpr()")
    other.input("jgqq")
    other.await("vim.fn.getline(1, '$')", { "a:=1", "f(b,", "\tc+d)", "e:=2" })
    other.run("edit! %:h/b.g")
    other.await("#vim.diagnostic.get(0) > 0", true)
    other.input(":set textwidth=7<CR>gqq")
    other.await("vim.fn.getline(1, 2)", { "// one", "// two" })
    other.quit()
  end)

  test("saving formats only with the lines from the docs", function()
    for page, pattern in pairs({
      ["docs/neovim.md"] = '(vim.api.nvim_create_autocmd%("BufWritePre".-)```',
      ["editors/neovim/doc/xgo.txt"] = '(vim.api.nvim_create_autocmd%("BufWritePre".-)\n<',
    }) do
      local folder = t.folder({ ["a.xgo"] = "echo  1", ["save.lua"] = vim.fn.readblob(page):match(pattern) })
      local other = t.other_neovim(nil, folder .. "/a.xgo")
      other.await(FORMATTERS, { "xgo-syntax" })
      other.run("write")
      t.same(vim.fn.readfile(folder .. "/a.xgo"), { "echo  1" })
      other.run("source %:h/save.lua")
      other.run("write")
      t.same(vim.fn.readfile(folder .. "/a.xgo"), { "echo 1" }, page)
      other.quit()
    end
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
