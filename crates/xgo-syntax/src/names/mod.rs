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

mod symbols;

use std::ops::Range;

pub use symbols::{Symbol, symbols};

use crate::{Error, Language, machinery::analysis};

/// The definition of each name in one text. Fields and methods after a dot have none, because they need types.
#[derive(Debug, Clone)]
pub struct Definitions {
    links: Vec<(Range<usize>, Range<usize>)>,
}

impl Definitions {
    /// Resolves every name of `text` by the scopes of its language.
    pub fn of(language: &Language, text: &str) -> Result<Self, Error> {
        Ok(Self { links: analysis::of(language, Language::injected, text)?.links })
    }

    /// The bytes of the name that defines the name at this byte. For a package, that is a part of its import path.
    pub fn at(&self, offset: usize) -> Option<Range<usize>> {
        let (name, definition) = self.links.get(self.links.partition_point(|(name, _)| name.end <= offset))?;
        name.contains(&offset).then(|| definition.clone())
    }
}
