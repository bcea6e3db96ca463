//! Bytes and text: decoding, positions, edits and limits.

mod columns;
pub(crate) mod decode;
mod diff;
mod edit;
mod error;
mod foreign;
mod limits;
mod line_index;
mod position;
mod printable;
mod words;

pub(crate) use self::{
    columns::{Columns, Unit},
    diff::unified_diff,
    edit::apply,
    error::refuse_too_large,
    foreign::Foreign,
    line_index::{LineIndex, line_before, line_end},
    printable::{changes_direction, is_control_or_direction, printable_code},
    words::{first_word, is_word_character, last_word, words},
};
pub use self::{edit::Edit, error::Error, limits::*, position::Position, printable::printable};
