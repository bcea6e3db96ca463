//! A finding is an error whose line and column have not been computed yet.

use std::ops::Range;

use super::{
    fix::{Fix, Rewrite},
    malformed::Malformed,
    message::Message,
};

/// How serious a [`Fault`](crate::check::Fault) is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The compiler refuses the program.
    Error,
    /// The program is valid, but may mislead its reader.
    Warning,
}

/// A slip that costs up to this much is an everyday one. See repair/candidates.rs.
pub(crate) const EVERYDAY_SLIP: i32 = 30;
const COMMON_SLIP: i32 = 21;

#[derive(Clone)]
pub(crate) struct Finding {
    pub(crate) code: &'static str,
    pub(crate) message: Message,
    pub(crate) help: Option<Message>,
    pub(crate) range: Range<usize>,
    pub(crate) severity: Severity,
    /// Whether it rests on the shape of the tree, which is only a guess in the rest of a broken declaration.
    pub(crate) trusts_tree: bool,
    /// Whether it names a known mistake, in place of the parser's errors.
    pub(crate) is_advice: bool,
    /// A slip explains the error better than this finding does if it costs no more than this. With 0, none does.
    pub(crate) most_cost_of_slip: i32,
    /// The first of these that passes its trial becomes the fix.
    pub(crate) rewrites: Vec<Rewrite>,
    pub(crate) fixes: Vec<Fix>,
}

impl Finding {
    /// `code` is in kebab-case. Control characters in `message` are made printable later.
    pub(crate) fn new(code: &'static str, range: Range<usize>, message: impl Into<Message>) -> Self {
        let is_general = matches!(code, "missing" | "unexpected" | "unclosed-string" | "trailing-block");
        Self {
            code,
            message: message.into(),
            help: None,
            range,
            severity: Severity::Error,
            trusts_tree: false,
            is_advice: false,
            most_cost_of_slip: if is_general { i32::MAX } else { COMMON_SLIP },
            rewrites: Vec::new(),
            fixes: Vec::new(),
        }
    }

    /// Converts each offset, for a text that is a part of another.
    pub(crate) fn moved(mut self, convert: impl Fn(usize) -> usize) -> Self {
        let edits = self.rewrites.iter_mut().flat_map(|rewrite| &mut rewrite.edits);
        for range in edits.map(|edit| &mut edit.range).chain([&mut self.range]) {
            *range = convert(range.start)..convert(range.end);
        }
        self.help.iter_mut().chain([&mut self.message]).for_each(|it| it.place = it.place.map(&convert));
        self
    }

    /// The other places that its words name.
    pub(crate) fn places(&self) -> impl Iterator<Item = usize> {
        self.help.iter().chain([&self.message]).filter_map(|message| message.place)
    }

    /// Like `malformed`, but without the help. Other languages use it where XGo's advice does not apply.
    pub(crate) fn caused_by(cause: Malformed, range: Range<usize>) -> Self {
        let is_open = matches!(cause, Malformed::UnclosedString | Malformed::UnclosedRune);
        Self {
            most_cost_of_slip: if is_open { i32::MAX } else { 0 },
            ..Self::new(cause.code(), range, cause.to_string())
        }
    }

    pub(crate) fn malformed(cause: Malformed, range: Range<usize>) -> Self {
        Self { help: cause.help().map(Message::from), ..Self::caused_by(cause, range) }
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

    /// `end` is where the closing bracket belongs. `start` is where the opening one is.
    pub(crate) fn unclosed_bracket([opener, closer]: [&str; 2], start: usize, end: usize) -> Self {
        Self::new("missing", end..end, format!("missing `{closer}`")).with_help(Message::with_line(
            format!("the `{opener}` on line "),
            start,
            " is not closed",
        ))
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

    pub(crate) fn with_help(self, help: impl Into<Message>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}
