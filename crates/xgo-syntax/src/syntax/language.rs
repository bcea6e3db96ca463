//! The description of one language: its names, grammar and queries.

use std::{fmt, sync::OnceLock};

use tree_sitter::Query;
use tree_sitter_highlight::HighlightConfiguration;

use super::parse;

/// The kind of file that contains an XGo program. The other languages have only one kind.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// A `.xgo` or `.gop` file.
    Plain,
    /// A class file, such as a `.gox` or `.spx` file.
    Class,
    /// A fragment, Go source, or a file whose name is not known. It may use the syntax of both other kinds, and may
    /// have imports, declarations and statements in any order.
    Unknown,
}

/// A language's queries. Each is compiled when it is first needed.
#[derive(Default)]
pub(crate) struct Compiled {
    pub(crate) highlights: OnceLock<Query>,
    pub(crate) injections: OnceLock<Query>,
    pub(crate) locals: OnceLock<Query>,
    /// The queries for highlights and for injections as one.
    pub(crate) merged: OnceLock<Query>,
    pub(crate) tags: OnceLock<Query>,
    pub(crate) as_injected: OnceLock<HighlightConfiguration>,
}

/// A language that this crate can parse, highlight and check.
pub struct Language {
    pub(crate) name: &'static str,
    pub(crate) aliases: &'static [&'static str],
    pub(crate) extensions: &'static [&'static str],
    /// Returns the kind of file for one of `extensions`.
    pub(crate) kind_of_extension: fn(&str) -> FileKind,
    pub(crate) interpreters: &'static [&'static str],
    pub(crate) grammar: tree_sitter::Language,
    pub(crate) highlights: &'static str,
    pub(crate) injections: &'static str,
    /// A quick test of whether a text may need `injections`. Most small files do not, which saves compiling that query.
    pub(crate) may_inject: fn(&str) -> bool,
    /// It is empty for XGo, whose names the semantic model finds.
    pub(crate) locals: &'static str,
    /// The names that need no definition, in groups: each has the kind of its completions, such as `type`.
    pub(crate) built_in_names: &'static [(&'static str, &'static [&'static str])],
    pub(crate) tags: &'static str,
    pub(crate) compiled: Compiled,
}

impl Language {
    pub(crate) fn new(name: &'static str, grammar: impl Into<tree_sitter::Language>, highlights: &'static str) -> Self {
        Self {
            name,
            aliases: &[],
            extensions: &[],
            kind_of_extension: |_| FileKind::Unknown,
            interpreters: &[],
            grammar: grammar.into(),
            highlights,
            injections: "",
            may_inject: |_| true,
            locals: "",
            built_in_names: &[],
            tags: "",
            compiled: Compiled::default(),
        }
    }

    /// The name of the language, as `--lang` accepts it.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The file extensions of the language, without the dot.
    pub fn extensions(&self) -> &'static [&'static str] {
        self.extensions
    }

    /// The tree-sitter grammar of the language.
    pub fn grammar(&self) -> &tree_sitter::Language {
        &self.grammar
    }

    /// Returns a parser for this language. Unlike [`crate::tree::parse`], it does not limit the size or the depth.
    pub fn parser(&self) -> tree_sitter::Parser {
        parse::parser(&self.grammar)
    }

    /// The tokens of the grammar that have a fixed text.
    pub(crate) fn fixed_tokens(&self) -> impl Iterator<Item = &str> {
        let grammar = &self.grammar;
        let ids = (0..grammar.node_kind_count() as u16)
            .filter(|&id| grammar.node_kind_is_visible(id) && !grammar.node_kind_is_named(id));
        ids.filter_map(|id| grammar.node_kind_for_id(id))
    }

    pub(crate) fn keywords(&self) -> impl Iterator<Item = &str> {
        self.fixed_tokens().filter(|token| token.len() > 1 && token.bytes().all(|byte| byte.is_ascii_lowercase()))
    }

    pub(crate) fn locals_query(&self) -> &Query {
        self.compiled.locals.get_or_init(|| self.compile(self.locals))
    }

    pub(crate) fn compile(&self, query: &str) -> Query {
        Query::new(&self.grammar, query).expect("the tests compile every query")
    }

    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.name == name || self.aliases.contains(&name)
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name)
    }
}
