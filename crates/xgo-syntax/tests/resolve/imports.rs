//! Names of other packages.

use std::path::Path;

use crate::machine::{definitions, package, package_with_go, words};

const GO_MOD: &str = "go.mod module app\n";
const SHOP: &str = "shop/shop.xgo package shop\n\ntype Cart struct{ Size int }\n\nfunc New() *Cart { return nil }\n";

#[test]
fn a_name_leads_into_gos_library_and_into_the_module() {
    for (code, expected) in [
        ("import \"strings\"\necho strings.|toUpper(\"a\")", "strings.go ToUpper(s string) string { return s }"),
        ("import s \"strings\"\nvar b s.Builder\necho b.|len", "strings.go Len() int { return 0 }"),
        ("import . \"strings\"\nvar b |Builder", "strings.go Builder struct{ bytes []byte }"),
        ("import \"app/shop\"\necho shop.new.|Size", "shop.xgo Size int }"),
    ] {
        assert_eq!(definitions(package_with_go(&[&format!("a.xgo {code}"), GO_MOD, SHOP])), [expected], "{code}");
    }
}

#[test]
fn a_package_offers_what_it_exports_and_builds_as_xgo_spells_it() {
    assert_eq!(words(package_with_go(&["a.xgo import \"strings\"\nstrings.|"])), ["Builder", "split", "toUpper"]);
    assert_eq!(words(package_with_go(&["a.xgo import \"strings\"\nvar b strings.|"])), ["Builder"]);
    assert_eq!(words(package_with_go(&["a.xgo import \"strings\"\nvar b strings.Builder\nb.|"])), ["len"]);
    assert_eq!(words(package_with_go(&["a.go package a\nimport \"strings\"\nvar _ = strings.|"]))[2], "ToUpper");
}

#[test]
fn a_package_that_is_missing_gives_no_answer() {
    assert_eq!(definitions(package(&["a.xgo import \"strings\"\necho strings.|toUpper(\"a\")"])), [""; 0]);
    assert_eq!(words(package(&["a.xgo import \"strings\"\nstrings.|"])), [""; 0]);
}

#[test]
fn references_reach_the_other_packages_of_the_module() {
    let user = "cmd/main.xgo import \"app\"\necho app.total, app.Total()\ntotal := 1\n";
    let (package, cursor) = package_with_go(&["a.xgo package app\nfunc |Total() int { return 0 }", GO_MOD, user]);
    let found = package.find_references(0, cursor).elsewhere;
    let path = Path::new("/work/app/cmd/main.xgo");
    assert_eq!(Vec::from_iter(found.iter().map(|it| (&*it.path, it.range.start))), [(path, 22), (path, 33)]);
}
