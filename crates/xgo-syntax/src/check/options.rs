//! The choices that checking and fixing offer.

use std::path::PathBuf;

use crate::{messages::Locale, syntax::Language};

/// How to check or fix. Later versions may add fields, so start from the default, and set the fields that you need.
///
/// ```
/// let mut options = xgo_syntax::check::Options::default();
/// options.warnings = false;
/// ```
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Options {
    /// Whether to report [warnings](super::Severity) as well as errors. The default is true.
    pub warnings: bool,
    /// Whether to report the errors that need the meanings of names, such as an unknown name or a lost import. The
    /// default is false. Each file is then checked with the other files of its folder, and with what it imports. For
    /// [`run`](super::run), the program must come from [`Program::in_package`](super::Program::in_package).
    pub names: bool,
    /// The language in which files are read. Folders are then searched only for programs in that language. By default,
    /// each file's language is [detected](Language::detect).
    pub language: Option<&'static Language>,
    /// If one of the paths is `-`, standard input is checked and reported as a file with this name.
    pub stdin_name: Option<PathBuf>,
    /// The language of the messages, the help and the titles of the fixes. The default is English.
    pub locale: Locale,
}

impl Default for Options {
    fn default() -> Self {
        Self { warnings: true, names: false, language: None, stdin_name: None, locale: Locale::default() }
    }
}
