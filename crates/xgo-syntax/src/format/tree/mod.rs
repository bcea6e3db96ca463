//! The syntax tree in the form that the formatter reads.

mod build;
mod flat;
mod parentheses;

pub(super) use flat::{FlatTree, Node, Token};
