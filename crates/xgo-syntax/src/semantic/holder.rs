//! The types that give members to a value.

use super::{symbol::Symbol, types::Type};

/// The type of a value, or a type that is embedded in it.
#[derive(Debug, Clone)]
pub(super) struct Holder {
    /// It is no alias and no pointer.
    pub(super) ty: Type,
    pub(super) underlying: Type,
    /// The number of embedded fields on the way to it.
    pub(super) depth: usize,
    /// Whether the value or the embedded field is a pointer to `ty`.
    pub(super) is_behind_pointer: bool,
}

impl Holder {
    /// Whether it may have members that we do not know.
    pub(super) fn is_open(&self) -> bool {
        match &self.underlying {
            Type::Unknown => true,
            Type::Struct(fields) => fields.is_broken,
            _ => matches!(self.ty, Type::Parameter(_)),
        }
    }
}

/// A declared type whose holders have been found, or a pointer to it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Outermost {
    pub(super) ty: Symbol,
    pub(super) is_behind_pointer: bool,
}
