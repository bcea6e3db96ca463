local t = require("support")

local function yanked(text, at, keys)
  t.open_text(text)
  t.go_to(at)
  vim.fn.setreg('"', "")
  t.type(keys)
  return vim.fn.getreg('"')
end

--- Each case is a text, a place in it, keys, and the text afterwards if it is to change.
local function check(cases)
  for _, case in ipairs(cases) do
    local text, at, keys, expected = unpack(case)
    t.same(t.edited(text, at, keys), expected or text, ("%s at %s in %q"):format(keys, at, text))
  end
end

local function captured(capture)
  local query, texts = vim.treesitter.query.get("xgo", "textobjects"), {}
  for id, node in query:iter_captures(vim.treesitter.get_parser():parse()[1]:root(), 0) do
    if query.captures[id] == capture then
      table.insert(texts, vim.treesitter.get_node_text(node, 0))
    end
  end
  return texts
end

local NEXT = "\n\nfunc b(p int) {\n\techo 1\n}"

return function(test)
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
    t.same(yanked(method, "xs", "yaa"), "xs, ")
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

  test("an object stays inside the one at the cursor", function()
    local struct = "\ntype B struct {\n\tx int\n}"
    check({
      { "func a() {\n\t// TODO\n}" .. NEXT, "TODO", "dif", "func a() {\n\t\n}" .. NEXT },
      { "func a() {\n\t// one\n\tstep\n\t// two\n}", "step", "cifx<Esc>", "func a() {\n\tx\n}" },
      { "func a() {}" .. NEXT, "a()", "dif" },
      { "func a()" .. NEXT, "a()", "cif" },
      { "func a() {\n\trun => {}\n}", "{}", "dif" },
      { "onStart {\n\tsay 1\n}" .. NEXT, "say", "cifx<Esc>", "onStart {\n\tx\n}" .. NEXT },
      { "type A int" .. struct, "A", "dic" },
      { "type A struct{}" .. struct, "A", "dic" },
      { "type (\n\tA int\n\tB struct{ x int }\n)", "A", "dic" },
      { "type A struct {\n\t// none\n}", "A", "cicx<Esc>", "type A struct {\n\tx\n}" },
      { "g(f(), 1)", ")", "dia" },
      { "f(a, /* note */ b)", "note", "daa" },
    })
  end)

  test("a handler is taken whole", function()
    for _, head in ipairs({ "onKey KeyA, => {", "onKey(KeyA, key => {", "onKey KeyA, func() {", "onKey KeyA {" }) do
      local handler = head .. "\n\tstep 1\n}" .. (head:find("^onKey%(") and ")" or "")
      for _, at in ipairs({ "onKey", "KeyA", "{", "step", "}" }) do
        t.same(yanked(handler .. NEXT, at, "yaf"), handler, at)
        t.same(yanked(handler .. NEXT, at, "yif"), "step 1", at)
      end
      t.open_text(handler)
      t.same(captured("function.outer"), { handler })
    end
    check({
      { "onStart => {\n\tforever => { step }\n}", "step", "cafx<Esc>", "onStart => {\n\tx\n}" },
      { "x := f(=> { step })", "step", "daf", "x := f()" },
      { "f => { step }, 2", "step", "cafx<Esc>", "f x, 2" },
    })
    t.open_text("x := f(=> { a })\nf => { b }, 2\nf c => c")
    t.same(captured("function.outer"), { "=> { a }", "=> { b }", "c => c" })
  end)

  test("c inserts between empty brackets", function()
    check({
      { "func a() {}", "a()", "cifdd<Esc>", "func a() {dd}" },
      { "onStart => {\n}", "onStart", "cifdd<Esc>", "onStart => {\n\tdd\n}" },
      { "func a() {\n\trun => {\n\n\t}\n}", "run", "cifdd<Esc>", "func a() {\n\trun => {\n\t\tdd\n\t}\n}" },
      { "type A struct{}", "A", "cicdd<Esc>", "type A struct{dd}" },
      { "g(f(), 1)", ")", "ciadd<Esc>", "g(f(dd), 1)" },
    })
  end)

  test("@parameter.inner is one name of a group, as `ia` is", function()
    t.open_text("func f[K, V any](a, b, c int, d T, e ...T) (T, error) { g x, y }")
    t.same(captured("parameter.inner"), { "K", "V", "a", "b", "c", "d T", "e ...T", "T", "error", "x", "y" })
  end)

  test("outside an object, the search ends with the line", function()
    check({
      { "f()\n\ng(1)", "f", "dia" },
      { "f()\n\ng(1)", "(", "daa" },
      { "step" .. NEXT, "step", "daf" },
      { "// note\ntype A int", "note", "dac" },
      { "onStart => {\n\tstep\n}", "step", "daa" },
      { "onStart => {\n\tsay 1\n}", "say", "cia2<Esc>", "onStart => {\n\tsay 2\n}" },
      { "onStart => {\n\tsay 1\n}", "onStart", "cifx<Esc>", "onStart => {\n\tx\n}" },
      { "x := f().g(1)", "x", "dia", "x := f().g()" },
      { "f(=> { step }, 1)", "step", "daa" },
    })
  end)

  test("daa leaves a well-formed list", function()
    check({
      { "f(a, b)", "a", "daa", "f(b)" },
      { "f(a, b)", "b", "daa", "f(a)" },
      { "f(a, b, c)", "b", "daa", "f(a, c)" },
      { "f(a, b, c)", "a", "daa.", "f(c)" },
      { "f(a)", "a", "daa", "f()" },
      { "f(日本, b)", "日", "daa", "f(b)" },
      { "f(a /* one */, b)", "a", "daa", "f(b)" },
      { "show a, b", "a", "daa", "show b" },
      { "show a,\n\tb", "a", "daa", "show b" },
      { "show a,\nb", "a", "daa", "show b" },
      { "show a,\n\tb", "b", "daa", "show a" },
      { "f(\n\ta,\n\tb,\n)", "a", "daa", "f(\n\tb,\n)" },
      { "f(\n\ta, // one\n\tb,\n)", "b", "daa", "f(\n\ta, // one\n)" },
      { "f(a, // one\n\tb)", "b", "daa", "f(a, // one\n\t)" },
      { "func f(a, b int) {}", "a", "daa", "func f(b int) {}" },
      { "func f(a, b int) {}", "b", "daa", "func f(a int) {}" },
      { "func f[K any, V any]() {}", "K", "daa", "func f[V any]() {}" },
      { "g (a, b) => a", "a", "daa", "g (b) => a" },
    })
    vim.o.selection = "exclusive"
    local result = t.edited("f(a, b)", "a", "daa")
    vim.o.selection = "inclusive"
    t.same(result, "f(b)")
  end)

  test("an unclosed object does not take the next one with it", function()
    check({
      { "func a() {\n\tstep" .. NEXT, "step", "cifx<Esc>", "func a() {\n\tx" .. NEXT },
      { "func a() {" .. NEXT, "a()", "dif" },
      { "func a() {\n\tfor {\n}" .. NEXT, "for", "cafx<Esc>", "x" .. NEXT },
      { "func a() {\n\tf(1,\n}" .. NEXT, "1", "daa", "func a() {\n\tf(\n}" .. NEXT },
      { "type A struct {\n\tx int" .. NEXT, "x", "cicy<Esc>", "type A struct {\n\ty" .. NEXT },
      { "func a() {\n\tx := `\n}" .. NEXT, "x", "dif" },
      { "func a() {\n\tx /*\n}" .. NEXT, "x", "daf" },
      { "onStart => {\n\tsay `\n}\nonClick => {\n\tsay `a`\n}", "say", "dif" },
      { "func a() {\n\tf(`\n}" .. NEXT, "`", "dia" },
      { "show `a" .. NEXT, "`", "dia" },
    })
  end)

  test("an object costs about the same in a long file as in a short one", function()
    local function work(functions)
      t.open_text(("func f(a int) {\n\tg(a, 1)\n}\n\n"):rep(functions))
      local root = vim.treesitter.get_parser():parse()[1]:root()
      local find, row = require("xgo.objects").find, functions * 2 + 1
      return t.work(function()
        t.same(find(root, "function.inner", row, 3), { row, 1, row, 8 })
        t.same(vim.list_slice(find(root, "parameter.outer", row, 3)), { row, 3, row, 6 })
      end)
    end
    local short, long = work(24), work(2400)
    assert(long <= 2 * short, ("%d for 100 times the text of %d"):format(long, short))
  end)

  test("@assignment covers var and const", function()
    t.open_text("var a = 1\nconst b = 2\nvar (\n\tc int = 3\n\td int\n)\nconst (\n\te = 4\n)\nf := 5")
    t.same(captured("assignment.outer"), { "var a = 1", "const b = 2", "c int = 3", "e = 4", "f := 5" })
    t.same(captured("assignment.lhs"), { "a", "b", "c", "e", "f" })
    t.same(captured("assignment.rhs"), { "1", "2", "3", "4", "5" })
  end)
end
