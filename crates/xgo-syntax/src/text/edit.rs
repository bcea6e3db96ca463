//! Changes to a text.

use std::ops::Range;

use super::error::Error;

/// Replaces a part of a text.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Edit {
    /// The bytes to replace. An empty range inserts.
    pub range: Range<usize>,
    /// The new text.
    pub text: String,
}

impl Edit {
    /// Returns the edit that puts `text` in place of `range`.
    pub fn new(range: Range<usize>, text: impl Into<String>) -> Self {
        Self { range, text: text.into() }
    }

    /// Returns the smallest edit that makes `new` of `text[range]`.
    pub(crate) fn between(text: &str, range: Range<usize>, new: &str) -> Self {
        fn shared(one: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
            one.zip(other).take_while(|(one, other)| one == other).map(|(one, _)| one.len_utf8()).sum()
        }
        let old = &text[range.clone()];
        let start = shared(old.chars(), new.chars());
        let end = shared(old[start..].chars().rev(), new[start..].chars().rev());
        Self::new(range.start + start..range.end - end, &new[start..new.len() - end])
    }
}

/// The ranges refer to `text`, and must be in order.
pub(crate) fn apply(text: &str, edits: &[Edit]) -> Result<String, Error> {
    let (mut edited, mut copied) = (String::with_capacity(text.len()), 0);
    for Edit { range, text: new } in edits {
        let kept = text.get(range.clone()).and(text.get(copied..range.start));
        edited.extend([kept.ok_or_else(|| Error::BadEdit(range.clone()))?, new]);
        copied = range.end;
    }
    Ok(edited + &text[copied..])
}
