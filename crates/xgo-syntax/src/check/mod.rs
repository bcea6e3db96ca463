//! Finds the errors in the syntax of programs, and explains their causes.

mod files;
mod fix;
mod program;
mod report;

pub use files::{FileReport, paths, paths_with_fixes, paths_with_stdin_name, paths_with_warnings};
pub use fix::{Fixed, fix, safe_edits};
pub use program::{bytes, bytes_of_kind, document, document_unless};
pub use report::{human, json, short};

pub use crate::{
    diagnostics::{Fault, Fix, Severity},
    syntax::FileKind,
};
