local t = require("support")

local PROGRAM = [[
onMsg "go", => {
	switch kind {
	case 1, 2:
		echo "}", '(' // {
	default:
		total := price +
			tax
		show total,
			unit
	}
	if ready &&
		willing {
		list := [
			{"a": 1},
			{"b": 2},
		]
	} else {
		query.
			where(row => {
				return row.ok
			}).
			limit(3)
		count++
	}
}
echo "done"]]

local function yanked(text, at, keys)
  t.open_text(text)
  t.go_to(at)
  vim.fn.setreg('"', "")
  t.type(keys)
  return vim.fn.getreg('"')
end

return function(test)
  test("lines are indented as they are typed", function()
    t.open_text("")
    t.type("i" .. PROGRAM:gsub("\t", ""):gsub("\n", "<CR>") .. "<Esc>")
    t.same(t.text(), PROGRAM)
  end)

  test("= restores the indents of a program and of the examples", function()
    local labelled = "for {\nagain:\n\tstep\n\tgoto again\n}"
    local class, script = vim.fn.readblob("examples/Rect.gox"), vim.fn.readblob("examples/backup.gsh")
    for _, text in ipairs({ PROGRAM, labelled, class, script }) do
      t.open_text((text:gsub("\n\t+", "\n")))
      t.type("gg=G")
      t.same(t.text(), text)
    end
  end)

  test("= leaves the inside of strings and comments alone", function()
    local text = "if ok {\n\techo `a {\n   b`, json`{\n \"c\": 1}`\n\t/* d (\n      e */\n\tstep\n}"
    t.open_text(text)
    t.type("gg=G")
    t.same(t.text(), text)
  end)

  test("text objects", function()
    local method = "func (p P) f(a int, b string) {\n\teach xs, x => x + 1\n\tstop\n}"
    local struct = "type T struct {\n\ta int\n\tb int\n\tc int\n}"
    t.same(yanked(method, "stop", "yaf"), method)
    t.same(yanked(method, "stop", "yif"), "each xs, x => x + 1\n\tstop")
    t.same(yanked(method, "func", "vify"), "each xs, x => x + 1\n\tstop")
    t.same(yanked(method, "+ 1", "yaf"), "x => x + 1")
    t.same(yanked(method, "+ 1", "yif"), "x + 1")
    t.same(yanked(method, "string", "yia"), "b string")
    t.same(yanked(method, "string", "yaa"), ", b string")
    t.same(yanked(method, "xs", "yaa"), "xs,")
    t.same(yanked("echo a, 日本", "日", "yia"), "日本")
    t.same(yanked(struct, "b int", "yac"), struct)
    t.same(yanked(struct, "b int", "yic"), "a int\n\tb int\n\tc int")
    t.same(yanked("type T struct{ a int }", "a int", "yic"), "a int")
  end)

  test("a text object that is not there changes nothing", function()
    t.open_text("echo 1")
    t.type("daf")
    t.same(t.text(), "echo 1")
  end)

  test("the user's own mappings stay", function()
    vim.keymap.set("o", "af", "iw")
    t.same(yanked("func name() {}", "name", "yaf"), "name")
    vim.keymap.del("o", "af")
  end)
end
