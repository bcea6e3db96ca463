//! Why an input was refused.

use super::{
    limits::{MAX_DEPTH, MAX_SIZE},
    position::Position,
};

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
    #[error("larger than the limit of {} MiB", MAX_SIZE >> 20)]
    TooLarge,
    /// The tree exceeds [`MAX_DEPTH`] at this position.
    #[error("nested deeper than the limit of {MAX_DEPTH} levels, at {0}")]
    TooDeep(Position),
    /// The range of an edit is not in the text, splits a character, or overlaps that of another edit.
    #[error("the edit at bytes {0:?} does not fit the text")]
    BadEdit(std::ops::Range<usize>),
    /// The bytes are not valid text.
    #[error("{cause}, at {position}")]
    Encoding {
        /// What is wrong with the bytes.
        cause: String,
        /// Where the first bad byte is.
        position: Position,
    },
}
