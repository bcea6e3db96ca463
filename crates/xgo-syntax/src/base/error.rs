//! Why an input was refused.

use super::{
    limits::{MAX_DEPTH, MAX_SIZE},
    position::Position,
};

/// An input that cannot be worked on at all. Faults in a program are no such error: see [`crate::check`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Reading failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The input is longer than [`MAX_SIZE`].
    #[error("larger than the limit of {} MiB", MAX_SIZE >> 20)]
    TooLarge,
    /// The tree passes [`MAX_DEPTH`] at this place.
    #[error("nested deeper than the limit of {MAX_DEPTH} levels, at {0}")]
    TooDeep(Position),
    /// The bytes are no text.
    #[error("{cause}, at {position}")]
    Encoding {
        /// What is wrong with them.
        cause: String,
        /// Where the first bad byte is.
        position: Position,
    },
}
