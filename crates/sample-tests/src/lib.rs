//! The programs of this repository, as inputs for tests of `xgo-syntax`.
//!
//! These tests have their own crate, because a published crate cannot reach the examples and the corpus.

use std::{
    fs,
    path::{Path, PathBuf},
};

use tree_sitter_cli::test::{TestEntry, parse_tests};
use xgo_syntax::Language;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The programs of a language in `examples/`.
pub fn examples(language: &Language) -> Vec<String> {
    let mut paths: Vec<_> = fs::read_dir(root().join("examples")).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.retain(|path| Language::for_path(path) == Some(language));
    paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

/// The examples and corpus inputs of a language, good and bad.
pub fn samples(language: &Language) -> Vec<String> {
    fn inputs(entry: TestEntry) -> Vec<String> {
        match entry {
            TestEntry::Group { children, .. } => children.into_iter().flat_map(inputs).collect(),
            TestEntry::Example { input, .. } => vec![String::from_utf8_lossy(&input).into_owned()],
        }
    }
    let folder = if language == Language::xgo() { root() } else { root().join("grammars").join(language.name()) };
    [examples(language), inputs(parse_tests(&folder.join("test/corpus")).unwrap())].concat()
}
