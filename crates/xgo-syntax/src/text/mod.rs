//! Bytes and text: decoding, positions, edits and limits.

mod columns;
pub(crate) mod decode;
mod edit;
mod error;
mod foreign;
mod limits;
mod position;
mod printable;

pub(crate) use self::{
    columns::{Columns, Unit},
    edit::apply,
    error::refuse_too_large,
    foreign::Foreign,
    position::LineFinder,
    printable::{changes_direction, is_control_or_direction, printable_code},
};
pub use self::{edit::Edit, error::Error, limits::*, position::Position, printable::printable};
