local t = require("support")

local grammars = vim.json.decode(table.concat(vim.fn.readfile("tree-sitter.json"))).grammars

--- Opens a file in another Neovim, which then prints its messages and an expression.
local function start(file, expression, env)
  local report = ("lua vim.wait(20); io.write(tostring(%s))"):format(expression)
  local command = { vim.v.progpath, "--headless", "-n", "-i", "NONE", "-u", "test/integration/neovim/init.lua" }
  return vim.system(vim.list_extend(command, { file, "-c", report, "-c", "qa!" }), { env = env }):wait()
end

return function(test)
  test("the first file builds the parser, and later ones reuse it until it is stale", function()
    local library = vim.fn.stdpath("data") .. "/tree-sitter-xgo/parser/xgo.so"
    t.same(vim.uv.fs_stat(library), nil)
    t.open("examples/tour.xgo")
    local built = vim.uv.fs_stat(library).ino
    t.same(start("examples/Rect.gox", "vim.b.ts_highlight").stdout, "true")
    t.same(vim.uv.fs_stat(library).ino, built)

    vim.uv.fs_utime(library, 1, 1)
    t.same(start("examples/Rect.gox", "vim.b.ts_highlight").stdout, "true")
    assert(vim.uv.fs_stat(library).mtime.sec > 1)
  end)

  test("a missing or failing compiler is named, and the file still opens", function()
    for compiler, cause in pairs({ ["no-such-cc"] = "no C compiler (no-such-cc)", ["false"] = "false failed" }) do
      local env = { CC = compiler, XDG_DATA_HOME = vim.fn.tempname() }
      local result = start("examples/tour.xgo", "vim.bo.commentstring", env)
      t.same(result.stdout, "// %s")
      assert(result.stderr:find("Cannot build the xgo parser: " .. cause, 1, true), result.stderr)
    end
  end)

  for _, grammar in ipairs(grammars) do
    test(grammar.name .. " has its file types, comment string and queries", function()
      for _, extension in ipairs(grammar["file-types"] or {}) do
        t.same(vim.filetype.match({ filename = "file." .. extension }), grammar.name)
      end
      t.open_text("note", ".txt")
      vim.bo.filetype = grammar.name
      t.type("gcc")
      t.same(t.colour("note"), grammar.name .. ":comment")

      for _, path in ipairs(vim.fn.glob("editors/neovim/queries/" .. grammar.name .. "/*.scm", false, true)) do
        assert(vim.treesitter.query.get(grammar.name, vim.fn.fnamemodify(path, ":t:r")), path)
      end
    end)
  end

  test("every example opens without a fault, in colour", function()
    local examples = vim.fn.glob("examples/**/*.*", false, true)
    assert(#examples >= 3)
    for _, path in ipairs(examples) do
      t.open(path)
      local root = vim.treesitter.get_parser():parse(true)[1]:root()
      assert(vim.b.ts_highlight and not root:has_error(), path)
      local query = vim.treesitter.query.get(vim.bo.filetype, "highlights")
      assert(#vim.iter(query:iter_captures(root, 0)):totable() > 10, path)
    end
  end)

  test("a script is known by its interpreter", function()
    local scripts = { ["#!/usr/bin/env -S xgo run"] = "xgo", ["#!/opt/gop run"] = "xgo", ["#!/opt/xgo/awk"] = "awk" }
    for line, filetype in pairs(scripts) do
      t.open_text(line, "script")
      t.same(vim.bo.filetype, filetype, line)
    end
  end)

  test("another file type undoes the settings", function()
    t.open_text("echo 1")
    vim.bo.filetype = "text"
    t.same({ vim.bo.indentexpr, vim.wo.foldmethod, vim.fn.maparg("af", "o"), vim.b.ts_highlight }, { "", "manual", "" })
  end)

  test(":checkhealth finds each parser", function()
    vim.cmd("silent checkhealth xgo")
    for _, grammar in ipairs(grammars) do
      assert(t.text():find("OK " .. grammar.name .. ": "), t.text())
    end
  end)
end
