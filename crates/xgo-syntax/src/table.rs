//! The table of languages, and the ways to look one up.

use std::{path::Path, sync::LazyLock};

use crate::{
    base::source,
    languages,
    machinery::{language::Language, rules::FileKind},
};

static LANGUAGES: LazyLock<Vec<Language>> = LazyLock::new(|| {
    vec![
        languages::xgo::language(),
        languages::tpl::language(),
        #[cfg(feature = "gentee")]
        languages::gentee::language(),
        #[cfg(feature = "berg")]
        languages::berg::language(),
        #[cfg(feature = "stack_lang")]
        languages::stack_lang::language(),
    ]
});

static GUESTS: LazyLock<Vec<Language>> = LazyLock::new(languages::guests::all);

impl Language {
    /// Returns all languages, with XGo first.
    pub fn all() -> &'static [Self] {
        &LANGUAGES
    }

    /// Returns XGo.
    pub fn xgo() -> &'static Self {
        &LANGUAGES[0]
    }

    /// Returns the language with this name or former name, such as `xgo` or `gop`.
    pub fn named(name: &str) -> Option<&'static Self> {
        LANGUAGES.iter().find(|language| language.is_named(name))
    }

    pub(crate) fn injected(name: &str) -> Option<&'static Self> {
        Self::named(name).or_else(|| GUESTS.iter().find(|language| language.is_named(name)))
    }

    /// Returns the language that uses the extension of `path`.
    pub fn for_path(path: &Path) -> Option<&'static Self> {
        let extension = extension_of(path)?;
        LANGUAGES.iter().find(|language| language.extensions.contains(&extension.as_str()))
    }

    /// If `source` starts with a `#!` line that names a known interpreter, returns the language of that interpreter.
    pub fn for_shebang(source: &[u8]) -> Option<&'static Self> {
        let line = source::without_bom(source).strip_prefix(b"#!")?.split(|&byte| byte == b'\n').next()?;
        line.split(u8::is_ascii_whitespace).find_map(|word| {
            let program = word.rsplit(|&byte| byte == b'/').next()?;
            LANGUAGES.iter().find(|language| language.interpreters.iter().any(|name| name.as_bytes() == program))
        })
    }

    /// Chooses the language of a file by its extension, or else by its `#!` line. If neither is known, returns XGo.
    pub fn detect(path: &Path, source: &[u8]) -> &'static Self {
        Self::for_path(path).or_else(|| Self::for_shebang(source)).unwrap_or_else(Self::xgo)
    }
}

impl FileKind {
    /// Returns the kind of file for the extension of `path`. As in the compiler, a `#!` line does not affect the kind.
    pub fn for_path(path: &Path) -> Self {
        (Language::for_path(path).zip(extension_of(path)))
            .map_or(Self::Unknown, |(language, extension)| (language.kind_of_extension)(&extension))
    }
}

fn extension_of(path: &Path) -> Option<String> {
    Some(path.extension()?.to_str()?.to_ascii_lowercase())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machinery::analysis::theme::CAPTURES;

    #[test]
    fn every_capture_has_a_row_in_the_theme() {
        for language in Language::all() {
            let query = tree_sitter::Query::new(language.grammar(), language.highlights).unwrap();
            for name in query.capture_names().iter().filter(|name| !name.starts_with('_')) {
                assert!(CAPTURES.iter().any(|(known, _)| known == name), "{language:?} has @{name}");
            }
        }
    }
}
