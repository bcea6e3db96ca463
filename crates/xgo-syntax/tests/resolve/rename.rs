//! Each rule of renames, with a rename that it allows or refuses.

use crate::machine::{package, renamed};

#[test]
fn a_rename_reaches_every_use() {
    for (files, new, expected) in [
        (&["a.xgo |n := 1\necho \"${n}\", $n, a.n, f(n = n)"][..], "分", "分 := 1\necho \"${分}\", $n, a.n, f(n = 分)"),
        (
            &["a.xgo func f(|x int) { echo P{x: x}, []P{{x: 1}} }", "b.xgo type P struct{ x int }"],
            "y",
            "func f(y int) { echo P{x: y}, []P{{x: 1}} } / type P struct{ x int }",
        ),
        (&["a.xgo |k := 1\nm := {k: 2}"], "key", "key := 1\nm := {key: 2}"),
        (&["Rect.gox var |w int", "a.xgo echo Rect{w: 1}.w"], "width", "var width int / echo Rect{width: 1}.width"),
        (&["a.xgo |area\nArea()", "b.xgo func Area() {}"], "size", "size\nSize() / func Size() {}"),
        (
            &["Cat.spx |score++\nthis.score++", "main.spx var score int"],
            "points",
            "points++\nthis.points++ / var points int",
        ),
    ] {
        assert_eq!(renamed(package(files), new).unwrap(), expected, "{files:?}");
    }
}

#[test]
fn a_rename_that_is_not_certain_is_refused_with_its_reason() {
    let mut wrong = Vec::new();
    for (files, new, reason) in [
        (&["a.xgo |a := 1"][..], "for", "is a keyword"),
        (&["a.xgo |a := 1"], "a b", "is not a name"),
        (&["a.xgo |a := 1\necho a"], "nil", "may need the name"),
        (&["a.xgo |a := 1\necho a"], "echo", "would hide another name, or be hidden by one, in a.xgo, line 2"),
        (&["a.xgo func f(|a int) {\n\tfor b in 1:3 { echo a }\n}"], "b", "be hidden"),
        (&["a.xgo func f(|a, b int) {}"], "b", "already defined"),
        (&["a.xgo func |f() {}", "b.xgo var g int"], "g", "already defined"),
        (&["a.xgo func |f() {}", "b.xgo import \"os\""], "os", "already defined"),
        (&["a.xgo func |f() {}", "b.xgo g(f, 1 2"], "h", "b.xgo has a syntax error"),
        (&["a.xgo func |F() {}\nf"], "g", "called in lower case"),
        (&["a.xgo package lib\nfunc |F() {}"], "G", "other packages"),
        (&["a.xgo func |main() {}"], "start", "special meaning"),
        (&["a.xgo func |Add__0() {}"], "Sum", "special meaning"),
        (&["a.xgo import \"os\"\n|os.exit 1"], "sys", "imported package"),
        (&["a.xgo var r |Rect", "Rect.gox "], "Box", "rename the file"),
        (&["a.xgo type |B struct{}\ntype P struct{ B }\necho p.B"], "C", "a type is not known"),
        (&["a.xgo |k := 1\nm := other.Map{k: 2}"], "key", "a type is not known"),
        (&["a.xgo var |n = 1\np := tpl`a = INT => { return n }`"], "m", "actions of tpl"),
        (&["Rect.gox var |w int", "a.xgo echo r.w"], "width", "a type is not known in a.xgo, line 1"),
        (&["Rect.gox func |String() string {}"], "Text", "interface"),
        (&["main.spx var |n int\nshowVar \"n\""], "m", "a string may"),
        (&["main.spx var |shown int"], "m", "assets"),
        (&["main.spx var |meow Sound"], "purr", "finds the asset"),
        (&["main.spx var |n int", "Cat.spx n++"], "heading", "be hidden"),
        (&["main.spx var |Cat Cat", "Cat.spx "], "Pet", "finds the asset"),
        (&["main.spx func |Shown() int { return 1 }"], "Seen", "assets"),
        (&["main.spx func |OnLoaded() {}"], "Start", "the framework calls"),
        (&["Cat.spx func |Die() {}"], "End", "the framework calls"),
        (&["a_test.xgo func |TestOne() {}"], "checkOne", "run as a test"),
        (&["a_test.xgo func |checkOne() {}"], "TestOne", "run as a test"),
        (&["a.xgo type |G int\nfunc XGot_G_Run(g G) {}"], "H", "in the name `XGot_G_Run`"),
        (&["a.go package main\n//export f\nfunc |f() {}"], "g", "a comment for the compiler"),
        (&["a.xgo for |s in [1] { echo s }"], "fmt", "may need the name"),
        (&["a.xgo func |f() {}", "b_test.gox "], "Test_b", "may need the name"),
        (&["a.xgo type I interface{ |Unwrap() error }"], "Inner", "interface"),
        (&["a.xgo type point int\n|p := 1"], "point", "would hide"),
        (&["a.xgo type A const (|None = iota)\ntype B const (None = iota)"], "Empty", "more than once"),
        (&["a.xgo type A const (|Red = iota)"], "Iota", "may need the name"),
        (&["a.xgo const (\n\ta = iota\n\t|b\n)"], "Iota", "may need the name"),
        (&["a.xgo type P struct{ size int }\nfunc (p P) |Size() {}"], "size", "already has a member `size`"),
        (&["a.xgo type P struct{ s int }\nfunc (p P) |Area() int { return p.s }"], "S", "would hide"),
        (&["a.xgo type P struct{ n int }\nfunc (p *P) |add(d int) {}\necho P{}.n"], "N", "would hide"),
        (&["a.xgo type B int\ntype P struct{ B }\necho P{}.|B"], "C", "rename the type"),
        (&["a.xgo type B struct{ |x int }\ntype P struct{ B; y int }"], "y", "`P` already has a member `y`"),
        (&["a.xgo import \"os\"\ntype P struct{ os.File; |x int }"], "X", "members that are not known"),
        (&["a.xgo type A struct{ |x int }\ntype B struct{ x int }\necho B(A{})"], "y", "same fields"),
        (&["a.xgo type A struct{ |x int }\nvar a A = struct{ x int }{1}"], "y", "same fields"),
        (&["a.xgo import \"encoding/json\"\ntype A struct{ |X int }"], "Y", "`encoding/json` may find `X`"),
        (&["a.xgo type A struct{ |x int }\nprintf \"%+v\", A{}"], "y", "may print"),
        (&["a.xgo type |A int\nprintf \"%-8T\", A(1)"], "B", "may print"),
        (&["a.xgo type |A int\necho type(A(1))"], "B", "may print"),
        (&["S.gox func |Len() int {}\nfunc Less(i, j int) bool {}\nfunc Swap(i, j int) {}"], "Size", "interface"),
        (&["S.gox func |text() string {}"], "String", "interface"),
        (&["S.gox func |size() int {}", "a.xgo type I interface{ area() int }"], "area", "interface"),
        (&["a.xgo type I interface{ |area() int }", "S.gox func size() int {}"], "size", "interface"),
        (&["a.xgo import \"strings\"\ntype I interface{ |Cap() int }"], "Room", "interface"),
        (&["a.xgo type I interface{ |Sign() int }\nvar i I = 1r"], "Plus", "interface"),
        (&["B.gox func XGo_Enum() *B {}\nfunc |Next() (int, bool) {}"], "Step", "special meaning"),
        (
            &["a.xgo type |P interface{ Max(n int) P }\nc := &C{}\nc.run max = 1", "C.gox func run(p P) {}"],
            "Q",
            "keyword",
        ),
        (&["a.xgo const |n = 1", "run.gsh echo n"], "m", "framework of run.gsh"),
    ] {
        let result = renamed(package(files), new);
        if !result.as_ref().is_err_and(|refusal| refusal.contains(reason)) {
            wrong.push(format!("{files:?}: {result:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn fields_and_methods_are_renamed_with_all_that_must_keep_their_name() {
    for (files, new, expected) in [
        (
            &["a.xgo type |B struct{}\ntype P struct{ *B }\necho P{B: nil}.B"][..],
            "C",
            "type C struct{}\ntype P struct{ *C }\necho P{C: nil}.C",
        ),
        (
            &["a.xgo type O struct{ |Loop bool }\nfunc f(o O) {}\nf loop = true"],
            "Again",
            "type O struct{ Again bool }\nfunc f(o O) {}\nf again = true",
        ),
        (
            &["a.xgo type I interface{ |f(); g() }", "A.gox func f() {}\nfunc g() {}", "B.gox func f() {}"],
            "h",
            "type I interface{ h(); g() } / func h() {}\nfunc g() {} / func f() {}",
        ),
        (
            &["B.gox func |f() {}", "a.xgo type I interface{ f(); g() }"],
            "h",
            "func h() {} / type I interface{ f(); g() }",
        ),
        (
            &["A.gox func |Area() int {}", "a.xgo type I interface{ Area() int }\necho I(&A{}).area"],
            "Size",
            "func Size() int {} / type I interface{ Size() int }\necho I(&A{}).size",
        ),
        (&["Stack.gox func |Push(n int) {}"], "Add", "func Add(n int) {}"),
        (&["Cat.spx func |Jump() {}\njump"], "Leap", "func Leap() {}\nleap"),
        (&["Cat.spx func |jump() {}\nplay \"jump\""], "leap", "func leap() {}\nplay \"jump\""),
        (&["Cat.spx |Lives--", "main.spx var Lives int"], "Tries", "Tries-- / var Tries int"),
    ] {
        assert_eq!(renamed(package(files), new).as_deref(), Ok(expected), "{files:?}");
    }
}

#[test]
fn a_local_name_is_renamed_beside_an_error_but_not_in_one() {
    let rename = |file| renamed(package(&[file]), "m");
    assert_eq!(rename("a.xgo func f(|n int) { echo n }\n\nif n").unwrap(), "func f(m int) { echo m }\n\nif n");
    for file in ["a.xgo func f(|n int) { echo n + }", "a.xgo func f(|n int) {\n}\necho n\n}"] {
        assert!(rename(file).unwrap_err().contains("syntax error"), "{file}");
    }
}

#[test]
fn a_rename_stays_in_its_script() {
    let files = ["a.xgo func |f() {}\nf", "b.xgo func f() {}\nfunc g() {}\nf"];
    assert_eq!(renamed(package(&files), "g").unwrap(), "func g() {}\ng / func f() {}\nfunc g() {}\nf");
}
