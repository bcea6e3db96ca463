//! A finding is an error whose line and column have not been computed yet.

use std::ops::Range;

use super::malformed::Malformed;

/// How serious a [`Fault`](crate::check::Fault) is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The compiler refuses the program.
    Error,
    /// The program is valid, but may mislead its reader.
    Warning,
}

#[derive(Clone)]
pub(crate) struct Finding {
    pub(crate) code: &'static str,
    pub(crate) message: String,
    pub(crate) help: Option<String>,
    pub(crate) range: Range<usize>,
    pub(crate) severity: Severity,
    /// Whether it rests on the shape of the tree, which is only a guess in the rest of a broken declaration.
    pub(crate) trusts_tree: bool,
}

impl Finding {
    /// `code` is in kebab-case. Control characters in `message` are made printable later.
    pub(crate) fn new(code: &'static str, range: Range<usize>, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), help: None, range, severity: Severity::Error, trusts_tree: false }
    }

    /// Like `malformed`, but without the help. Other languages use it where XGo's advice does not apply.
    pub(crate) fn caused_by(cause: Malformed, range: Range<usize>) -> Self {
        Self::new(cause.code(), range, cause.to_string())
    }

    pub(crate) fn malformed(cause: Malformed, range: Range<usize>) -> Self {
        Self { help: cause.help().map(String::from), ..Self::caused_by(cause, range) }
    }

    pub(crate) fn unclosed_comment(offset: usize) -> Self {
        Self::new("unclosed-comment", offset..offset + 2, "comment is not closed: missing `*/`")
    }

    #[cfg(any(feature = "gentee", feature = "stack_lang"))]
    pub(crate) fn unclosed_char(range: Range<usize>) -> Self {
        Self::new("unclosed-char", range, "char is not closed: missing `'`")
    }

    #[cfg(any(feature = "gentee", feature = "stack_lang"))]
    pub(crate) fn char_of_length(length: usize, range: Range<usize>) -> Self {
        match length {
            0 => Self::new("empty-char", range, "empty char"),
            _ => Self::new("long-char", range, "too many characters in char"),
        }
        .with_help("single quotes are for one character; use double quotes for text")
    }

    /// `end` is where the closing bracket belongs. `row` is that of the opening bracket, and counts from 0.
    pub(crate) fn unclosed_bracket([opener, closer]: [&str; 2], row: usize, end: usize) -> Self {
        Self::new("missing", end..end, format!("missing `{closer}`"))
            .with_help(format!("the `{opener}` on line {} is not closed", row + 1))
    }

    pub(crate) fn unopened_bracket(closer: &str, range: Range<usize>) -> Self {
        Self::new("unexpected", range, format!("`{closer}` has no matching opening bracket"))
    }

    pub(crate) fn brace_on_next_line(offset: usize) -> Self {
        Self::new("brace-on-next-line", offset..offset + 1, "`{` must be at the end of the line above")
    }

    /// Whether the parser could not continue here. The real mistake may be further up.
    pub(crate) fn is_parse_error(&self) -> bool {
        matches!(self.code, "missing" | "unexpected")
    }

    pub(crate) fn trusting_tree(self) -> Self {
        Self { trusts_tree: true, ..self }
    }

    pub(crate) fn with_help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}
