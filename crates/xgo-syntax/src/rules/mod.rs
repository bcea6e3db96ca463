//! What `check` must know of each language beyond its grammar.

#[cfg(feature = "berg")]
pub(crate) mod berg;
#[cfg(feature = "gentee")]
pub(crate) mod gentee;
#[cfg(feature = "stack_lang")]
pub(crate) mod stack_lang;
pub(crate) mod xgo;

use std::{borrow::Cow, ops::Range};

use tree_sitter::Tree;

use crate::{
    Language, Position,
    check::{self, encoding},
    literal::Malformed,
    tree::Visit,
};

/// A fault, before its line and column are known.
pub(crate) struct Finding {
    pub(crate) code: &'static str,
    pub(crate) message: String,
    pub(crate) help: Option<String>,
    pub(crate) range: Range<usize>,
}

impl Finding {
    /// `code` is in kebab-case. Control characters in `message` are made printable later.
    pub(crate) fn new(code: &'static str, range: Range<usize>, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), help: None, range }
    }

    /// For a cause that XGo has too, where XGo's advice does not hold.
    pub(crate) fn caused_by(cause: Malformed, range: Range<usize>) -> Self {
        Self::new(cause.code(), range, cause.to_string())
    }

    pub(crate) fn malformed(cause: Malformed, range: Range<usize>) -> Self {
        Self { help: cause.help().map(String::from), ..Self::caused_by(cause, range) }
    }

    pub(crate) fn unclosed_comment(offset: usize) -> Self {
        Self::new("unclosed-comment", offset..offset + 2, "comment is not closed: missing `*/`")
    }

    #[cfg(any(feature = "gentee", feature = "stack_lang"))]
    pub(crate) fn unclosed_char(range: Range<usize>) -> Self {
        Self::new("unclosed-char", range, "char is not closed: missing `'`")
    }

    #[cfg(any(feature = "gentee", feature = "stack_lang"))]
    pub(crate) fn char_of_length(length: usize, range: Range<usize>) -> Self {
        match length {
            0 => Self::new("empty-char", range, "empty char"),
            _ => Self::new("long-char", range, "too many characters in char"),
        }
        .with_help("single quotes hold one character; text takes double quotes")
    }

    pub(crate) fn brace_on_next_line(offset: usize) -> Self {
        Self::new("brace-on-next-line", offset..offset + 1, "`{` must be at the end of the line above")
    }

    pub(crate) fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}

/// A language overrides the steps in which it differs. They run in this order.
pub(crate) trait Rules: Sync {
    /// Finds the faults of the encoding, and says whether to go on and parse.
    fn inspect_bytes(&self, bytes: &[u8], findings: &mut Vec<Finding>) -> bool {
        encoding::inspect(bytes, findings)
    }

    /// The text for the later steps, in which bad bytes are replaced by as many harmless ones. A byte-order mark stays.
    fn repair<'a>(&self, bytes: &'a [u8]) -> Cow<'a, str> {
        encoding::repair(bytes)
    }

    /// Finds the faults that need no tree.
    fn inspect_text(&self, _text: &str, _findings: &mut Vec<Finding>) {}

    /// Walks the tree with the next two steps.
    fn inspect_tree(&self, language: &Language, tree: &Tree, text: &str, findings: &mut Vec<Finding>) {
        check::inspect_tree(language, tree, text, findings);
    }

    /// Called for every node. An `invalid_` node that gets no finding here gets a general one.
    fn inspect_node(&self, _visit: Visit<'_>, _text: &str, _findings: &mut Vec<Finding>) {}

    /// Called with what would be said in any language of a `MISSING` or `ERROR` node. `None` drops it.
    fn refine_error(&self, _visit: Visit<'_>, _text: &str, general: Finding) -> Option<Finding> {
        Some(general)
    }

    /// The place after `character`, which stands at `position` with `rest` behind it.
    fn advance(&self, position: Position, character: char, _rest: &str) -> Position {
        position.after(character)
    }
}

/// For a language whose grammar says it all.
pub(crate) struct GrammarAlone;

impl Rules for GrammarAlone {}
