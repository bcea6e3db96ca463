//! Finds the definitions of names across the files of a folder, from their trees alone.
//!
//! ```
//! use xgo_syntax::{Document, FileKind, Language, resolve::{File, Package, Place}};
//!
//! let file = |name, text| Document::new(Language::xgo(), FileKind::Class, text).map(|it| File::new(name, it));
//! let package = Package::new([file("main.spx", "var score int\n")?, file("Cat.spx", "score++\n")?]);
//! assert_eq!(package.definition(1, 0), Some(Place { file: 0, range: 4..9 }));
//! # Ok::<(), xgo_syntax::Error>(())
//! ```

mod describe;
mod facts;
mod file;
mod package;
mod rename;
mod scopes;
mod symbols;
mod unseen;

pub use self::{
    describe::{Completion, Description},
    file::File,
    package::{Package, Place},
    rename::Refusal,
    symbols::{Symbol, symbols_of},
};
pub(crate) use self::{
    facts::{Definition, Fact, reader as fact_reader},
    scopes::{Link, Names},
};
