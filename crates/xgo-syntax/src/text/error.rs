//! Why an input was refused.

use super::{
    limits::{MAX_DEPTH, MAX_SIZE},
    position::Position,
};
use crate::messages::{Message, input, system};

pub(crate) fn refuse_too_large(bytes: &[u8]) -> Result<(), Error> {
    if bytes.len() > MAX_SIZE { Err(Error::TooLarge) } else { Ok(()) }
}

/// The reason why an input cannot be processed at all. An error in a program is not an `Error`: see [`crate::check`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Reading failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The input is longer than [`MAX_SIZE`].
    #[error("{}", self.message())]
    TooLarge,
    /// The tree exceeds [`MAX_DEPTH`] at this position.
    #[error("{}", self.message())]
    TooDeep(Position),
    /// The range of an edit is not in the text, splits a character, or overlaps that of another edit.
    #[error("{}", self.message())]
    BadEdit(std::ops::Range<usize>),
    /// The caller [asked](crate::check::Program::stop_when) for the work to stop.
    #[error("{}", self.message())]
    Stopped,
    /// The bytes are not valid text.
    #[error("{}", self.message())]
    Encoding {
        /// What is wrong with the bytes.
        cause: String,
        /// Where the first bad byte is.
        position: Position,
    },
}

impl Error {
    /// The reason as a value, which can be worded in any [`Locale`](crate::messages::Locale). The `Display` text is its
    /// English wording.
    pub fn message(&self) -> Message {
        match self {
            Self::Io(error) => match error.get_ref().and_then(|inner| inner.downcast_ref::<Message>()) {
                Some(our_own) => our_own.clone(),
                None => system::error(error),
            },
            Self::TooLarge => input::too_large(MAX_SIZE >> 20),
            Self::TooDeep(Position { line, column }) => input::too_deep(MAX_DEPTH, *line, *column),
            Self::BadEdit(range) => input::bad_edit(range.start, range.end),
            Self::Stopped => input::stopped(),
            Self::Encoding { cause, position } => input::bad_encoding(cause, position.line, position.column),
        }
    }
}
