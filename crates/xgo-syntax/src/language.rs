//! The table of languages. Everything else in the crate learns of a language from its row.

use std::{fmt, path::Path, sync::LazyLock};

use crate::{
    analysis::Compiled,
    rules::{self, Rules},
};

static LANGUAGES: LazyLock<Vec<Language>> = LazyLock::new(|| {
    use tree_sitter_xgo as xgo;
    vec![
        Language {
            aliases: &["gop", "goplus"],
            extensions: &["xgo", "gop", "gox", "spx", "gmx", "gsh", "yap", "rdx"],
            interpreters: &["xgo", "gop"],
            injections: xgo::INJECTIONS_QUERY,
            may_inject: rules::xgo::may_inject,
            locals: &[xgo::LOCALS_QUERY, include_str!("rules/xgo_names.scm")],
            tags: xgo::TAGS_QUERY,
            can_be_cut: true,
            rules: &rules::xgo::XGo,
            ..Language::new("xgo", xgo::LANGUAGE, xgo::HIGHLIGHTS_QUERY)
        },
        Language {
            injections: xgo::tpl::INJECTIONS_QUERY,
            ..Language::new("tpl", xgo::tpl::LANGUAGE, xgo::tpl::HIGHLIGHTS_QUERY)
        },
        #[cfg(feature = "gentee")]
        Language {
            extensions: &["g"],
            interpreters: &["gentee"],
            locals: &[xgo::gentee::LOCALS_QUERY],
            tags: xgo::gentee::TAGS_QUERY,
            rules: &rules::gentee::Gentee,
            ..Language::new("gentee", xgo::gentee::LANGUAGE, xgo::gentee::HIGHLIGHTS_QUERY)
        },
        #[cfg(feature = "berg")]
        Language {
            extensions: &["berg"],
            rules: &rules::berg::Berg,
            ..Language::new("berg", xgo::berg::LANGUAGE, xgo::berg::HIGHLIGHTS_QUERY)
        },
        #[cfg(feature = "stack_lang")]
        Language {
            extensions: &["stack"],
            interpreters: &["stack_lang"],
            locals: &[xgo::stack_lang::LOCALS_QUERY],
            tags: xgo::stack_lang::TAGS_QUERY,
            rules: &rules::stack_lang::StackLang,
            ..Language::new("stack_lang", xgo::stack_lang::LANGUAGE, xgo::stack_lang::HIGHLIGHTS_QUERY)
        },
    ]
});

/// Others' grammars, which only colour domain text.
static GUESTS: LazyLock<Vec<Language>> = LazyLock::new(|| {
    // JSON's own query loses its keys to a later pattern.
    let json_highlights = format!("{}(pair key: (string) @property)", tree_sitter_json::HIGHLIGHTS_QUERY);
    vec![
        Language::new("json", tree_sitter_json::LANGUAGE, json_highlights.leak()),
        Language::new("html", tree_sitter_html::LANGUAGE, tree_sitter_html::HIGHLIGHTS_QUERY),
        Language {
            aliases: &["regexp", "regexposix"],
            ..Language::new("regex", tree_sitter_regex::LANGUAGE, tree_sitter_regex::HIGHLIGHTS_QUERY)
        },
    ]
});

/// A language that this crate can parse, highlight and check.
pub struct Language {
    name: &'static str,
    aliases: &'static [&'static str],
    extensions: &'static [&'static str],
    interpreters: &'static [&'static str],
    grammar: tree_sitter::Language,
    pub(crate) highlights: &'static str,
    pub(crate) injections: &'static str,
    /// A quick look at a text, which spares most small files the compiling of `injections`.
    pub(crate) may_inject: fn(&str) -> bool,
    /// The parts of one query.
    pub(crate) locals: &'static [&'static str],
    pub(crate) tags: &'static str,
    /// Whether the text after a top-level `}` line reads the same without the text before it.
    pub(crate) can_be_cut: bool,
    pub(crate) rules: &'static dyn Rules,
    pub(crate) compiled: Compiled,
}

impl Language {
    fn new(name: &'static str, grammar: impl Into<tree_sitter::Language>, highlights: &'static str) -> Self {
        Self {
            name,
            aliases: &[],
            extensions: &[],
            interpreters: &[],
            grammar: grammar.into(),
            highlights,
            injections: "",
            may_inject: |_| true,
            locals: &[],
            tags: "",
            can_be_cut: false,
            rules: &rules::GrammarAlone,
            compiled: Compiled::default(),
        }
    }

    /// Every language, XGo first.
    pub fn all() -> &'static [Self] {
        &LANGUAGES
    }

    /// XGo.
    pub fn xgo() -> &'static Self {
        &LANGUAGES[0]
    }

    /// The language with this name or former name.
    pub fn named(name: &str) -> Option<&'static Self> {
        LANGUAGES.iter().find(|language| language.is_named(name))
    }

    pub(crate) fn injected(name: &str) -> Option<&'static Self> {
        Self::named(name).or_else(|| GUESTS.iter().find(|language| language.is_named(name)))
    }

    /// The language that the extension of `path` stands for.
    pub fn for_path(path: &Path) -> Option<&'static Self> {
        let extension = path.extension()?.to_str()?.to_ascii_lowercase();
        LANGUAGES.iter().find(|language| language.extensions.contains(&extension.as_str()))
    }

    /// The language whose interpreter a `#!` line at the start of `source` names.
    pub fn for_shebang(source: &[u8]) -> Option<&'static Self> {
        let line = crate::source::without_bom(source).strip_prefix(b"#!")?.split(|&byte| byte == b'\n').next()?;
        line.split(u8::is_ascii_whitespace).find_map(|word| {
            let program = word.rsplit(|&byte| byte == b'/').next()?;
            LANGUAGES.iter().find(|language| language.interpreters.iter().any(|name| name.as_bytes() == program))
        })
    }

    /// The language of a file: by its extension, else by its `#!` line, else XGo.
    pub fn detect(path: &Path, source: &[u8]) -> &'static Self {
        Self::for_path(path).or_else(|| Self::for_shebang(source)).unwrap_or_else(Self::xgo)
    }

    /// The name that `--lang` takes.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The extensions of its files, without the dot.
    pub fn extensions(&self) -> &'static [&'static str] {
        self.extensions
    }

    /// Its tree-sitter grammar.
    pub fn grammar(&self) -> &tree_sitter::Language {
        &self.grammar
    }

    /// A parser that is set to this language. It has no limits: see [`crate::tree::parse`].
    pub fn parser(&self) -> tree_sitter::Parser {
        let mut parser = tree_sitter::Parser::new();
        parser.set_language(&self.grammar).expect("the runtime takes the ABI of every grammar in the table");
        parser
    }

    fn is_named(&self, name: &str) -> bool {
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
