//! The help of the built-in names.
//!
//! Its English text is the comments in `semantic/builtins/`. For each other language, `builtins.toml` maps each comment to
//! its translation. So a comment that many names share is translated once, and one that changes is translated again.

use std::{collections::HashMap, sync::LazyLock};

use super::locale::Locale;

type Translations = HashMap<String, String>;

static CHINESE: LazyLock<Translations> = LazyLock::new(|| parse(include_str!("zh/builtins.toml")));

fn parse(source: &str) -> Translations {
    toml::from_str(source).expect("the tests parse each translation")
}

/// Returns `None` for English.
pub(crate) fn translations(locale: Locale) -> Option<&'static Translations> {
    match locale {
        Locale::English => None,
        Locale::Chinese => Some(&CHINESE),
    }
}

pub(crate) fn word(comment: String, locale: Locale) -> String {
    translations(locale).and_then(|all| all.get(&comment)).cloned().unwrap_or(comment)
}
