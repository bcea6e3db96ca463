//! Names across the files of a folder, and renames.

use xgo_syntax::{
    Document, FileKind, Language,
    resolve::{File, Package},
};

/// Each file is its name, a space and its text. `|` marks the cursor in the first.
fn package(files: &[&str]) -> (Package, usize) {
    let file = |file: &&str| {
        let (name, text) = file.split_once(' ').unwrap();
        File::new(
            name,
            Document::new(Language::xgo(), FileKind::for_path(name.as_ref()), text.replace('|', "")).unwrap(),
        )
    };
    (Package::new(files.iter().map(file)), files[0].split_once(' ').unwrap().1.find('|').unwrap())
}

#[test]
fn a_name_is_found_by_the_compilers_rules() {
    for (files, expected) in [
        (&["a.xgo |f", "b.xgo func f() {}"][..], Some("b.xgo 5")),
        (&["a.xgo |area", "b.go package main\nfunc Area() {}"], Some("b.go 18")),
        (&["a.xgo |area", "b.xgo func Area() {}", "c.xgo func area() {}"], Some("c.xgo 5")),
        (&["a.go package main\nvar _ = |area", "b.xgo func Area() {}"], None),
        (&["a.go package main\nvar x = \"${|x}\""], None),
        (&["a.xgo |f", "b.go package other\nfunc f() {}", "_c.xgo func f() {}", "xgo_autogen.go func f() {}"], None),
        (&["a.xgo |f", "b.xgo func f() {}", "c.xgo func f() {}"], None),
        (&["a.xgo |os.exit 1", "b.xgo import \"os\""], None),
        (&["a.xgo echo |n", "b.xgo n := 1\nvar n int"], None),
        (&["a.xgo var r |My_Rect", "My-Rect.gox var w int"], Some("My-Rect.gox 0")),
        (&["a.xgo echo |w", "Rect.gox var w int"], None),
        (&["a.xgo echo |h", "Rect.gox var w int\nvar h int"], Some("Rect.gox 14")),
        (&["Rect.gox var w int\nfunc f(w int) { this.|w = w }"], Some("Rect.gox 4")),
        (&["Cat.spx |score++", "index.gmx var score int"], Some("index.gmx 4")),
        (&["Cat.spx const n = 1\necho |n", "main.spx var n int"], Some("main.spx 4")),
        (&["Cat.spx |reset", "main.spx func Reset() {}"], Some("main.spx 5")),
        (&["Cat.spx |show", "main.spx func show() {}"], None),
        (&["Cat.spx |speed++", "Dog.spx var speed int"], None),
        (&["main.spx var Cat |Cat", "Cat.spx "], Some("Cat.spx 0")),
        (&["a.go type T int\nfunc (l *L[T]) f(a |T) {}"], Some("a.go 22")),
    ] {
        let (package, cursor) = package(files);
        let found =
            package.definition(0, cursor).map(|it| format!("{} {}", package.files()[it.file].name(), it.range.start));
        assert_eq!(found.as_deref(), expected, "{files:?}");
    }
}

fn renamed(files: &[&str], new: &str) -> Result<String, String> {
    let (package, cursor) = package(files);
    let assets = [r#"{"size": 1, "val": "getVar:shown"}"#.into()];
    let edits = package.rename(0, cursor, new, &assets).map_err(|refusal| refusal.to_string())?;
    let text = |(index, file): (usize, &std::sync::Arc<File>)| {
        let mut document = file.document().clone();
        document.edit(edits.get(&index).map_or(&[], Vec::as_slice)).unwrap();
        document.text().to_owned()
    };
    Ok(Vec::from_iter(package.files().iter().enumerate().map(text)).join(" / "))
}

#[test]
fn a_rename_reaches_every_use() {
    for (files, new, expected) in [
        (&["a.xgo |n := 1\necho \"${n}\", $n, a.n, f(n = n)"][..], "分", "分 := 1\necho \"${分}\", $n, a.n, f(n = 分)"),
        (
            &["a.xgo func f(|x int) { echo P{x: x}, []P{{x: 1}} }", "b.xgo type P struct{ x int }"],
            "y",
            "func f(y int) { echo P{x: y}, []P{{x: 1}} } / type P struct{ x int }",
        ),
        (&["a.xgo |area\nArea()", "b.xgo func Area() {}"], "size", "size\nSize() / func Size() {}"),
        (
            &["Cat.spx |score++\nthis.score++", "main.spx var score int"],
            "points",
            "points++\nthis.points++ / var points int",
        ),
    ] {
        assert_eq!(renamed(files, new).unwrap(), expected, "{files:?}");
    }
}

#[test]
fn a_rename_that_is_not_certain_is_refused_with_its_reason() {
    for (files, new, reason) in [
        (&["a.xgo |a := 1"][..], "for", "is a keyword"),
        (&["a.xgo |a := 1"], "a b", "is not a name"),
        (&["a.xgo |a := 1\necho a"], "nil", "would hide"),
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
        (&["a.xgo type P struct{ |x int }"], "y", "needs types"),
        (&["a.xgo var r |Rect", "Rect.gox "], "Box", "rename the file"),
        (&["a.xgo type |B struct{}\ntype P struct{ B }\necho p.B"], "C", "after a dot"),
        (&["a.xgo |k := 1\nm := {k: 2}"], "key", "a key may"),
        (&["a.xgo var |n = 1\np := tpl`a = INT => { return n }`"], "m", "actions of tpl"),
        (&["Rect.gox var |w int", "a.xgo echo r.w"], "width", "after a dot may be this member, in a.xgo, line 1"),
        (&["Rect.gox var |w int", "a.xgo echo Rect{w: 1}"], "width", "a key may"),
        (&["Rect.gox func |String() string {}"], "Text", "interface"),
        (&["main.spx var |n int\nshowVar \"n\""], "m", "a string may"),
        (&["main.spx var |shown int"], "m", "assets"),
        (&["main.spx var |meow Sound"], "purr", "finds the asset"),
        (&["main.spx var |n int", "Cat.spx n++"], "heading", "be hidden"),
        (&["a.xgo const |n = 1", "run.gsh echo n"], "m", "framework of run.gsh"),
    ] {
        let refusal = renamed(files, new).expect_err(files[0]);
        assert!(refusal.contains(reason), "{files:?}: {refusal}");
    }
}

#[test]
fn a_description_is_the_declaration_or_the_exact_value() {
    for (file, code, comment) in [
        (
            "a.xgo x := 1 // no\n// Adds.\n# Twice.\nfunc add(a int) int {\n}\n|add",
            "func add(a int) int",
            "Adds.\nTwice.",
        ),
        ("a.xgo // All.\nvar (\n\tn int // count\n)\n|n++", "n int", "count"),
        ("a.xgo /* A point. */\ntype P struct {\n\tx int\n}\nvar p |P", "type P struct {\n\tx int\n}", "A point."),
        ("a.xgo // Not of a.\nfunc f(a int) { echo |a }", "a int", ""),
        ("a.xgo wait |1.5s", "1.5 s = 3/2 s", ""),
        ("a.xgo echo 0x_|FF", "255", ""),
        ("a.xgo echo |0x1p-4", "0.0625 = 1/16", ""),
        ("a.xgo echo |'é'", "'é' = 233 = U+00E9", ""),
    ] {
        let (package, cursor) = package(&[file]);
        let description = package.describe(0, cursor).unwrap();
        assert_eq!((description.code.as_str(), description.comment.as_str()), (code, comment));
    }
}

#[test]
fn completion_offers_what_is_in_scope() {
    let words = |files: &[&str]| {
        let (package, cursor) = package(files);
        Vec::from_iter(package.completions(0, cursor).into_iter().map(|it| format!("{} {}", it.word, it.kind)))
    };
    let others = ["main.spx var score int", "a.xgo const top = 1", "Dog.spx var fur int"];
    let found = words(
        &[&["Cat.spx func f(a int) {\n\tif b := 1; b > 0 {}\n\tc := 1\n\ts|\n\td := 1\n}"], &others[..]].concat(),
    );
    let own =
        ["c variable", "a variable", "f method", "Cat type", "Dog type", "Game type", "score field", "top constant"];
    assert_eq!(found[..8], own);
    assert!(["echo function", "int type", "for keyword"].iter().all(|word| found[8..].contains(&word.to_string())));
    assert_eq!(words(&["Cat.spx var n int\nthis.|"]), ["n field"]);
    assert!(words(&["a.xgo n := 1\necho \"${|}\""]).contains(&"n variable".into()));
    for text in ["a.xgo // n|", "a.xgo echo \"n|\"", "a.xgo pen.d|", "a.xgo echo 1|"] {
        assert_eq!(words(&[text]), [""; 0], "{text}");
    }
}
