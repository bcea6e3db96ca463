//! Finds the errors in programs, and explains their causes.
//!
//! [`run`] checks one program, and [`files()`] does that for each program in files and folders. [`fix::run`] and
//! [`fix::files`] apply the safe fixes. All four take the same [`Options`].
//!
//! ```
//! use xgo_syntax::{Document, FileKind, Language, check};
//!
//! let document = Document::new(Language::xgo(), FileKind::Plain, "while n < 3 {\n}\n")?;
//! let faults = check::run(&document, &check::Options::default())?;
//! assert_eq!(faults[0].message, "XGo has no `while`");
//! # Ok::<(), xgo_syntax::Error>(())
//! ```

mod files;
pub mod fix;
mod names;
mod options;
mod program;
mod report;
mod shorthands;

pub(crate) use self::files::{Contents, for_each_program};
pub use self::{
    files::{FileReport, files},
    fix::{Fixed, safe_edits},
    options::Options,
    program::{Program, run},
    report::{human, json, json_in, short},
    shorthands::*,
};
pub use crate::{
    diagnostics::{Fault, Fix, Severity},
    syntax::FileKind,
};
