local t = require("support")

local function colours(expected)
  for text, colour in pairs(expected) do
    t.same(t.colour(text), colour, text)
  end
end

return function(test)
  test("the tour has its captures, injection and folds, before and after an edit", function()
    t.open("examples/tour.xgo")
    local function check(fold_length)
      colours({
        ["greet \"Ada\""] = "xgo:function.call",
        ["echo million"] = "xgo:function.builtin",
        ["20ms"] = "xgo:number",
        ["'本'"] = "xgo:character",
        ["$$5"] = "xgo:string.escape",
        ["mood string"] = "xgo:variable.parameter",
        ["# Statements"] = "xgo:comment",
        ["total = INT"] = "tpl:function",
        ["return len(self)"] = "xgo:keyword.return",
      })
      t.has_fold("func logged", fold_length)
    end
    t.same(vim.fn.foldclosed(t.go_to("func logged") + 1), -1, "a file opens unfolded")
    check(3)

    vim.cmd("normal! zR")
    t.go_to("defer echo")
    t.type("owait 4__2<CR>code := lua`local a`<Esc>")
    check(5)
    colours({ ["wait 4"] = "xgo:function.call", ["4__2"] = "xgo:comment.error", ["local a"] = "lua:keyword" })

    vim.cmd("normal! zR")
    t.go_to("lua`")
    t.type("cwunknown<Esc>")
    colours({ ["local a"] = "xgo:string.special" })
  end)

  test("class files and shell scripts", function()
    t.open("examples/Rect.gox")
    colours({ ["maxSide = "] = "xgo:constant", ["this."] = "xgo:variable.builtin", ["Area() f"] = "xgo:function" })
    t.open("examples/backup.gsh")
    colours({ ["mkdir!"] = "xgo:function.call", ["for name"] = "xgo:keyword.repeat" })
  end)

  test("a pattern for package regexp goes to the regex parser", function()
    -- Neovim ships no parser of that name, so one that it does ship stands in.
    vim.treesitter.language.register("c", "regex")
    t.open_text("a := regexp.mustCompile(`while`)\nb := regexp.quoteMeta(`switch`)")
    colours({ ["while"] = "c:keyword.repeat", ["switch"] = "xgo:string" })
  end)

  test("a Markdown fence holds XGo under each of its names", function()
    for _, name in ipairs({ "xgo", "gop", "goplus", "go+", "gox", "spx" }) do
      t.open_text(("```%s\nwait 2s\n```"):format(name), ".md")
      vim.treesitter.start()
      t.same(t.colour("2s"), "xgo:number", name)
    end
  end)

  test("every capture is one that Neovim documents", function()
    local manual = table.concat(vim.fn.readfile(vim.env.VIMRUNTIME .. "/doc/treesitter.txt"), "\n")
    for _, name in ipairs(require("xgo").names()) do
      for _, capture in ipairs(vim.treesitter.query.get(name, "highlights").captures) do
        local is_documented = manual:find("\n@" .. vim.pesc(capture) .. "%s")
        assert(is_documented or capture == "spell" or capture == "none" or vim.startswith(capture, "_"), capture)
      end
    end
  end)

  test("locals have their kinds", function()
    t.open_text("const k = 1\nfunc f(p T) { v := p }")
    local query = vim.treesitter.query.get("xgo", "locals")
    local definitions = {}
    for id, node in query:iter_captures(vim.treesitter.get_parser():parse()[1]:root(), 0) do
      local name = vim.treesitter.get_node_text(node, 0)
      definitions[name] = query.captures[id]:match("^local%.definition%.(.*)") or definitions[name]
    end
    t.same(definitions, { k = "constant", f = "function", p = "parameter", v = "var" })
  end)
end
