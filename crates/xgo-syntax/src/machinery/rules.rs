//! What `check` must know of a language beyond its grammar.

use super::inspect::{self, NodeRules};
use crate::base::{
    encoding::{self, Decoded},
    error::Error,
    finding::Finding,
    position::Position,
};

/// Which of XGo's two kinds of file a program is. The other languages have only one kind.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileKind {
    /// A `.xgo` or `.gop` file.
    Plain,
    /// A class file, such as a `.gox` or `.spx` file.
    Class,
    /// A fragment, Go source, or a file whose name is not known. It may have the forms of all kinds, in any order.
    Unknown,
}

/// A language overrides the steps in which it differs. They run in this order.
pub(crate) trait Rules: NodeRules + Sync {
    fn decode<'a>(&self, bytes: &'a [u8]) -> Decoded<'a> {
        encoding::decode(bytes)
    }

    /// Finds the faults of a decoded text, in any order.
    fn inspect(&self, grammar: &tree_sitter::Language, text: &str, _kind: FileKind) -> Result<Vec<Finding>, Error> {
        inspect::text(self, grammar, text)
    }

    /// The place after `character`, which stands at `position` with `rest` behind it.
    fn advance(&self, position: Position, character: char, _rest: &str) -> Position {
        position.after(character)
    }
}

/// For a language whose grammar finds every fault.
pub(crate) struct GrammarAlone;

impl NodeRules for GrammarAlone {}

impl Rules for GrammarAlone {}
