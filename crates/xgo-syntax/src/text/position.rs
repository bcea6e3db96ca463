//! Lines and columns.

use std::fmt;

/// A position in a text, as an editor shows it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// The line number, counted from 1.
    pub line: usize,
    /// The column, counted from 1. It counts characters, unless the language has its own rule, as Berg has for tabs.
    pub column: usize,
}

impl Position {
    pub(crate) const START: Self = Self { line: 1, column: 1 };

    /// Returns the position after `character`, which is at this position.
    pub(crate) fn after(self, character: char) -> Self {
        match character {
            '\n' => Self { line: self.line + 1, column: 1 },
            _ => Self { column: self.column + 1, ..self },
        }
    }

    pub(crate) fn at_end_of(text: &str) -> Self {
        text.chars().fold(Self::START, Self::after)
    }
}

impl fmt::Display for Position {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "line {}, column {}", self.line, self.column)
    }
}
