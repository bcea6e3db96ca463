//! Walks the code of a file, and finds the meaning of each name in it.
//!
//! Each file here adds the methods for one topic to [`Checker`].

mod arguments;
mod broken;
mod calls;
mod checker;
mod declarations;
mod expressions;
mod functions;
mod literals;
mod loops;
mod names;
mod operators;
mod scopes;
mod statements;
mod type_syntax;

pub(super) use checker::Checker;
