//! The files that describe the packages agree with each other.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use serde_json::Value;

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path))
        .unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn grammars_in(folder: &str) -> Vec<Value> {
    let table: Value = serde_json::from_str(&read(&format!("{folder}/tree-sitter.json"))).unwrap();
    table["grammars"].as_array().unwrap().clone()
}

fn folder_of(grammar: &Value) -> &str {
    grammar["path"].as_str().unwrap()
}

/// tree-sitter builds a parser again only after a change to a file that it knows of.
#[test]
fn every_header_of_a_scanner_is_listed() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    for grammar in grammars_in(".") {
        let headers = fs::read_dir(root.join(folder_of(&grammar)).join("src/scanner"));
        let found: BTreeSet<_> = headers.into_iter().flatten().map(|entry| entry.unwrap().path()).collect();
        let listed = grammar["external-files"].as_array().into_iter().flatten();
        let listed = BTreeSet::from_iter(listed.map(|path| root.join(path.as_str().unwrap())));
        assert_eq!(listed, found, "`external-files` in tree-sitter.json must list each header");
    }
}

/// The root's file serves commands that run in the root, and a grammar's own file those that run in its folder.
#[test]
fn each_grammar_repeats_its_entry_in_its_own_folder() {
    for grammar in grammars_in(".").iter().filter(|grammar| folder_of(grammar) != ".") {
        let folder = folder_of(grammar);
        let relative = grammar.to_string().replace(&format!("{folder}/"), "").replace(folder, ".");
        let mut expected: Value = serde_json::from_str(&relative).unwrap();
        let own = grammars_in(folder);
        // tpl has no file type, but `tree-sitter test` needs one to find its highlight tests.
        if expected["file-types"].is_null() {
            expected["file-types"] = own[0]["file-types"].clone();
        }
        assert_eq!(own, [expected], "{folder}/tree-sitter.json differs from the one in the root");
    }
}

#[test]
fn every_file_has_the_same_version() {
    let version = env!("CARGO_PKG_VERSION");
    let mut expected = vec![
        ("CMakeLists.txt".to_owned(), format!("VERSION \"{version}\"")),
        ("Makefile".into(), format!("VERSION := {version}\n")),
        ("editors/vscode/package.json".into(), format!("\"version\": \"{version}\"")),
        ("editors/vscode/package-lock.json".into(), format!("\"xgo-syntax\",\n  \"version\": \"{version}\"")),
        ("editors/zed/extension.toml".into(), format!("\nversion = \"{version}\"")),
        ("fuzz/Cargo.lock".into(), format!("name = \"xgo-syntax\"\nversion = \"{version}\"")),
        ("package.json".into(), format!("\"version\": \"{version}\"")),
        ("package-lock.json".into(), format!("\"tree-sitter-xgo\",\n  \"version\": \"{version}\"")),
        ("pyproject.toml".into(), format!("\nversion = \"{version}\"")),
    ];
    for grammar in grammars_in(".") {
        let folder = folder_of(&grammar);
        expected.push((format!("{folder}/tree-sitter.json"), format!("\"version\": \"{version}\"")));
        for (part, number) in ["major", "minor", "patch"].iter().zip(version.split('.')) {
            expected.push((format!("{folder}/src/parser.c"), format!(".{part}_version = {number},")));
        }
    }
    for (path, text) in expected {
        assert!(read(&path).contains(&text), "{path} has another version: run `scripts/set-version {version}`");
    }
}

#[test]
fn every_package_ships_the_same_licence() {
    for folder in ["crates/xgo-syntax", "editors/vscode", "editors/zed"] {
        assert_eq!(read(&format!("{folder}/LICENSE")), read("LICENSE"), "{folder}");
    }
}
