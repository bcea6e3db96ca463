//! Finds and reads files.

mod git;
mod search;
pub mod source;
mod write;

pub(crate) use self::{search::find_programs, write::replace_text};
