//! A formatted text, or the reason why there is none.

use std::{fmt, io, path::Path};

use super::edits;
use crate::{
    diagnostics::Fault,
    files::replace_text,
    messages::{self, Message},
    text::{Edit, Error, unified_diff},
};

/// A program before and after formatting.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Formatted {
    /// The text as it was.
    pub old: String,
    /// The formatted text.
    pub new: String,
}

impl Formatted {
    /// Whether the two texts differ.
    pub fn is_changed(&self) -> bool {
        self.old != self.new
    }

    /// Returns small edits that make the new text of the old one, in order. They leave the words in place, so an
    /// editor's cursor and marks stay on them.
    pub fn edits(&self) -> Vec<Edit> {
        edits::between(&self.old, &self.new)
    }

    /// Returns the changes as a unified diff. Control characters are replaced by visible symbols.
    pub fn diff(&self, file: &str) -> String {
        unified_diff(file, &self.old, &self.new)
    }

    /// Replaces the file as [`Fixed::write`](crate::check::Fixed::write) does. Without a change, it does nothing.
    pub fn write(&self, path: &Path) -> io::Result<()> {
        if self.is_changed() { replace_text(path, &self.old, &self.new) } else { Ok(()) }
    }
}

/// The reason why a text stays as it is.
#[derive(Debug)]
#[non_exhaustive]
pub enum Refusal {
    /// The text is in another language, such as Go. It is given back here.
    NotXGo(Vec<u8>),
    /// The program has these syntax errors.
    SyntaxErrors(Vec<Fault>),
    /// The formatted text would not be the same program. That is a bug in this library.
    WouldChangeProgram,
    /// The text cannot be read, or the text or its result exceeds a limit.
    Input(Error),
}

impl Refusal {
    /// Says why the text is not formatted.
    pub fn message(&self) -> Message {
        match self {
            Self::NotXGo(_) => messages::formatting::not_xgo(),
            Self::SyntaxErrors(faults) => messages::formatting::has_syntax_errors(faults.len()),
            Self::WouldChangeProgram => messages::formatting::would_change_program(),
            Self::Input(error) => messages::formatting::not_formatted(error.message()),
        }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(formatter)
    }
}

impl std::error::Error for Refusal {}
