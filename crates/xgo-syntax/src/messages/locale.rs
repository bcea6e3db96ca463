//! The human languages of the messages.

/// A human language in which a message can be worded.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Locale {
    /// English.
    #[default]
    English,
    /// Simplified Chinese.
    Chinese,
}

impl Locale {
    pub(super) const ALL: [Self; 2] = [Self::English, Self::Chinese];

    /// Every language that the messages have.
    pub fn all() -> &'static [Self] {
        &Self::ALL
    }

    /// The language tag, which is also the name of the folder with the wording.
    pub fn tag(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Chinese => "zh",
        }
    }

    /// Reads a language tag such as `zh-Hans`, or the name of a Unix locale such as `zh_CN.UTF-8`. Only the language
    /// counts, so `zh-TW` also gives Simplified Chinese. Returns `None` for a language that the messages do not have.
    pub fn for_tag(tag: &str) -> Option<Self> {
        let language = tag.split(['-', '_', '.', '@']).next()?;
        Self::ALL.into_iter().find(|locale| locale.tag().eq_ignore_ascii_case(language))
    }
}
