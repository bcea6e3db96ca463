local t = require("support")

return function(test)
  test(":make and :lmake list the errors with their help, and go to the right byte", function()
    assert(vim.fn.executable("xgo-syntax") == 1, "xgo-syntax is not on PATH")
    local lines = { "\239\187\191x := 1__0", "if ok {", '\techo "日本😀e\204\129", 2__0', "}" }
    t.open(t.folder({ ["my shop.xgo"] = table.concat(lines, "\n") }) .. "/my shop.xgo")
    local function places(items)
      return vim.tbl_map(function(item)
        return vim.fn.getline(item.lnum):sub(item.col) .. ": " .. item.text
      end, items)
    end
    local text = "`_` must separate digits\nhelp: put one `_` between two digits, as in `1_000`"
    local expected = { "1__0: " .. text, "2__0: " .. text }
    vim.cmd("silent make")
    t.same(places(vim.fn.getqflist()), expected)
    vim.cmd("silent lmake | silent lnext")
    t.same(places(vim.fn.getloclist(0)), expected)
    t.same(vim.fn.expand("<cword>"), "2__0")

    t.open("examples/tour.xgo")
    vim.cmd("silent make")
    t.same(vim.fn.getqflist(), {})
  end)

  test(":make does not take a source line for an error", function()
    t.open_text('echo "a.xgo:9:9: error[b]: c", 1__0')
    vim.cmd("silent make")
    t.same(vim.tbl_map(function(item)
      return { item.lnum, item.type }
    end, vim.fn.getqflist()), { { 1, "e" } })
  end)

  test("the columns of another 'makeprg' stay as they are", function()
    t.open_text('echo "日本", 1')
    vim.bo.makeprg = "echo %:S:1:10: note"
    vim.cmd("silent make!")
    t.same(vim.fn.getqflist()[1].col, 10)
  end)
end
