//! Highlights, checks and parses XGo, and reads the values of its literals.
//!
//! A text is parsed once, into a [`Document`]. Each job is then one function, `run`, which takes a value with its options.
//!
//! | Job | For one program | For files and folders |
//! | --- | --- | --- |
//! | Find the errors | [`check::run`] | [`check::files()`] |
//! | Apply the safe fixes | [`check::fix::run`] | [`check::fix::files`] |
//! | Format | [`format::run`] | [`format::files()`] |
//! | Colour | [`highlight::run`] | [`highlight::site::run`] |
//!
//! ```
//! use xgo_syntax::{Document, FileKind, Language, check, highlight};
//!
//! let document = Document::new(Language::xgo(), FileKind::Plain, "n =: 42\n")?;
//!
//! let faults = check::run(&document, &check::Options::default())?;
//! assert_eq!((faults[0].start.line, faults[0].start.column), (1, 3));
//!
//! let fixed = check::fix::run(document, &check::Options::default())?;
//! assert_eq!(fixed.new.text(), "n := 42\n");
//!
//! let mut options = highlight::Options::default();
//! options.format = highlight::Format::HtmlFragment;
//! assert!(highlight::run(&fixed.new, &options).contains(r#"<span class="pl-c1">42</span>"#));
//! # Ok::<(), xgo_syntax::Error>(())
//! ```

#![warn(missing_docs)]
#![allow(clippy::result_large_err, reason = "a finding is made once for each error, so its size does not matter")]

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

// A module imports only the modules above it in this list. tests/layers.rs checks that.
pub mod messages;

mod text;

mod syntax;

mod diagnostics;

mod languages;

mod project;

mod semantic;

mod ide;

mod name_errors;

pub mod resolve;

mod files;

pub mod check;
pub mod format;
pub mod highlight;
pub mod names;
pub mod tree;

pub mod server;

pub use files::{Disk, source, stop_writing};
pub use languages::xgo::literal;
pub use syntax::{Document, FileKind, Language};
pub use text::{Edit, Error, Position, printable};
pub use {num_bigint, num_rational, tree_sitter};
