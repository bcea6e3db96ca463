//! Users' queries and programs depend on the names of nodes, fields and captures, so a released name must stay.
//!
//! `RECORD_RELEASE=. cargo test --test released_names` writes the list from the checkout in that folder.

use std::collections::BTreeSet;
use std::path::Path;
use std::{env, fs};

use serde_json::Value;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const LIST: &str = "tests/released_names.txt";

fn read_json(path: &Path) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

fn add_nodes(grammar: &str, node_types: &Value, names: &mut BTreeSet<String>) {
    for node in node_types.as_array().unwrap() {
        let kind = node["type"].as_str().unwrap();
        names.insert(if node["named"] == true { format!("{grammar} ({kind})") } else { format!("{grammar} {kind:?}") });
        let fields = node["fields"].as_object().into_iter().flatten();
        names.extend(fields.map(|(field, _)| format!("{grammar} ({kind} {field}:)")));
    }
}

/// The captures of a query, but for those that start with `_`, which are private.
fn captures(query: &str) -> BTreeSet<&str> {
    let mut found = BTreeSet::new();
    let (mut in_string, mut in_comment, mut is_escaped) = (false, false, false);
    for (offset, character) in query.char_indices() {
        match character {
            '\n' => in_comment = false,
            _ if in_comment => {}
            '"' if !is_escaped => in_string = !in_string,
            _ if in_string => {}
            ';' => in_comment = true,
            '@' => found.extend(query[offset + 1..].split(|c: char| !c.is_alphanumeric() && !"._-".contains(c)).next()),
            _ => {}
        }
        is_escaped = character == '\\' && !is_escaped;
    }
    found.retain(|name| !name.starts_with('_'));
    found
}

fn add_captures(root: &Path, relative: &str, names: &mut BTreeSet<String>) {
    let path = root.join(relative);
    if relative.ends_with(".scm") {
        let query = fs::read_to_string(path).unwrap();
        names.extend(captures(&query).iter().map(|capture| format!("{relative} @{capture}")));
    } else if path.is_dir() {
        for entry in fs::read_dir(path).unwrap() {
            add_captures(root, &format!("{relative}/{}", entry.unwrap().file_name().to_str().unwrap()), names);
        }
    }
}

fn names_in(root: &Path) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for grammar in read_json(&root.join("tree-sitter.json"))["grammars"].as_array().unwrap() {
        let [name, folder] = ["name", "path"].map(|key| grammar[key].as_str().unwrap());
        add_nodes(name, &read_json(&root.join(folder).join("src/node-types.json")), &mut names);
        add_captures(root, format!("{folder}/queries").trim_start_matches("./"), &mut names);
    }
    for folder in ["editors/helix/queries", "editors/neovim/queries", "editors/zed/languages"] {
        add_captures(root, folder, &mut names);
    }
    names
}

#[test]
fn every_name_of_the_last_release_is_still_there() {
    let list = Path::new(ROOT).join(LIST);
    if let Some(release) = env::var_os("RECORD_RELEASE") {
        let lines = names_in(Path::new(&release)).into_iter().map(|name| name + "\n");
        fs::write(&list, String::from_iter(lines)).unwrap();
    }
    let (released, current) = (fs::read_to_string(list).unwrap(), names_in(Path::new(ROOT)));
    assert!(released.lines().any(|name| name == "xgo (command_call function:)"), "{LIST} is damaged");
    let gone: Vec<_> = released.lines().filter(|name| !current.contains(*name)).collect();
    assert!(gone.is_empty(), "these released names are gone, and users' queries need them:\n{}", gone.join("\n"));
}

#[test]
fn a_capture_in_a_string_or_comment_does_not_count() {
    let query = "; @a\n(\"@\" @b.c \"\\\"@d\" @_e) @f; @g";
    assert_eq!(Vec::from_iter(captures(query)), ["b.c", "f"]);
}
