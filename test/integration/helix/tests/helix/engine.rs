//! Loads a Helix configuration folder into tree-house, as Helix does.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;
use std::time::Duration;

use ropey::Rope;
use tree_house::highlighter::{Highlight, Highlighter};
use tree_house::tree_sitter::{Grammar, InactiveQueryCursor, Query};
use tree_house::{InjectionLanguageMarker, Language, LanguageConfig, LanguageLoader, Syntax};

pub const TIMEOUT: Duration = Duration::from_secs(30);

pub static HELIX: LazyLock<Helix> = LazyLock::new(Helix::installed);

pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(3).unwrap().to_owned()
}

pub fn empty_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder).unwrap();
    }
    fs::create_dir_all(&folder).unwrap();
    folder
}

pub fn install(config: &Path, compiler: &str) -> Output {
    Command::new(root().join("editors/helix/install")).arg(config).env("CC", compiler).output().unwrap()
}

pub fn settings(config: &Path) -> toml::Table {
    fs::read_to_string(config.join("languages.toml")).unwrap().parse().unwrap()
}

/// Helix merges the entries that have the same name, and the later keys win.
pub fn entries(config: &Path, table: &str) -> Vec<toml::Value> {
    let mut merged: Vec<toml::Value> = Vec::new();
    for entry in settings(config)[table].as_array().unwrap() {
        match merged.iter_mut().find(|earlier| earlier["name"] == entry["name"]) {
            Some(earlier) => earlier.as_table_mut().unwrap().extend(entry.as_table().unwrap().clone()),
            None => merged.push(entry.clone()),
        }
    }
    merged
}

pub struct Helix {
    config: PathBuf,
    pub entries: Vec<toml::Value>,
    languages: Vec<LanguageConfig>,
    pub scopes: Vec<String>,
}

impl Helix {
    fn installed() -> Self {
        let config = empty_folder("config");
        let output = install(&config, "cc");
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

        let mut helix = Self { entries: entries(&config, "language"), config, languages: vec![], scopes: vec![] };
        for name in helix.names() {
            let library = helix.config.join(format!("runtime/grammars/{name}.so"));
            // SAFETY: the installer has just compiled this library from a generated parser.
            let grammar = unsafe { Grammar::new(&name, &library) }.unwrap();
            let [highlights, injections, locals] =
                ["highlights", "injections", "locals"].map(|kind| helix.query_text(&name, kind));
            let language = LanguageConfig::new(grammar, &highlights, &injections, &locals)
                .unwrap_or_else(|error| panic!("{name}: {error}"));
            language.configure(|scope| {
                if scope.starts_with('_') || scope.starts_with("local.") {
                    return None;
                }
                helix.scopes.push(scope.to_owned());
                Some(Highlight::new(helix.scopes.len() as u32 - 1))
            });
            helix.languages.push(language);
        }
        helix
    }

    pub fn names(&self) -> Vec<String> {
        self.entries.iter().map(|entry| entry["name"].as_str().unwrap().to_owned()).collect()
    }

    fn language(&self, name: &str) -> Option<Language> {
        self.names().iter().position(|each| each == name).map(|index| Language::new(index as u32))
    }

    pub fn query_text(&self, name: &str, kind: &str) -> String {
        fs::read_to_string(self.config.join(format!("runtime/queries/{name}/{kind}.scm"))).unwrap_or_default()
    }

    pub fn grammar(&self, name: &str) -> Grammar {
        self.languages[self.language(name).unwrap().idx()].grammar
    }

    /// Refuses every predicate but tree-sitter's own.
    pub fn query(&self, name: &str, kind: &str) -> Query {
        Query::new(self.grammar(name), &self.query_text(name, kind), |_, predicate| Err(predicate.to_string().into()))
            .unwrap_or_else(|error| panic!("{name}/{kind}.scm: {error}"))
    }

    pub fn parse(&self, name: &str, text: &Rope) -> Syntax {
        Syntax::new(text.slice(..), self.language(name).unwrap(), TIMEOUT, self).unwrap()
    }

    /// The innermost scope of each byte.
    pub fn colours(&self, syntax: &Syntax, text: &Rope) -> Vec<&str> {
        let mut highlighter = Highlighter::new(syntax, text.slice(..), self, ..);
        (0..text.len_bytes() as u32)
            .map(|byte| {
                while highlighter.next_event_offset() <= byte {
                    highlighter.advance();
                }
                highlighter.active_highlights().next_back().map_or("", |scope| &self.scopes[scope.idx()])
            })
            .collect()
    }

    /// For each match of an XGo query, each capture and the text that it spans.
    pub fn matches<'a>(&self, kind: &str, source: &'a str) -> Vec<Vec<(String, &'a str)>> {
        let (query, text) = (self.query("xgo", kind), Rope::from(source));
        let syntax = self.parse("xgo", &text);
        let root = syntax.tree().root_node();
        let mut cursor = InactiveQueryCursor::new(0..u32::MAX, 256).execute_query(&query, &root, text.slice(..));
        let mut matches = Vec::new();
        while let Some(each) = cursor.next_match() {
            let spans = query.captures().filter_map(|(capture, name)| {
                let start = each.nodes_for_capture(capture).next()?.start_byte();
                let end = each.nodes_for_capture(capture).last()?.end_byte();
                Some((name.to_owned(), &source[start as usize..end as usize]))
            });
            matches.push(spans.collect());
        }
        matches
    }
}

impl LanguageLoader for Helix {
    fn language_for_marker(&self, marker: InjectionLanguageMarker) -> Option<Language> {
        match marker {
            InjectionLanguageMarker::Name(name) => self.language(name),
            InjectionLanguageMarker::Match(name) => self.language(&name.to_string()),
            InjectionLanguageMarker::Filename(_) | InjectionLanguageMarker::Shebang(_) => None,
        }
    }

    fn get_config(&self, language: Language) -> Option<&LanguageConfig> {
        self.languages.get(language.idx())
    }
}
