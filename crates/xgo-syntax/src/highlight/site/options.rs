//! The choices that a site offers.

use crate::{messages::Locale, syntax::Language};

/// How to write a site. Later versions may add fields, so start from the default, and set the fields that you need.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options<'a> {
    /// Shows only the programs in this language. By default, all programs are shown.
    pub language: Option<&'static Language>,
    /// The language of the pages' own words, such as "Next".
    pub locale: Locale,
    /// The language of the cause in an [`Error::Encoding`](crate::Error::Encoding) among the report's problems.
    pub problem_locale: Locale,
    /// It is called, on any thread, with the number of steps that are done and the number of all steps.
    pub progress: &'a (dyn Fn(usize, usize) + Sync),
}

impl Default for Options<'_> {
    fn default() -> Self {
        Self { language: None, locale: Locale::default(), problem_locale: Locale::default(), progress: &|_, _| {} }
    }
}
