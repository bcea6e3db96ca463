//! What `check` must know of a language beyond its grammar.

use super::inspect::{self, NodeRules};
use crate::base::{
    encoding::{self, Decoded},
    error::Error,
    finding::Finding,
    position::Position,
};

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

/// The steps of checking a text, in the order in which they run. A language overrides the steps in which it differs.
pub(crate) trait Rules: NodeRules + Sync {
    fn decode<'a>(&self, bytes: &'a [u8]) -> Decoded<'a> {
        encoding::decode(bytes)
    }

    /// Finds the faults of a decoded text, in any order.
    fn inspect(&self, grammar: &tree_sitter::Language, text: &str, _kind: FileKind) -> Result<Vec<Finding>, Error> {
        inspect::text(self, grammar, text)
    }

    /// Returns the position after `character`, which is at `position` and is followed by `rest`.
    fn advance(&self, position: Position, character: char, _rest: &str) -> Position {
        position.after(character)
    }
}

/// The rules for a language whose grammar finds every fault.
pub(crate) struct GrammarAlone;

impl NodeRules for GrammarAlone {}

impl Rules for GrammarAlone {}
