local t = require("support")

local grammars = vim.json.decode(table.concat(vim.fn.readfile("tree-sitter.json"))).grammars

return function(test)
  for _, grammar in ipairs(grammars) do
    test(grammar.name .. " has its file types, comment string and queries", function()
      for _, extension in ipairs(grammar["file-types"] or {}) do
        t.same(vim.filetype.match({ filename = "file." .. extension }), grammar.name)
      end
      t.open_text("note", ".txt")
      vim.bo.filetype = grammar.name
      t.await_parsers()
      t.type("gcc")
      t.same(t.colour("note"), grammar.name .. ":comment")

      for _, path in ipairs(vim.fn.glob("editors/neovim/queries/" .. grammar.name .. "/*.scm", false, true)) do
        assert(vim.treesitter.query.get(grammar.name, vim.fn.fnamemodify(path, ":t:r")), path)
      end
    end)
  end

  test("every example opens without an error, in colour", function()
    local examples = vim.tbl_filter(function(path)
      return require("xgo.languages")[vim.filetype.match({ filename = path }) or ""] ~= nil
    end, vim.fn.glob("examples/**/*.*", false, true))
    assert(#examples >= 6)
    for _, path in ipairs(examples) do
      t.open(path)
      local root = vim.treesitter.get_parser():parse(true)[1]:root()
      assert(vim.b.ts_highlight and not root:has_error(), path)
      local query = vim.treesitter.query.get(vim.bo.filetype, "highlights")
      assert(#vim.iter(query:iter_captures(root, 0)):totable() > 5, path)
    end
  end)

  test("a script is known by its interpreter", function()
    local scripts = { ["#!/usr/bin/env -S xgo run"] = "xgo", ["#!/opt/gop run"] = "xgo", ["#!/opt/xgo/awk"] = "awk" }
    for line, filetype in pairs(scripts) do
      t.open_text(line, "script")
      t.same(vim.bo.filetype, filetype, line)
    end
  end)

  test("the line in the docs gives .yap back to Prolog", function()
    local line = vim.fn.readblob("docs/neovim.md"):match("\n(vim.filetype.add[^\n]*prolog[^\n]*)")
    local config = t.folder({ ["nvim/after/plugin/filetypes.lua"] = line })
    local other = t.other_neovim({ XDG_CONFIG_HOME = config }, "family.yap")
    other.await("vim.bo.filetype", "prolog")
    other.quit()
  end)

  test("another file type undoes the settings", function()
    t.open_text("echo 1")
    vim.bo.filetype = "text"
    t.same({ vim.bo.indentexpr, vim.wo.foldmethod, vim.fn.maparg("af", "o"), vim.b.ts_highlight }, { "", "manual", "" })
    t.same({ vim.o.makeprg, vim.fn.maparg("gcc", "n", false, true).buffer }, { "make", 0 })
  end)

  test(":checkhealth finds each parser", function()
    vim.cmd("silent checkhealth xgo")
    for _, grammar in ipairs(grammars) do
      assert(t.text():find("OK " .. grammar.name .. ": "), t.text())
    end
  end)
end
