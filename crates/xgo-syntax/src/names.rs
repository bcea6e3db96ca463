//! Where the names of a program are defined, and which symbols it has.
//!
//! ```
//! use xgo_syntax::{Language, names};
//!
//! let text = "func twice(n int) int { return n * 2 }";
//! let definitions = names::Definitions::of(Language::xgo(), text)?;
//! assert_eq!(definitions.at(text.find("n * 2").unwrap()), Some(11..12));
//! assert_eq!(names::symbols(Language::xgo(), text)?[0].name, "twice");
//! # Ok::<(), xgo_syntax::Error>(())
//! ```

use std::ops::Range;

pub use crate::resolve::{Symbol, symbols_of};
use crate::{
    resolve::names_of,
    syntax::{Document, Language},
    text::Error,
};

/// Returns the symbols of `text`, in the order of the text.
pub fn symbols(language: &Language, text: &str) -> Result<Vec<Symbol>, Error> {
    Ok(symbols_of(&language.fragment(text)?))
}

/// The definition of each name in one text. It knows no other file, and no imported package.
#[derive(Debug, Clone)]
pub struct Definitions {
    links: Vec<(Range<usize>, Range<usize>)>,
}

impl Definitions {
    /// Resolves every name in `text`, using the scope rules of its language.
    pub fn of(language: &Language, text: &str) -> Result<Self, Error> {
        Ok(Self::of_document(&language.fragment(text)?))
    }

    /// Resolves every name in a document.
    pub fn of_document(document: &Document) -> Self {
        Self { links: names_of(document).into_iter().filter_map(|name| Some((name.range, name.definition?))).collect() }
    }

    /// Finds the name at this byte offset, and returns the byte range of that name in its definition. For a package,
    /// the range is a part of its import path.
    pub fn at(&self, offset: usize) -> Option<Range<usize>> {
        let (name, definition) = self.links.get(self.links.partition_point(|(name, _)| name.end <= offset))?;
        name.contains(&offset).then(|| definition.clone())
    }
}
