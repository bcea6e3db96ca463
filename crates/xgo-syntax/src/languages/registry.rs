//! The list of languages, and the ways to look one up.

use std::{path::Path, sync::LazyLock};

use super::{injected, tpl, xgo};
use crate::{
    diagnostics::{Rules, encoding::CR_LINE_ENDS},
    syntax::{Document, FileKind, Language},
    text::{Error, decode::without_bom},
};

type Entry = (fn() -> Language, &'static dyn Rules);

const REGISTRY: &[Entry] = &[
    (xgo::language, &xgo::XGo),
    (tpl::language, &tpl::Tpl),
    #[cfg(feature = "gentee")]
    (super::gentee::language, &super::gentee::Gentee),
    #[cfg(feature = "berg")]
    (super::berg::language, &super::berg::Berg),
    #[cfg(feature = "stack_lang")]
    (super::stack_lang::language, &super::stack_lang::StackLang),
];

static LANGUAGES: LazyLock<Vec<Language>> = LazyLock::new(|| REGISTRY.iter().map(|(language, _)| language()).collect());
static INJECTED: LazyLock<Vec<Language>> = LazyLock::new(injected::all);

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
        Self::named(name).or_else(|| INJECTED.iter().find(|language| language.is_named(name)))
    }

    /// Returns the language that uses the extension of `path`.
    pub fn for_path(path: &Path) -> Option<&'static Self> {
        let extension = extension_of(path)?;
        LANGUAGES.iter().find(|language| language.extensions.contains(&extension.as_str()))
    }

    /// If `source` starts with a `#!` line that names a known interpreter, returns the language of that interpreter.
    pub fn for_shebang(source: &[u8]) -> Option<&'static Self> {
        let line = without_bom(source).strip_prefix(b"#!")?.split(|&byte| byte == b'\n').next()?;
        line.split(u8::is_ascii_whitespace).find_map(|word| {
            let program = word.rsplit(|&byte| byte == b'/').next()?;
            LANGUAGES.iter().find(|language| language.interpreters.iter().any(|name| name.as_bytes() == program))
        })
    }

    /// Chooses the language of a file by its extension, or else by its `#!` line. If neither is known, returns XGo.
    pub fn detect(path: &Path, source: &[u8]) -> &'static Self {
        Self::for_path(path).or_else(|| Self::for_shebang(source)).unwrap_or_else(Self::xgo)
    }

    /// Whether the lines of `text` end in CR alone, and this language reads them all as one line.
    pub fn reads_as_one_line(&self, text: &str) -> bool {
        !text.contains('\n') && self.rules().decode(text.as_bytes()).findings.iter().any(|it| it.code == CR_LINE_ENDS)
    }

    fn index(&self) -> usize {
        LANGUAGES.iter().position(|language| language == self).expect("only registered languages are public")
    }

    /// Returns the same language, with the lifetime that a document needs.
    pub(crate) fn registered(&self) -> &'static Self {
        &LANGUAGES[self.index()]
    }

    pub(crate) fn fragment(&self, text: &str) -> Result<Document, Error> {
        Document::new(self.registered(), FileKind::Unknown, text)
    }

    pub(crate) fn rules(&self) -> &'static dyn Rules {
        REGISTRY[self.index()].1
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
