local t = require("support")

return function(test)
  test("calls and other lists that span lines fold", function()
    t.open_text("f(\n\t1,\n)\nshow 1,\n\t2\nx := (\n\t1,\n\t2,\n)\nfunc g(\n\ta int,\n)\nonStart => {\n\tstep\n}")
    for text, length in pairs({ ["f("] = 2, show = 1, ["x :="] = 3, ["func g"] = 2, onStart = 2 }) do
      t.has_fold(text, length)
    end
    t.same(vim.fn.foldlevel(t.go_to("step") + 1), 1, "a handler's call and block are one fold")
  end)

  test("the branches of an if share an outer fold", function()
    t.open_text("if a {\n\tone\n} else {\n\ttwo\n}\nthree")
    t.has_fold("} else", 2)
    vim.cmd("normal! zM")
    t.same(vim.fn.foldclosedend(1), 5)
  end)

  test("the fold of an unclosed block ends before the next function", function()
    t.open_text("func a() {\n\tfor {\n}\n\nfunc b() {\n\tstep\n\nfunc c() {\n\tstep\n}")
    t.has_fold("func a", 2)
    t.has_fold("func b", 1)
    t.has_fold("func c", 2)
  end)

  test("folds arrive in a file that takes more than one slice of time to parse", function()
    t.open_text(("step 1, 2\n"):rep(20000) .. "func last() {\n}")
    t.has_fold("func last", 1)
  end)
end
