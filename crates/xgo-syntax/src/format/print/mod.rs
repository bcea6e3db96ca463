//! Writes the tokens with their gaps and comments.

mod block_comment;
mod columns;
mod comments;
mod page;
mod printer;
mod tokens;

pub(super) use printer::print;
