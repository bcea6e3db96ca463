local t = require("support")

local SPRITE = [[
var score int

type T struct {
	a int
}

func f() {
	run => {
	}
}
say 1
onKey KeyA, => {
	step 1
}
say 2]]

return function(test)
  test("]] and its kin move between functions, types and handlers", function()
    t.open_text(SPRITE)
    for keys, line in pairs({
      ["gg]]"] = 3, ["gg]]]]"] = 7, ["gg3]]"] = 12, ["gg9]]"] = 12, ["G]]"] = 15, ["gg2]]``"] = 1,
      ["G[["] = 12, ["G2[["] = 7, ["gg2]["] = 10, ["G[]"] = 14, ["ggV2]]<Esc>"] = 7,
    }) do
      t.type(keys)
      t.same(vim.fn.line("."), line, keys)
    end
    t.same(t.edited("func a() {\n}\nonStart => {\n}", "func", "d]]"), "onStart => {\n}")
  end)

  test("gO lists them without a language server", function()
    t.open_text(SPRITE)
    t.type("gO")
    t.same(vim.bo.buftype, "quickfix")
    t.same(vim.tbl_map(function(item)
      return item.lnum .. " " .. item.text
    end, vim.fn.getloclist(0)), { "3 [Struct] T", "7 [Function] f", "12 [Function] onKey KeyA" })
    t.type("G<CR>")
    t.same(vim.fn.getline("."), "onKey KeyA, => {")
    vim.cmd.lclose()
  end)
end
