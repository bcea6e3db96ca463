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
#![allow(clippy::result_large_err, reason = "a finding is made once for each error, so its size does not matter")]

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

// A module imports only the modules above it in this list. tests/layers.rs checks that.
mod text;

mod syntax;

mod diagnostics;

mod languages;

pub mod resolve;

mod files;

pub mod check;
pub mod highlight;
pub mod names;
pub mod tree;

pub mod server;

pub use files::source;
pub use languages::xgo::literal;
pub use syntax::{Document, FileKind, Language};
pub use text::{Edit, Error, Position, printable};
pub use {num_bigint, num_rational, tree_sitter};
