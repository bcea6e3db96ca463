//! What surrounds a source file: Go's toolchain, the module, imported packages and class frameworks.
//!
//! Everything is read through a [`System`]. Nothing here starts a process or downloads a file.

mod constraints;
mod declarations;
mod dependencies;
mod framework;
mod frameworks;
mod go_mod;
mod gox_mod;
mod guesses;
mod installation;
mod library;
mod memory;
mod mod_syntax;
mod module;
mod paths;
mod system;
mod tests;
mod toolchain;

pub(crate) use self::{
    declarations::parse_declarations,
    framework::{Certainty, ClassFile, ClassKind, Framework},
    frameworks::{FileRole, Frameworks},
    guesses::SPX_3,
    module::{Location, Module},
    toolchain::Toolchain,
};
pub use self::{
    memory::MemorySystem,
    system::{Entry, Stamp, System},
};
