//! Highlights, checks and parses XGo, and reads the values of its literals.
//!
//! ```
//! use xgo_syntax::{Language, check, highlight};
//!
//! let xgo = Language::xgo();
//!
//! let faults = check::bytes(xgo, b"echo 4__2\n")?;
//! assert_eq!(faults[0].message, "`_` must separate digits");
//! assert_eq!((faults[0].start.line, faults[0].start.column), (1, 6));
//!
//! let html = highlight::html_fragment(xgo, "echo 42")?;
//! assert!(html.contains(r#"<span class="pl-c1">42</span>"#));
//! # Ok::<(), xgo_syntax::Error>(())
//! ```

#![warn(missing_docs)]

mod analysis;
pub mod check;
mod error;
pub mod highlight;
mod language;
pub mod literal;
pub mod names;
mod position;
mod printable;
mod rules;
pub mod source;
pub mod tree;

pub use error::Error;
pub use language::Language;
pub use position::Position;
pub use printable::printable;
pub use {num_bigint, num_rational, tree_sitter};
