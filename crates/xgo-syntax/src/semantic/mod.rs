//! Says what each name of an XGo program means. Everything that asks about a name asks a [`Model`].
//!
//! The model follows the order of lookup of XGo's compiler. It is no type checker: it finds types only as far as names
//! depend on them, and an unknown type gives an unknown meaning. Of an imported package it reads only the declarations
//! that a name leads to.

mod analysis;
mod check;
mod classes;
mod declared;
mod display;
mod embedding;
mod globals;
mod holder;
mod index;
mod inference;
mod library;
mod listing;
mod members;
mod model;
mod operand;
mod outline;
mod overloads;
mod package;
mod parallel;
mod source_file;
pub(crate) mod spelling;
mod symbol;
mod types;
mod unread;

pub(crate) use self::{
    analysis::{Analysis, Assignment, Body, Call, Conflict, Reference, Scope, Site},
    library::{LARGEST_WHOLE_FILE, parse_own_file},
    listing::Visible,
    model::Model,
    operand::{Callable, Lookup, Meaning, Operand, Usage},
    outline::{Declaration, Owner, specs},
    package::{OwnFiles, Sight},
    source_file::SourceFile,
    symbol::{FileId, PackageId, Symbol, SymbolKind},
    types::{Signature, Type},
    unread::UnreadFile,
};
pub use library::Library;
