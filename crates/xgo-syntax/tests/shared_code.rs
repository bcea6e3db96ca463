//! The code that all languages share names no token, node or rule of XGo.
//!
//! The names come from XGo's grammar. A word or a longer mark is shared only if every grammar has it, as with
//! `identifier`. One character is shared if any other grammar has it, as with `,`.

#![cfg(all(feature = "gentee", feature = "berg", feature = "stack_lang"))]

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
};

use regex::Regex;
use xgo_syntax::Language;

const SHARED_FOLDERS: [&str; 4] = ["text", "syntax", "diagnostics", "resolve"];

/// Text that only looks like a token of XGo: the file, and the string.
const OTHER_MEANINGS: [(&str, &str); 6] = [
    // The plain forms of `≥`, `≤`, `≠` and `…`.
    ("diagnostics/characters.rs", ">="),
    ("diagnostics/characters.rs", "<="),
    ("diagnostics/characters.rs", "!="),
    ("diagnostics/characters.rs", "..."),
    // It marks a line that is cut.
    ("diagnostics/fault.rs", "..."),
    // The value of a setting in a query.
    ("resolve/locals/scopes.rs", "false"),
];

/// The tokens, nodes and hidden rules of a language.
fn names_of(language: &Language) -> BTreeSet<String> {
    let grammar = language.grammar();
    let ids = 0..u16::try_from(grammar.node_kind_count()).unwrap();
    ids.filter_map(|id| grammar.node_kind_for_id(id)).map(String::from).collect()
}

fn names_of_xgo_alone() -> BTreeSet<String> {
    let others = Vec::from_iter(Language::all()[1..].iter().map(names_of));
    let is_shared = |name: &String| match name.len() {
        1 => others.iter().any(|names| names.contains(name)),
        _ => others.iter().all(|names| names.contains(name)),
    };
    names_of(Language::xgo()).into_iter().filter(|name| !is_shared(name)).collect()
}

/// The words and marks in the strings of Rust code, without its tests, its comments and its notes to programmers.
fn pieces_of_strings(source: &str) -> Vec<String> {
    let code = source.split("\n#[test]").next().unwrap();
    let string = r#""((?:[^"\\]|\\.)*)""#;
    let note = format!(r"(?:expect\(|unreachable!\(|reason = )\s*{}", string.replacen('(', "(?:", 1));
    let lexer = Regex::new(&format!(r"(?s)//[^\n]*|'(?:[^'\\]|\\.)'|{note}|{string}")).unwrap();
    let strings = lexer.captures_iter(code).filter_map(|token| token.get(1));
    strings.flat_map(|string| string.as_str().split_whitespace()).map(|piece| piece.replace("\\\"", "\"")).collect()
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let paths = ignore::Walk::new(folder).map(|entry| entry.unwrap().into_path());
    paths.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

#[test]
fn the_search_finds_what_it_should() {
    let names = names_of_xgo_alone();
    let source = r#"
        // "var" in a comment
        if c == '"' || line.starts_with("} else ") { add(", =>", "_newline", "command_call", ",", "identifier") }
        tree.expect("a for in a note");
    "#;
    let found = Vec::from_iter(pieces_of_strings(source).into_iter().filter(|piece| names.contains(piece)));
    assert_eq!(found, ["else", "=>", "_newline", "command_call"]);
}

#[test]
fn shared_code_names_nothing_of_xgo() {
    let (names, src) = (names_of_xgo_alone(), Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let mut found = BTreeSet::new();
    for path in SHARED_FOLDERS.iter().flat_map(|folder| rust_files(&src.join(folder))) {
        let file = path.strip_prefix(&src).unwrap().to_str().unwrap().replace('\\', "/");
        for piece in pieces_of_strings(&fs::read_to_string(&path).unwrap()) {
            if names.contains(&piece) {
                found.insert((file.clone(), piece));
            }
        }
    }
    assert_eq!(found, BTreeSet::from(OTHER_MEANINGS.map(|(file, piece)| (file.into(), piece.into()))));
}
