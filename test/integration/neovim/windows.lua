-- How the plugin builds a parser on Windows. These tests run on Linux, where stand-ins follow the rules of Windows.

local t = require("support")
local compilation = require("xgo.compilation")
local compiler = require("xgo.compiler")

--- Refuses -fPIC as clang for Windows does. Like Microsoft's linker, it writes two more files.
local CLANG = [[#!/bin/sh
case "$*" in *-fPIC*) echo "unsupported option '-fPIC'" >&2; exit 1 ;; esac
while [ "$1" != -o ]; do shift; done
for extension in tmp lib exp; do echo clang >"${2%.tmp}.$extension"; done]]

local CL = [[#!/bin/sh
for argument; do
  case $argument in
    -*) echo "unknown option $argument"; exit 2 ;;
    /Fo*/) [ -d "${argument#/Fo}" ] && objects=yes ;;
    /Fe*) output=${argument#/Fe} ;;
  esac
done
[ "$objects" ] && for extension in tmp lib exp; do echo cl >"${output%.tmp}.$extension"; done]]

--- Builds `parser/a.so` in a folder, as on Windows, where an existing library counts as loaded.
local function build(folder, env)
  local is_windows, rename, path, cc = compiler.is_windows, vim.uv.fs_rename, vim.env.PATH, vim.env.CC
  compiler.is_windows = function()
    return true
  end
  rawset(vim.uv, "fs_rename", function(from, to)
    if vim.uv.fs_stat(to) then
      return nil, "EPERM: operation not permitted"
    end
    return rename(from, to)
  end)
  vim.env.PATH, vim.env.CC = env.PATH or path, env.CC

  local outcome
  compilation.start("src", folder .. "/parser/a.so", function(cause)
    outcome = cause or vim.fn.readfile(folder .. "/parser/a.so")[1]
  end)
  vim.wait(t.PATIENCE_MS, function()
    return outcome ~= nil
  end, 10)

  compiler.is_windows, vim.env.PATH, vim.env.CC = is_windows, path, cc
  rawset(vim.uv, "fs_rename", rename)
  return outcome
end

local function files_in(folder)
  return vim.tbl_map(vim.fs.basename, vim.fn.glob(folder .. "/**/*.*", false, true))
end

return function(test)
  test("CC may have spaces in its path, quotes and options, and clang gets no -fPIC", function()
    local clang = t.folder({ ["Program Files/clang"] = CLANG }) .. "/Program Files/clang"
    for _, cc in ipairs({ clang, ('"%s"'):format(clang), ('"%s" -g'):format(clang), ("env '%s'"):format(clang) }) do
      local folder = t.folder({})
      t.same(build(folder, { CC = cc }), "clang", cc)
      t.same(files_in(folder), { "a.so" })
    end
  end)

  test("cl is found, gets its own options, and its errors are shown", function()
    local folder = t.folder({})
    local programs = t.folder({ cl = CL, ["CL.EXE"] = CL })
    t.same(build(folder, { PATH = programs }), "cl")
    t.same(files_in(folder), { "a.so" })
    t.same(build(t.folder({}), { CC = programs .. "/CL.EXE" }), "cl")
    -- The whole path keeps Windows from starting a `cl` of the current folder.
    t.same(build(folder, { PATH = programs, CC = "cl -g" }), programs .. "/cl failed\nunknown option -g\n")
  end)

  test("a library that is loaded is moved away, and removed after its Neovim has ended", function()
    local env = { CC = t.folder({ clang = CLANG }) .. "/clang" }
    local folder = t.folder({ ["parser/a.so"] = "loaded" })
    t.same(build(folder, env), "clang")
    local old = vim.fn.glob(folder .. "/*.tmp")
    t.same(vim.fn.readfile(old), { "loaded" })

    local ended = vim.system({ "true" })
    ended:wait()
    assert(vim.uv.fs_rename(old, (old:gsub("%d+%.tmp$", ended.pid .. ".tmp"))))
    os.remove(folder .. "/parser/a.so")
    t.same(build(folder, env), "clang")
    t.same(files_in(folder), { "a.so" })
  end)
end
