//! A file of a package that has not been parsed.

use std::{
    hash::BuildHasher,
    sync::{Arc, OnceLock},
};

use rustc_hash::{FxBuildHasher, FxHashSet};

/// A file that is too large or too damaged to be parsed. A name that it mentions may be declared there.
#[derive(Debug, Clone)]
pub(crate) struct UnreadFile {
    pub(crate) name: String,
    /// `None` if even the text is not known.
    content: Option<Arc<Content>>,
}

#[derive(Debug)]
struct Content {
    text: String,
    /// The hash of each word. Searching megabytes for each name of a program would take seconds.
    words: OnceLock<FxHashSet<u64>>,
}

impl UnreadFile {
    pub(crate) fn new(name: &str, text: Option<String>) -> Self {
        Self { name: name.into(), content: text.map(|text| Arc::new(Content { text, words: OnceLock::new() })) }
    }

    pub(crate) fn text(&self) -> Option<&str> {
        self.content.as_ref().map(|content| content.text.as_str())
    }

    pub(crate) fn may_mention(&self, name: &str) -> bool {
        let Some(content) = &self.content else { return true };
        let known = content.words.get_or_init(|| hashes_of_words(&content.text).collect());
        hashes_of_words(name).all(|word| known.contains(&word))
    }
}

/// A `_` ends a word here, because `Say__0` and `XGot_Game_Say` declare `Say`.
fn hashes_of_words(text: &str) -> impl Iterator<Item = u64> {
    let words = text.split(|character: char| !character.is_alphanumeric());
    words.filter(|word| !word.is_empty()).map(|word| FxBuildHasher.hash_one(word))
}

/// Two are equal only if they come from one reading of the file.
impl PartialEq for UnreadFile {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.content.as_ref().map(Arc::as_ptr) == other.content.as_ref().map(Arc::as_ptr)
    }
}
