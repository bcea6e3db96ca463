//! The description of one language: its names, grammar, queries and rules.

use std::{fmt, sync::OnceLock};

use tree_sitter::Query;
use tree_sitter_highlight::HighlightConfiguration;

use super::{
    parse,
    rules::{FileKind, GrammarAlone, Rules},
};
use crate::base::encoding::CR_LINE_ENDS;

/// A language's queries. Each is compiled when it is first needed.
#[derive(Default)]
pub(crate) struct Compiled {
    pub(super) with_injections: OnceLock<HighlightConfiguration>,
    pub(super) without_injections: OnceLock<HighlightConfiguration>,
    pub(super) locals: OnceLock<Query>,
    pub(crate) tags: OnceLock<Query>,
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
    /// These strings are joined into one query.
    pub(crate) locals: &'static [&'static str],
    pub(crate) tags: &'static str,
    /// Whether the text after a top-level `}` line parses in the same way without the text before it.
    pub(crate) can_be_cut: bool,
    pub(crate) rules: &'static dyn Rules,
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
            locals: &[],
            tags: "",
            can_be_cut: false,
            rules: &GrammarAlone,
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

    /// Whether the lines of `text` end in CR alone, and this language reads them all as one line.
    pub fn reads_as_one_line(&self, text: &str) -> bool {
        !text.contains('\n') && self.rules.decode(text.as_bytes()).findings.iter().any(|it| it.code == CR_LINE_ENDS)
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
