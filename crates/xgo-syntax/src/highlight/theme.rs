//! The style of each capture in a terminal, and its GitHub class in HTML.

use anstyle::{AnsiColor, Style};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Plain,
    Name,
    Parameter,
    Property,
    Type,
    Function,
    Builtin,
    Constant,
    String,
    Escape,
    Tag,
    Keyword,
    Operator,
    Comment,
    Error,
}

pub(crate) const CAPTURES: &[(&str, Role)] = &[
    ("attribute", Role::Function),
    ("character.special", Role::Escape),
    ("comment", Role::Comment),
    ("constant", Role::Constant),
    ("constant.builtin", Role::Constant),
    ("constant.builtin.boolean", Role::Constant),
    ("embedded", Role::Name),
    ("error", Role::Error),
    ("escape", Role::Escape),
    ("function", Role::Function),
    ("function.builtin", Role::Builtin),
    ("function.call", Role::Function),
    ("function.command", Role::Function),
    ("function.method", Role::Function),
    ("function.method.call", Role::Function),
    ("keyword", Role::Keyword),
    ("keyword.conditional", Role::Keyword),
    ("keyword.coroutine", Role::Keyword),
    ("keyword.directive", Role::Keyword),
    ("keyword.exception", Role::Keyword),
    ("keyword.function", Role::Keyword),
    ("keyword.import", Role::Keyword),
    ("keyword.operator", Role::Keyword),
    ("keyword.repeat", Role::Keyword),
    ("keyword.return", Role::Keyword),
    ("keyword.type", Role::Keyword),
    ("label", Role::Tag),
    ("module", Role::Type),
    ("number", Role::Constant),
    ("number.float", Role::Constant),
    ("number.imaginary", Role::Constant),
    ("number.rational", Role::Constant),
    ("number.unit", Role::Constant),
    ("operator", Role::Operator),
    ("property", Role::Property),
    ("punctuation.bracket", Role::Plain),
    ("punctuation.delimiter", Role::Plain),
    ("punctuation.special", Role::Keyword),
    ("string", Role::String),
    ("string.c", Role::String),
    ("string.escape", Role::Escape),
    ("string.python", Role::String),
    ("string.raw", Role::String),
    ("string.rune", Role::String),
    ("string.special", Role::String),
    ("tag", Role::Tag),
    ("type", Role::Type),
    ("type.builtin", Role::Type),
    ("type.definition", Role::Type),
    ("type.parameter", Role::Type),
    ("variable", Role::Name),
    ("variable.builtin", Role::Builtin),
    ("variable.environment", Role::Constant),
    ("variable.parameter", Role::Parameter),
];

impl Role {
    /// Uses only the basic ANSI colours, because a terminal's theme adapts those to its background.
    pub(crate) fn style(self) -> Style {
        match self {
            Self::Plain | Self::Name | Self::Operator => Style::new(),
            Self::Parameter => Style::new().italic(),
            Self::Property => AnsiColor::BrightBlue.on_default(),
            Self::Type => AnsiColor::Yellow.on_default(),
            Self::Function => AnsiColor::Blue.on_default(),
            Self::Builtin => AnsiColor::Blue.on_default().bold(),
            Self::Constant => AnsiColor::Cyan.on_default(),
            Self::String => AnsiColor::Green.on_default(),
            Self::Escape => AnsiColor::Cyan.on_default().bold(),
            Self::Tag => AnsiColor::Yellow.on_default().bold(),
            Self::Keyword => AnsiColor::Magenta.on_default(),
            Self::Comment => AnsiColor::BrightBlack.on_default().italic(),
            Self::Error => AnsiColor::Red.on_default().bold().underline(),
        }
    }

    pub(crate) fn class(self) -> Option<&'static str> {
        Some(match self {
            Self::Plain => return None,
            Self::Name => "pl-s1",
            Self::Parameter => "pl-smi",
            Self::Property | Self::Builtin | Self::Constant => "pl-c1",
            Self::Type => "pl-v",
            Self::Function => "pl-en",
            Self::String => "pl-s",
            Self::Escape => "pl-cce",
            Self::Tag => "pl-ent",
            Self::Keyword | Self::Operator => "pl-k",
            Self::Comment => "pl-c",
            Self::Error => "pl-ii",
        })
    }
}

/// Returns the position of a capture in `CAPTURES`.
pub(crate) fn index_of(capture: &str) -> Option<usize> {
    CAPTURES.binary_search_by_key(&capture, |(name, _)| name).ok()
}

#[test]
fn the_captures_are_sorted_and_complete() {
    assert!(CAPTURES.is_sorted_by_key(|(name, _)| name));
    for language in crate::syntax::Language::all() {
        for name in language.compile(language.highlights).capture_names() {
            assert!(name.starts_with('_') || index_of(name).is_some(), "{language:?} has @{name}");
        }
    }
}
