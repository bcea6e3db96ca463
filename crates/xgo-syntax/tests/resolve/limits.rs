//! Damaged and extreme projects, and the work that an edit costs.

use std::{
    ffi::OsString,
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
};

use xgo_syntax::{
    Document, FileKind, Language,
    resolve::{Entry, File, Library, MemorySystem, Package, Stamp, System},
};

use crate::machine::{FOLDER, definitions, package, package_with_go, renamed, with_go, words};

struct CountedReads {
    system: MemorySystem,
    go_files: AtomicUsize,
}

impl System for CountedReads {
    fn read(&self, file: &Path) -> Option<Vec<u8>> {
        self.go_files.fetch_add(usize::from(file.extension().is_some_and(|it| it == "go")), Relaxed);
        self.system.read(file)
    }

    fn list(&self, folder: &Path) -> Vec<Entry> {
        self.system.list(folder)
    }

    fn stamp(&self, file: &Path) -> Option<Stamp> {
        self.system.stamp(file)
    }

    fn variable(&self, name: &str) -> Option<OsString> {
        self.system.variable(name)
    }

    fn real_path(&self, path: &Path) -> Option<PathBuf> {
        self.system.real_path(path)
    }
}

#[test]
fn an_edit_does_not_read_imports_again() {
    let system = with_go()
        .with_file("/work/app/go.mod", "module app\n")
        .with_file("/work/app/shop/shop.go", "package shop\nfunc Name() string\n");
    let system = Arc::new(CountedReads { system, go_files: AtomicUsize::new(0) });
    let library = Library::new(system.clone());
    let mut reads = Vec::new();
    for line_count in 0..3 {
        let text = "\n".repeat(line_count) + "import (\"strings\"; \"app/shop\")\necho strings.toUpper(shop.name).len";
        let (end, document) = (text.len(), Document::new(Language::xgo(), FileKind::Plain, text).unwrap());
        let package = Package::in_folder([File::new("a.xgo", document)], Path::new(FOLDER), &library);
        assert_eq!(package.describe(0, end).unwrap().code, "func len() int");
        assert!(package.completions(0, end).iter().any(|item| item.word == "toUpper"));
        reads.push(system.go_files.swap(0, Relaxed));
    }
    assert!(matches!(reads[..], [(3..), 0, 0]), "{reads:?}");
}

#[test]
fn a_damaged_go_mod_leaves_the_own_names_and_gos_library() {
    for go_mod in
        ["go.mod ", "go.mod module \"app\nrequire (\n\u{0}", "go.mod module app\nreplace app => ./\nrequire app v1"]
    {
        let files = ["a.xgo import \"strings\"\necho strings.split(name, \"\").|len", "b.xgo var name string", go_mod];
        let (package, cursor) = package_with_go(&files);
        assert_eq!(package.describe(0, cursor).unwrap().code, "func len() int", "{go_mod}");
    }
}

#[test]
fn circles_end() {
    let one = "one/a.go package one\nimport \"app/two\"\ntype A struct{ *two.B }\nvar V = two.V";
    let two = "two/b.go package two\nimport \"app/one\"\ntype B struct{ *one.A; Size int }\nvar V = one.V";
    let with_circle = |code: &str| package_with_go(&[code, "go.mod module app", one, two]);
    assert_eq!(words(with_circle("a.xgo import \"app/one\"\none.A{}.|")), ["B", "A", "Size"]);
    assert_eq!(words(with_circle("a.xgo import \"app/one\"\none.V.|")), [""; 0]);
    for code in
        ["type A B\ntype B A\nA{}.|", "type A = []A\nvar a = b\nvar b = a\na.|", "type I interface{ I }\nI(nil).|"]
    {
        assert_eq!(words(package(&[&format!("a.xgo {code}")])), [""; 0], "{code}");
    }
}

#[test]
fn deep_code_and_long_chains_of_declarations_are_resolved() {
    let nested = format!("a.xgo n := 1\n{}echo |n\n{}", "if true {\n".repeat(2_000), "}\n".repeat(2_000));
    assert_eq!(definitions(package(&[&nested])), ["a.xgo n := 1"]);
    let chain = String::from_iter((0..2_000).map(|number| format!("var v{number} = v{}\n", number + 1)));
    let (package, cursor) = package(&[&format!("a.xgo {chain}var v2000 = 1.5\necho |v0")]);
    assert_eq!(package.describe(0, cursor).unwrap().value_type.as_deref(), Some("float64"));
}

#[test]
fn a_huge_neighbour_is_not_parsed_and_stops_only_the_renames_that_it_may_concern() {
    let huge = format!("huge.xgo func big() {{\n{}}}", "\tused 1\n".repeat(70_000));
    let rename = |file| renamed(package_with_go(&[file, &huge]), "other");
    assert!(rename("a.xgo func |used(n int) {}").unwrap_err().contains("huge.xgo cannot be read in full"));
    assert_eq!(rename("a.xgo func |spare() {}").unwrap(), "func other() {}");
}
