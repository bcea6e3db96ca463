//! Formats XGo in the style of `xgo fmt`.
//!
//! ```
//! use xgo_syntax::{Document, FileKind, Language, format};
//!
//! let document = Document::new(Language::xgo(), FileKind::Plain, "for x<-[1,2]{echo x}")?;
//! let formatted = format::run(&document, &format::Options::default()).unwrap();
//! assert_eq!(formatted.new, "for x in [1, 2] {\n\techo x\n}\n");
//! # Ok::<(), xgo_syntax::Error>(())
//! ```

// A text goes through `tree`, `layout` and `print`. Then `proof` compares the result with it.
mod edits;
mod files;
mod gap;
mod imports;
mod layout;
mod outcome;
mod print;
mod program;
mod proof;
mod range;
mod tree;

pub use self::{
    files::{FileReport, files, unformatted},
    outcome::{Formatted, Refusal},
    program::{Options, run},
};
