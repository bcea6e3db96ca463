local here = vim.fs.dirname(debug.getinfo(1, "S").source:sub(2))
package.path = here .. "/?.lua;" .. package.path

-- The first of them builds the parsers for the rest.
local TOPICS = {
  "building", "windows", "setup", "installing", "colours", "folds", "indents", "textobjects", "outline", "comments",
  "tools", "servers", "plugins",
}

-- servers.lua starts the servers in other Neovims. Here they would only compete with the tests.
vim.lsp.enable({ "xgo-syntax", "xgols" }, false)

local count, failures = 0, 0
for _, topic in ipairs(#arg > 0 and arg or TOPICS) do
  require(topic)(function(name, test)
    count = count + 1
    vim.v.errmsg = ""
    local passed, cause = xpcall(function()
      test()
      assert(vim.v.errmsg == "", vim.v.errmsg)
    end, debug.traceback)
    io.stdout:write(passed and "ok   " or "FAIL ", topic, ": ", name, "\n", passed and "" or cause .. "\n")
    failures = failures + (passed and 0 or 1)
    vim.cmd("silent! %bwipeout!")
  end)
end
io.stdout:write(("neovim: %d of %d passed\n"):format(count - failures, count))
os.exit(failures == 0 and 0 or 1)
