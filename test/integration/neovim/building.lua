local t = require("support")

local LIBRARY = "/nvim/tree-sitter-xgo/parser/xgo.so"

--- A compiler that notes its process, waits for `release`, and then copies the parser that the first test built.
local function slow_compiler()
  local folder = t.folder({
    cc = [[#!/bin/sh
here=$(dirname "$0")
while [ "$1" != -o ]; do shift; done
echo partial >"$2"
echo $$ >>"$here/pids"
while [ ! -e "$here/released" ] && [ -d "$here" ]; do sleep 0.02; done
name=$(basename "$2")
cp "$BUILT/${name%-*}.so" "$2"]],
  })
  -- Neovim's own rplugin.vim makes this folder, and fails if another Neovim does so at the same moment.
  vim.fn.mkdir(folder .. "/nvim")
  local built = vim.fs.dirname(vim.env.XDG_DATA_HOME .. LIBRARY)
  local compiler = { env = { CC = folder .. "/cc", XDG_DATA_HOME = folder, BUILT = built } }
  function compiler.pids(count)
    local function read()
      return vim.uv.fs_stat(folder .. "/pids") and vim.fn.readfile(folder .. "/pids") or {}
    end
    t.eventually(function()
      return #read()
    end, count, "compilers started")
    return vim.tbl_map(tonumber, read())
  end
  function compiler.release()
    vim.fn.writefile({}, folder .. "/released")
  end
  function compiler.files()
    return vim.tbl_map(vim.fs.basename, vim.fn.glob(folder .. "/nvim/tree-sitter-xgo/**/*.*", false, true))
  end
  return compiler
end

--- An ended process whose parent has gone stays in the table until something collects it.
local function is_running(pid)
  local success, status = pcall(vim.fn.readfile, ("/proc/%d/stat"):format(pid))
  return vim.uv.kill(pid, 0) == 0 and not (success and status[1]:find("%) Z "))
end

return function(test)
  test("the first file builds the parser, and later ones reuse it until it is stale", function()
    local library = vim.env.XDG_DATA_HOME .. LIBRARY
    t.same(vim.uv.fs_stat(library), nil)
    t.open("examples/tour.xgo")
    t.same(vim.b.ts_highlight, true)
    local built = vim.uv.fs_stat(library).ino
    local other = t.other_neovim(nil, "examples/Rect.gox")
    other.await("vim.b.ts_highlight", true)
    other.quit()
    t.same(vim.uv.fs_stat(library).ino, built)

    vim.uv.fs_utime(library, 1, 1)
    local compiler = slow_compiler()
    compiler.release()
    other = t.other_neovim({ CC = compiler.env.CC, BUILT = compiler.env.BUILT }, "examples/Rect.gox")
    other.await("vim.b.ts_highlight", true)
    other.quit()
    assert(vim.uv.fs_stat(library).mtime.sec > 1)
  end)

  test("editing goes on during the build, Ctrl-C does not stop it, and every buffer then gets the parser", function()
    local compiler = slow_compiler()
    local other = t.other_neovim(compiler.env, "examples/Rect.gox")
    compiler.pids(2)
    other.run("edit examples/backup.gsh | edit wiped.xgo | bwipeout | edit changed.xgo | set filetype=text")
    other.run("edit examples/tour.xgo | setlocal shiftwidth=3")
    other.input("<C-c>")
    other.run("normal difGofunc added() {\r}")
    other.input("A")
    other.await("vim.fn.mode()", "i")
    t.same(other.lua("vim.b.ts_highlight"), vim.NIL)

    compiler.release()
    other.await("vim.b.ts_highlight", true)
    other.input("<Esc>")
    other.await("vim.fn.foldlevel('$')", 1)
    t.same(other.lua("vim.bo.shiftwidth"), 3)
    for file, has_colours in pairs({ Rect = true, backup = true, changed = vim.NIL }) do
      t.same(other.lua(("vim.b[vim.fn.bufnr(%q)].ts_highlight"):format(file)), has_colours, file)
    end
    other.run("buffer Rect")
    other.await("vim.fn.foldlevel(vim.fn.search('^func.*{$'))", 1)
    t.same(other.lua("vim.v.errmsg"), "")
    compiler.pids(2)
    other.quit()
  end)

  test("queries that do not fit the loaded parser ask for a restart", function()
    local compiler = slow_compiler()
    local config = t.folder({ ["nvim/queries/xgo/highlights.scm"] = "(newer_node) @variable" })
    local other = t.other_neovim(vim.tbl_extend("error", compiler.env, { XDG_CONFIG_HOME = config }), "a.xgo")
    compiler.release()
    other.await("vim.fn.execute('messages'):find('Restart Neovim to use the new xgo parser') ~= nil", true)
    t.same(other.lua("vim.v.errmsg"), "")
    other.quit()
  end)

  test("two Neovims can build at once", function()
    local compiler = slow_compiler()
    local both = { t.other_neovim(compiler.env, "a.xgo"), t.other_neovim(compiler.env, "b.xgo") }
    compiler.pids(4)
    compiler.release()
    for _, other in ipairs(both) do
      other.await("vim.b.ts_highlight", true)
      t.same(other.lua("vim.v.errmsg"), "")
      other.quit()
    end
    t.same(compiler.files(), { "tpl.so", "xgo.so" })
  end)

  test("quitting stops the compiler and leaves no file", function()
    local compiler = slow_compiler()
    local other = t.other_neovim(compiler.env, "a.xgo")
    local pids = compiler.pids(2)
    other.quit()
    t.eventually(function()
      return vim.tbl_filter(is_running, pids)
    end, {})
    t.same(compiler.files(), {})
  end)

  test("the next build removes what a killed Neovim left", function()
    local compiler = slow_compiler()
    local killed = t.other_neovim(compiler.env, "a.xgo")
    local pids = compiler.pids(2)
    vim.uv.kill(killed.pid, "sigkill")
    compiler.release()
    t.eventually(function()
      return vim.uv.kill(killed.pid, 0) == 0 or vim.iter(pids):any(is_running)
    end, false)
    t.same(#compiler.files(), 2)
    local other = t.other_neovim(compiler.env, "a.xgo")
    other.await("vim.b.ts_highlight", true)
    other.quit()
    t.same(compiler.files(), { "tpl.so", "xgo.so" })
  end)

  test("a missing or failing compiler is named, and :XGoBuild mends the open buffer", function()
    for name, cause in pairs({ ["no-such-cc"] = "no C compiler (no-such-cc)", ["false"] = "false failed" }) do
      local compiler = slow_compiler()
      local other = t.other_neovim(vim.tbl_extend("force", compiler.env, { CC = name }), "examples/tour.xgo")
      local message = "Cannot build the xgo parser: " .. cause
      other.await(("vim.fn.execute('messages'):find(%q, 1, true) ~= nil"):format(message), true)
      t.same(other.lua("vim.bo.commentstring"), "// %s")

      compiler.release()
      other.run(("let $CC = %q\nXGoBuild xgo"):format(compiler.env.CC))
      t.same(other.lua("vim.b.ts_highlight"), true)
      other.quit()
    end
  end)
end
