//! Finds and reads files.

mod git;
mod search;
pub mod source;

pub(crate) use search::find_programs;
