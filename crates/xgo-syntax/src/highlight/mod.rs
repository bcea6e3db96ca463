//! Colours source text, for a terminal, as HTML or as JSON.
//!
//! [`run`] colours one document, and [`site::run`] writes a whole project as linked pages.
//!
//! ```
//! use xgo_syntax::{Document, FileKind, Language, highlight};
//!
//! let document = Document::new(Language::xgo(), FileKind::Plain, "echo 42")?;
//! let mut options = highlight::Options::default();
//! options.format = highlight::Format::HtmlFragment;
//! assert!(highlight::run(&document, &options).contains(r#"<span class="pl-c1">42</span>"#));
//! # Ok::<(), xgo_syntax::Error>(())
//! ```

mod captures;
mod document;
mod error_notes;
mod html;
mod injections;
mod json;
mod listing;
mod name_colours;
mod page;
mod shorthands;
pub mod site;
mod span;
mod terminal;
mod theme;

pub use self::{
    document::{Format, Options, prepare, run, spans_in, spans_of},
    shorthands::*,
    site::SiteReport,
    span::Span,
    terminal::plain,
};
