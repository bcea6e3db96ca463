//! Says what the names in the files of one folder mean: definitions, references, hover, completion and rename.
//!
//! ```
//! use xgo_syntax::{Document, FileKind, Language, resolve::{File, Package, Place}};
//!
//! let file = |name, text| Document::new(Language::xgo(), FileKind::Class, text).map(|it| File::new(name, it));
//! let package = Package::new([file("main.spx", "var score int\n")?, file("Cat.spx", "score++\nsay score\n")?]);
//! assert_eq!(package.definition(1, 0), Some(Place { file: 0, range: 4..9 }));
//! assert!(package.describe(1, 8).unwrap().code.starts_with("func say("));
//! # Ok::<(), xgo_syntax::Error>(())
//! ```
//!
//! [`Package::new`] reads nothing. [`Package::in_folder`] also reads the folder's other files, its `go.mod`, and the
//! packages that it imports.

mod errors;
mod file;
mod kinds;
mod locals;
mod package;
mod requests;
mod symbols;

pub(crate) use self::{
    errors::NameCheck,
    kinds::{KnownName, NameKind, names_of},
};
pub use self::{
    file::File,
    package::Package,
    requests::{Found, Place},
    symbols::{Symbol, symbols_of},
};
pub use crate::{
    ide::{Completion, Description, Occurrence, Overload, Refusal, SignatureHelp},
    project::{Entry, MemorySystem, Stamp, System},
    semantic::Library,
};
