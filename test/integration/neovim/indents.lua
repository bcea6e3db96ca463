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

local function typed(text)
  t.open_text("")
  t.type("i" .. text:gsub("\t", ""):gsub("<", "<lt>"):gsub("\n", "<CR>") .. "<Esc>")
  return t.text()
end

return function(test)
  test("lines are indented as they are typed", function()
    t.same(typed(PROGRAM), PROGRAM)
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

  test("lists that run over several lines are indented as they are typed", function()
    for _, text in ipairs({
      "switch n {\ncase 1,\n\t2:\n\techo n\n}",
      "func f() {\n\tswitch n.(type) {\n\tcase A,\n\t\tB,\n\t\tC:\n\t\techo n\n\tcase D,\n\t\tE:\n\t}\n}",
      "select {\ncase <-a:\n\tcases = 1\ndefault:\n\tdefaults = 2\n}",
      "if ok {\n\tshow a,\n\t\tb,\n\t\tc\n\tx, y := 1,\n\t\t2\n\tstep\n}",
    }) do
      t.same(typed(text), text)
    end
  end)

  test("a comment that is level with the next case moves with it", function()
    local text = "if ok {\n\tswitch n {\n\t// one\n\t# uno\n\tcase 1:\n\t\tstep\n\t// rest\n\tdefault:\n\t}\n}"
    t.same(t.edited(text:gsub("\t", ""), "if", "gg=G"), text)
    local in_body = "switch n {\ncase 1:\n\t// nothing\ncase 2:\n}"
    t.same(t.edited(in_body, "switch", "gg=G"), in_body)
  end)

  test("a new line in a string does not get the indent of the code", function()
    for _, opener in ipairs({ "`", "`a", "json`{", "`${a}" }) do
      local start = "if ok {\n\tx := " .. opener
      t.same(t.edited(start .. "\n}", "x :=", "A<CR>b<CR>c<Esc>"), start .. "\nb\nc\n}")
      t.same(t.edited(start .. "\n`\n}", "x :=", "ob<Esc>"), start .. "\nb\n`\n}")
    end
    t.same(t.edited("if ok {\n\tx := `ab`\n}", "b`", "i<CR><Esc>"), "if ok {\n\tx := `a\nb`\n}")
    t.same(t.edited("x := `\n  a\n`", "a", "A:<CR>b<Esc>"), "x := `\n  a:\n  b\n`")
  end)

  test("Enter after an unclosed bracket goes one level in, and its closer comes back", function()
    for opener, closer in pairs({ ["for {"] = "}", ["f("] = ")", ["x := ["] = "]", ["run => {"] = "}" }) do
      local start, rest = "func a() {\n\t" .. opener, "\n}\n\nfunc b() {\n}"
      local keys = "A<CR>y,<CR>" .. closer .. "<CR>z<Esc>"
      local item = closer == "}" and "y" or "y,"
      local expected = ("%s\n\t\t%s\n\t%s\n\tz%s"):format(start, item, closer, rest)
      t.same(t.edited(start .. rest, opener, (keys:gsub("y,", item))), expected)
    end
  end)

  test("an unclosed bracket does not move the items below it", function()
    for _, text in ipairs({
      "func a() {\n\tfor {\n}\n\nfunc b() {\n\tstep\n}",
      "func a() {\n\tstep\nfunc (t T) b() {\n\tstep\n}",
      "onStart => {\n\tif ok {\n\t\tstep\n}\nonClick => {\n\tstep\n}",
      "onStart => {\n\tstep\n\n// Clicks\nonClick => {\n\tstep\n}",
    }) do
      t.same(t.edited(text, "{", "gg=G"), text)
    end
    t.same(t.edited("func a() {\n\tfor {\n}", "}", "ostep<Esc>"), "func a() {\n\tfor {\n}\nstep")
  end)

  test("Enter costs about the same in a long list as in a short one", function()
    for _, case in ipairs({
      { "x := {", '\t"a": 1,', "}", '\t"b": 1,\n\t"c": 2,' },
      { "x := []T{", "\t{1, 2},", "}", "\t{\n\t\t2," },
      { "f(", "\ta,", ")", "\tb c,\n\td," },
      { "x := [", "\t1,", "", "\t2,\n\t3," },
      { "show 1,", "\t2,", "\t3", "\t4,\n\t5," },
      { "switch n {\ncase 1:", "\tstep", "}", "case 2:\n\tshow 1,\n\t\t2" },
    }) do
      local head, item, tail, lines = unpack(case)
      local function work(length)
        local above = head .. ("\n" .. item):rep(length)
        t.open_text(above .. "\n" .. item .. "\n" .. tail)
        vim.fn.cursor(vim.fn.line("$") - 2, 1)
        local indent, total = require("xgo.indent"), 0
        local width = indent.width
        indent.width = function(line)
          vim.treesitter.get_parser():parse()
          local result
          total = total + t.work(function()
            result = width(line)
          end)
          return result
        end
        t.type("o" .. lines:gsub("\t", ""):gsub("\n", "<CR>") .. "<Esc>")
        indent.width = width
        t.same(t.text():sub(#above + 2, #above + 1 + #lines), lines, head)
        return total
      end
      local short, long = work(100), work(10000)
      assert(long <= 2 * short, ("%s: %d for 100 times the list of %d"):format(head, long, short))
    end
  end)

  test("the indenter stays in charge when nvim-treesitter sets its own, unless the user says no", function()
    for _, theirs in ipairs({ "nvim_treesitter#indent()", "v:lua.require'nvim-treesitter'.indentexpr()" }) do
      local hook = vim.api.nvim_create_autocmd("FileType", { command = ("let &l:indentexpr = %q"):format(theirs) })
      local result = t.edited("if ok {\nstep\n}", "if", "gg=G")
      vim.g.xgo_keep_indentexpr = false
      t.open_text("step")
      vim.g.xgo_keep_indentexpr = nil
      vim.api.nvim_del_autocmd(hook)
      t.same({ result, vim.bo.indentexpr }, { "if ok {\n\tstep\n}", theirs })
    end
  end)
end
