-- The ways to install the whole repository as a plugin.

local t = require("support")

local function git(folder, ...)
  local options = { "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false" }
  local result = vim.system(vim.list_extend({ "git", "-C", folder, unpack(options) }, { ... })):wait()
  assert(result.code == 0, result.stderr)
  return result.stdout
end

--- A repository with the files of the working tree that Neovim could read.
local function repository()
  local folder = t.folder({}) .. "/tree-sitter-xgo"
  for path in git(".", "ls-files", "--cached", "--others", "--exclude-standard"):gmatch("[^\n]+") do
    if not path:find("^test/") and vim.uv.fs_stat(path) then
      vim.fn.mkdir(vim.fs.dirname(folder .. "/" .. path), "p")
      assert(vim.uv.fs_copyfile(path, folder .. "/" .. path))
    end
  end
  git(folder, "init")
  git(folder, "add", ".")
  git(folder, "commit", "-m", ".")
  return folder
end

--- An environment with a new home, in which a stand-in for the compiler copies the parsers that are already built.
local function home(init)
  t.open_text("")
  local folder = t.folder({
    ["config/nvim/init.lua"] = init,
    ["config/nvim/after/ftplugin/xgo.lua"] = "vim.bo.shiftwidth = 3",
    cc = '#!/bin/sh\nwhile [ "$1" != -o ]; do shift; done\nname=${2##*/}\ncp "$BUILT/${name%-*}.so" "$2"',
  })
  local built = vim.fn.stdpath("data") .. "/tree-sitter-xgo/parser"
  return { XDG_CONFIG_HOME = folder .. "/config", XDG_DATA_HOME = folder, CC = folder .. "/cc", BUILT = built }
end

local function check(env, clone)
  local other = t.plain_neovim(env, "examples/Rect.gox")
  other.await("vim.b.ts_highlight", true)
  local queries = other.lua("vim.treesitter.query.get_files('xgo', 'highlights')")
  t.same(queries, { clone .. "/editors/neovim/queries/xgo/highlights.scm" })
  t.same(other.lua("{ vim.bo.indentexpr ~= '', vim.bo.shiftwidth, vim.fn.exists(':XGoBuild') }"), { true, 3, 2 })
  other.run("help xgo")
  t.same(other.lua("vim.fn.expand('%:t')"), "xgo.txt")
  t.same(other.lua("vim.v.errmsg"), "")
  other.quit()
  t.same(git(clone, "status", "--porcelain"), "")
end

-- lazy.nvim is in no package registry. For `ft = "xgo"`, it takes these steps.
local BY_FILE_TYPE = [[
local clone = %q
vim.go.loadplugins = false
vim.cmd.source(clone .. "/ftdetect/xgo.lua")
vim.api.nvim_create_autocmd("FileType", { pattern = "xgo", once = true, callback = function()
  vim.opt.runtimepath:append(clone)
  vim.cmd.source(clone .. "/plugin/xgo.lua")
  vim.api.nvim_exec_autocmds("FileType", { buffer = 0 })
end })]]

return function(test)
  local source = repository()

  for kind, init in pairs({ start = "", opt = "vim.cmd.packadd('tree-sitter-xgo')" }) do
    test("a clone works under pack/*/" .. kind, function()
      local env = home(init)
      local clone = ("%s/nvim/site/pack/mine/%s/tree-sitter-xgo"):format(env.XDG_DATA_HOME, kind)
      git(".", "clone", source, clone)
      check(env, clone)
    end)
  end

  test("a clone works when it is loaded by file type", function()
    check(home(BY_FILE_TYPE:format(source)), source)
  end)

  -- Neovim 0.11 has no vim.pack.
  if vim.fn.has("nvim-0.12") == 1 then
    test("vim.pack.add installs it by its URL", function()
      local env = home(("vim.pack.add({ %q }, { confirm = false })"):format("file://" .. source))
      check(env, env.XDG_DATA_HOME .. "/nvim/site/pack/core/opt/tree-sitter-xgo")
    end)
  end

  test("the committed help tags are up to date", function()
    local folder = t.folder({})
    vim.fn.writefile(vim.fn.readfile("editors/neovim/doc/xgo.txt"), folder .. "/xgo.txt")
    vim.cmd.helptags(folder)
    t.same(vim.fn.readfile("editors/neovim/doc/tags"), vim.fn.readfile(folder .. "/tags"))
  end)
end
