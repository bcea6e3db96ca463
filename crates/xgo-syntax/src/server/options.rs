//! The choices that the server offers.

use crate::messages::Locale;

/// How to serve. Later versions may add fields, so start from the default, and set the fields that you need.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Options {
    /// The language of all messages. By default, the editor chooses it with the `locale` of `initialize`.
    pub locale: Option<Locale>,
    /// The language for an editor that does not choose one. The default is English.
    pub default_locale: Locale,
}

impl Options {
    /// An editor that asks for a language that we do not have gets English.
    pub(super) fn locale_for(&self, editor_tag: Option<&str>) -> Locale {
        match (self.locale, editor_tag) {
            (Some(chosen), _) => chosen,
            (None, None | Some("")) => self.default_locale,
            (None, Some(tag)) => Locale::for_tag(tag).unwrap_or_default(),
        }
    }
}
