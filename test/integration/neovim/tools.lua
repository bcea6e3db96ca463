local t = require("support")

local function with_server()
  local server = vim.fn.fnamemodify("test/integration/neovim/stand-in-server.lua", ":p")
  local folder = t.folder({ xgols = ('#!/bin/sh\nexec %q --clean -l %q "$@"'):format(vim.v.progpath, server) })
  return { PATH = folder .. ":" .. vim.env.PATH }
end

local function clients(other)
  other.await("vim.b.ts_highlight", true)
  return other.lua("#vim.lsp.get_clients({ _uninitialized = true })")
end

return function(test)
  test("xgols starts without arguments in the project's root, and gets the language id gop", function()
    for _, marker in ipairs({ "go.mod", "gox.mod", "gop.mod", ".git/HEAD" }) do
      local root = t.folder({ [marker] = "", ["sprites/Cat.spx"] = "step" })
      local other = t.other_neovim(with_server(), root .. "/sprites/Cat.spx")
      other.await("#vim.diagnostic.get(0)", 1)
      local seen = vim.json.decode(other.lua("vim.diagnostic.get(0)[1].message"))
      t.same(seen, { language = "gop", root = root, arguments = 0 }, marker)
      t.same(clients(other), 1)
      other.quit()
    end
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

  test(":make and :lmake list the faults and go to the right byte", function()
    assert(vim.fn.executable("xgo-syntax") == 1, "xgo-syntax is not on PATH")
    local lines = { "\239\187\191x := 1__0", "if ok {", '\techo "日本😀e\204\129", 2__0', "}" }
    t.open(t.folder({ ["my shop.xgo"] = table.concat(lines, "\n") }) .. "/my shop.xgo")
    local function places(items)
      return vim.tbl_map(function(item)
        return vim.fn.getline(item.lnum):sub(item.col) .. ": " .. item.text
      end, items)
    end
    local expected = { "1__0: `_` must separate digits", "2__0: `_` must separate digits" }
    vim.cmd("silent make")
    t.same(places(vim.fn.getqflist()), expected)
    vim.cmd("silent lmake | silent lnext")
    t.same(places(vim.fn.getloclist(0)), expected)
    t.same(vim.fn.expand("<cword>"), "2__0")

    t.open("examples/tour.xgo")
    vim.cmd("silent make")
    t.same(vim.fn.getqflist(), {})
  end)

  test("the columns of another 'makeprg' stay as they are", function()
    t.open_text('echo "日本", 1')
    vim.bo.makeprg = "echo %:S:1:10: note"
    vim.cmd("silent make!")
    t.same(vim.fn.getqflist()[1].col, 10)
  end)
end
