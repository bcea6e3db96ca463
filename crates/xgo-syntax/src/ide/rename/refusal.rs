//! The answer to a rename that might change a program.

use crate::{
    messages::{Locale, Message, renaming},
    semantic::SourceFile,
    syntax::Language,
    text::Position,
};

/// The reason why a rename might change what a program does.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Refusal(pub(crate) Message);

impl Refusal {
    /// Puts the reason into words.
    pub fn word(&self, locale: Locale) -> String {
        self.0.word(locale)
    }
}

impl From<Message> for Refusal {
    fn from(reason: Message) -> Self {
        Self(reason)
    }
}

/// The result of one rule for renames.
pub(crate) type Verdict = Result<(), Message>;

pub(super) fn place(source: &SourceFile, offset: usize) -> Message {
    place_in(&source.name, source.text(), offset)
}

pub(crate) fn place_in(file: &str, text: &str, offset: usize) -> Message {
    renaming::place(file, Position::at_end_of(&text[..offset]).line)
}

/// Refuses a word that cannot be a name in this language.
pub(crate) fn check_spelling(language: &Language, name: &str) -> Verdict {
    let is_word = name.chars().all(|it| it.is_alphanumeric() || it == '_');
    if !is_word || !name.starts_with(|first: char| !first.is_numeric()) {
        return Err(renaming::not_a_name(name));
    }
    if language.keywords().any(|keyword| keyword == name) {
        return Err(renaming::is_keyword(name));
    }
    Ok(())
}
