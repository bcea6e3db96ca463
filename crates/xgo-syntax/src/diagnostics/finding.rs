//! A finding is an error whose line and column have not been computed yet.

use std::ops::Range;

use super::{
    candidate::Candidate,
    costs::{Cost, limit},
    fix::Fix,
    lexicon::Role,
    lines::Lines,
    malformed::Malformed,
};
#[cfg(any(feature = "gentee", feature = "stack_lang"))]
use crate::messages::literals;
use crate::{
    messages::{LineAt, Message, syntax},
    syntax::LineId,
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

pub(super) const STRAY_CHARACTER: &str = "stray-character";

/// What a line lacks at the place where its author stopped typing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unfinished {
    /// A name, a value or a type.
    LacksOperand,
    /// A bracket, or another token that is always the same.
    LacksMark,
}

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
    /// Set if its line is unfinished. The lines around it are then right, and no fix may change them.
    pub(crate) unfinished: Option<Unfinished>,
    /// A slip explains the error better than this finding does if it costs no more than this.
    pub(crate) most_cost_of_slip: Cost,
    /// The tokens that its help tells the user to add. A fix that adds something else shows that the help is wrong.
    pub(crate) suggested_tokens: Role,
    /// The first of these that passes its trial becomes the fix.
    pub(crate) candidates: Vec<Candidate>,
    /// What the candidates do, if one mended line does not show that.
    pub(crate) title_of_candidates: Option<Message>,
    pub(crate) fixes: Vec<Fix>,
}

impl Finding {
    /// `code` is in kebab-case. Control characters in `message` are made printable later.
    pub(crate) fn new(code: &'static str, range: Range<usize>, message: Message) -> Self {
        let is_general = matches!(code, "missing" | "unexpected" | "unclosed-string");
        Self {
            code,
            message,
            help: None,
            range,
            severity: Severity::Error,
            trusts_tree: false,
            is_advice: false,
            unfinished: None,
            most_cost_of_slip: if is_general { limit::ANY_SLIP } else { limit::COMMON_SLIP },
            suggested_tokens: &[],
            candidates: Vec::new(),
            title_of_candidates: None,
            fixes: Vec::new(),
        }
    }

    /// The parser lacked something at this offset.
    pub(crate) fn missing(offset: usize, message: Message) -> Self {
        Self::new("missing", offset..offset, message)
    }

    /// The parser could not use the token in this range.
    pub(crate) fn unexpected(range: Range<usize>, message: Message) -> Self {
        Self::new("unexpected", range, message)
    }

    pub(crate) fn line(&self, lines: &Lines) -> LineId {
        lines.at(self.range.start)
    }

    /// Converts each offset, for a text that is a part of another.
    pub(crate) fn move_offsets(&mut self, convert: impl Fn(usize) -> usize) {
        let edits = self.candidates.iter_mut().flat_map(|candidate| &mut candidate.edits);
        for range in edits.map(|edit| &mut edit.range).chain([&mut self.range]) {
            *range = convert(range.start)..convert(range.end);
        }
        for message in self.help.iter_mut().chain([&mut self.message]) {
            message.move_places(&convert);
        }
    }

    pub(crate) fn moved(mut self, convert: impl Fn(usize) -> usize) -> Self {
        self.move_offsets(convert);
        self
    }

    /// The other places that its words name.
    pub(crate) fn places(&self) -> impl Iterator<Item = usize> {
        self.help.iter().chain([&self.message]).flat_map(Message::places)
    }

    /// Like `malformed`, but without the help. Other languages use it where XGo's advice does not apply.
    pub(crate) fn caused_by(cause: Malformed, range: Range<usize>) -> Self {
        let is_open = matches!(cause, Malformed::UnclosedString | Malformed::UnclosedRune);
        Self {
            most_cost_of_slip: if is_open { limit::ANY_SLIP } else { limit::NO_SLIP },
            ..Self::new(cause.code(), range, cause.message())
        }
    }

    pub(crate) fn malformed(cause: Malformed, range: Range<usize>) -> Self {
        Self { help: cause.help(), ..Self::caused_by(cause, range) }
    }

    pub(crate) fn unclosed_comment(offset: usize) -> Self {
        Self::new("unclosed-comment", offset..offset + 2, syntax::unclosed_comment())
    }

    #[cfg(any(feature = "gentee", feature = "stack_lang"))]
    pub(crate) fn unclosed_char(range: Range<usize>) -> Self {
        Self::new("unclosed-char", range, literals::unclosed_char())
    }

    #[cfg(any(feature = "gentee", feature = "stack_lang"))]
    pub(crate) fn char_of_length(length: usize, range: Range<usize>) -> Self {
        match length {
            0 => Self::new("empty-char", range, literals::empty_char()),
            _ => Self::new("long-char", range, literals::long_char()),
        }
        .with_help(literals::single_quotes_help())
    }

    /// `end` is where the closing bracket belongs. `start` is where the opening one is.
    pub(crate) fn unclosed_bracket([opener, closer]: [&str; 2], start: usize, end: usize) -> Self {
        Self::missing(end, syntax::missing_token(closer))
            .with_help(syntax::unclosed_bracket_help(opener, LineAt(start)))
    }

    pub(crate) fn unopened_bracket(closer: &str, range: Range<usize>) -> Self {
        Self::unexpected(range, syntax::unopened_bracket(closer))
    }

    pub(crate) fn brace_on_next_line(offset: usize) -> Self {
        Self::new("brace-on-next-line", offset..offset + 1, syntax::brace_on_next_line())
    }

    pub(crate) fn else_on_next_line(range: Range<usize>) -> Self {
        Self::unexpected(range, syntax::else_on_next_line())
    }

    /// Whether the parser could not continue here. The real mistake may be further up.
    pub(crate) fn is_parse_error(&self) -> bool {
        matches!(self.code, "missing" | "unexpected")
    }

    pub(crate) fn with_candidate(mut self, candidate: Candidate) -> Self {
        self.candidates.push(candidate);
        self
    }

    pub(crate) fn trusting_tree(self) -> Self {
        Self { trusts_tree: true, ..self }
    }

    pub(crate) fn with_help(self, help: Message) -> Self {
        Self { help: Some(help), ..self }
    }
}
