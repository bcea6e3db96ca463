//! The names of a file of one of the smaller languages, which that language's `locals.scm` finds.

mod editing;
mod rename;
mod scopes;

pub(super) use self::{rename::Named, scopes::Locals};
