//! Changes that mend an error.

use crate::{
    messages::{Locale, Message},
    text::{Edit, printable},
};

/// A change that has been applied to a copy of the document. It removed the error there, and caused no other.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// What it does, such as ``Insert `)` ``. The wording may change between versions.
    pub title: String,
    /// The edits, in order, for [`Document::edit`](crate::Document::edit).
    pub edits: Vec<Edit>,
    /// Whether the fix keeps what the author meant and has no likely rival, so that it may be applied unseen.
    pub is_safe: bool,
    pub(crate) unworded_title: Message,
}

impl Fix {
    pub(crate) fn new(title: Message, edits: Vec<Edit>, is_safe: bool) -> Self {
        let mut fix = Self { title: String::new(), edits, is_safe, unworded_title: title };
        fix.word(Locale::English);
        fix
    }

    /// Puts the [`title`](Self::title) into the words of `locale`. It is in English until then.
    pub fn word(&mut self, locale: Locale) {
        self.title = printable(&self.unworded_title.word(locale)).into_owned();
    }
}
