-- The queries for other plugins, read as those plugins read them.

local t = require("support")

--- Gives each match as its nodes by capture name, and its metadata with that of each capture under the same name.
local function each_match(kind, visit)
  local query = assert(vim.treesitter.query.get("xgo", kind))
  for _, match, metadata in query:iter_matches(vim.treesitter.get_parser():parse()[1]:root(), 0) do
    local nodes = {}
    for id, captured in pairs(match) do
      nodes[query.captures[id]], metadata[query.captures[id]] = captured, metadata[id]
    end
    visit(nodes, metadata)
  end
end

local function outline(text)
  t.open_text(text)
  local symbols, seen = {}, {}
  each_match("aerial", function(nodes, metadata)
    if not seen[nodes.symbol[1]:id()] then
      seen[nodes.symbol[1]:id()] = true
      local name = vim.treesitter.get_node_text(nodes.name[1], 0, { metadata = metadata.name })
      table.insert(symbols, metadata.kind .. " " .. name)
    end
  end)
  return symbols
end

return function(test)
  test("aerial lists declarations with their kinds", function()
    local text = "type S struct{}\ntype I interface{ m() }\ntype E const (A)\ntype N int\nfunc f() {}\nfunc (S) g() {}"
    t.same(outline(text), { "Struct S", "Interface I", "Method m", "Enum E", "Class N", "Function f", "Method g" })
  end)

  test("aerial tells handlers apart", function()
    local handlers = {
      ["onStart => {\n\tforever => {\n\t}\n}"] = "onStart",
      ["onKey KeyA, => {\n}"] = "onKey KeyA",
      ["onKey [KeyA,\n\tKeyB], key => {\n}"] = "onKey [KeyA, KeyB]",
      ['onMsg("a => {", func() {\n})'] = 'onMsg "a => {"',
      ['this.get "/p", 2, ctx => {\n}'] = 'this.get "/p", 2',
      ["onClick {\n\tsay 1\n}"] = "onClick",
    }
    for text, name in pairs(handlers) do
      t.same(outline(text .. "\nsay 1\neach x => x"), { "Function " .. name })
    end
  end)

  test("nvim-treesitter-context gets the head of each construct", function()
    t.open_text("func f(\n\ta int,\n) {\n\tswitch a {\n\tcase 1:\n\t\tstep\n\t}\n}\nonKey KeyA, => {\n\tfor {\n\t}\n}")
    local heads = {}
    each_match("context", function(nodes)
      heads[nodes.context[1]:start() + 1] = (nodes["context.final"] or nodes.context)[1]:start() + 1
    end)
    t.same(heads, { [1] = 3, [4] = 4, [5] = 5, [9] = 9, [10] = 10 })
  end)

  test("rainbow-delimiters gets every bracket of the tour once, in a pair", function()
    t.open("examples/tour.xgo")
    local found = {}
    each_match("rainbow-delimiters", function(nodes)
      t.same({ #nodes.container, #nodes.delimiter }, { 1, 2 })
      for _, bracket in ipairs(nodes.delimiter) do
        found[bracket:id()] = (found[bracket:id()] or 0) + 1
      end
    end)
    local brackets = vim.treesitter.query.parse("xgo", '["(" ")" "[" "]" "{" "}" "${"] @bracket')
    for _, bracket in brackets:iter_captures(vim.treesitter.get_parser():parse()[1]:root(), 0) do
      t.same(found[bracket:id()], 1, "line " .. bracket:start() + 1)
    end
    assert(vim.tbl_count(found) > 50)
  end)
end
