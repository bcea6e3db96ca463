//! Finds what a line lacks, by trying endings on it until one makes it valid.

use super::frame::Frame;
use crate::{
    diagnostics::{Finding, Lines, Unfinished},
    languages::xgo::snippet::{self, LONGEST_SNIPPET},
    messages::{Message, advice, syntax},
    syntax::{Bracket, LineId, left_open},
    text::{Edit, first_word, is_word_character},
};

/// An editor adds closing brackets as the opening ones are typed. The gap may be before this many of them.
const MOST_CLOSERS_AFTER_A_GAP: usize = 3;

#[derive(Clone, Copy, PartialEq)]
enum Missing {
    Value,
    Type,
    Name,
    Path,
    Assignment,
    Token(&'static str),
    Closer,
}

/// What may fill the gap inside the line's brackets. Each sample can be read as only one kind of thing.
const OPERANDS: [(&str, Missing); 6] = [
    (" 'a'", Missing::Value),
    (" chan a", Missing::Type),
    (" a", Missing::Name),
    (" \"a\"", Missing::Path),
    (" chan a{}", Missing::Type),
    (" a in a", Missing::Name),
];

/// What may fill a gap that follows an operand.
const SECOND_HALVES: [(&str, Missing); 2] = [(" in a", Missing::Token("in")), (": a", Missing::Token(":"))];

/// What may follow the line's brackets, to end its statement.
const ENDINGS: [(&str, Missing); 12] = [
    ("", Missing::Closer),
    (" {}", Missing::Token("{")),
    ("()", Missing::Token("(")),
    (" = a", Missing::Assignment),
    (":", Missing::Token(":")),
    ("; {}", Missing::Token(";")),
    ("; a {}", Missing::Token(";")),
    (";; {}", Missing::Token(";")),
    (" {}()", Missing::Token("{")),
    ("() {}", Missing::Token("(")),
    (" a()", Missing::Name),
    (",", Missing::Closer),
];

/// Code that would finish a line.
pub(super) struct Completion {
    missing: Missing,
    /// Where the author stopped.
    gap: usize,
    pub(super) edits: Vec<Edit>,
}

/// Returns `None` if the line is whole, or if it is wrong in another way.
pub(super) fn find(text: &str, lines: &Lines, line: LineId) -> Option<Completion> {
    let code = lines.code(line);
    if code.len() > LONGEST_SNIPPET || code.ends_with('{') || code.starts_with([')', ']']) || code == "}" {
        return None;
    }
    // In `echo, a`, the comma is a slip, and not the start of an assignment.
    if ["echo,", "print,", "println,", "say,"].iter().any(|start| code.starts_with(start)) {
        return None;
    }
    let frame = Frame::of(text, lines, line);
    let completer = Completer { frame, code, start: lines[line].range.start, closers: snippet::closers(code) };
    // A list item that lacks only its comma has an error of its own.
    if completer.is_whole_with("") || completer.is_whole_with(",") {
        return None;
    }
    completer
        .at_line_end()
        .or_else(|| completer.filled(code.len(), &SECOND_HALVES))
        .or_else(|| completer.before_closing_brackets())
}

/// Tries fillings and endings on one line. A gap is an offset in that line.
struct Completer<'a> {
    frame: Frame<'a>,
    /// The line, masked.
    code: &'a str,
    /// Where the line starts in the file.
    start: usize,
    /// The brackets that the line has not closed.
    closers: String,
}

impl Completer<'_> {
    fn is_whole_with(&self, ending: &str) -> bool {
        self.frame.accepts(self.code.len(), "", ending)
    }

    fn at_line_end(&self) -> Option<Completion> {
        let (code, has_open_bracket) = (self.code, !self.closers.is_empty());
        let with_operand = || self.filled(code.len(), &OPERANDS);
        let without_operand = || self.ended(code.len(), "");
        let may_need_no_operand = code.ends_with([')', '}', ';', '(', '['])
            || (code.ends_with(',') && has_open_bracket)
            || matches!(code, "for" | "switch");
        if may_need_no_operand {
            without_operand().or_else(with_operand)
        } else if has_open_bracket && self.is_whole_with(&self.closers) {
            without_operand()
        } else {
            // After an operator or a keyword, `{}` and `()` could pass as a value or a type. So an operand comes first.
            with_operand().or_else(without_operand)
        }
    }

    /// Tries the gaps in `f(g(a + ))`, where an editor has added the closing brackets.
    fn before_closing_brackets(&self) -> Option<Completion> {
        let first_closer = self.code.trim_end_matches([')', ']', '}']).len();
        for closer in (first_closer..self.code.len()).take(MOST_CLOSERS_AFTER_A_GAP) {
            let typed = self.code[..closer].trim_end();
            if !typed.ends_with(is_word_character)
                && let Some(completion) = self.filled(typed.len(), &OPERANDS)
            {
                return Some(completion);
            }
        }
        None
    }

    /// Tries each filling in the gap. The first that works tells what is missing.
    fn filled(&self, gap: usize, fillings: &[(&str, Missing)]) -> Option<Completion> {
        fillings.iter().find_map(|&(filling, missing)| Some(Completion { missing, ..self.ended(gap, filling)? }))
    }

    /// Puts `filling` in the gap, closes the brackets, and tries each ending after them.
    fn ended(&self, gap: usize, filling: &str) -> Option<Completion> {
        for (ending, first_of_ending) in ENDINGS {
            let ending = [&self.closers, ending].concat();
            if self.frame.accepts(gap, filling, &ending) {
                let missing = if self.closers.is_empty() { first_of_ending } else { Missing::Closer };
                let (gap, end) = (self.start + gap, self.start + self.code.len());
                let edits = vec![Edit::new(gap..gap, filling), Edit::new(end..end, ending)];
                return Some(Completion { missing, gap, edits });
            }
        }
        None
    }
}

/// The offset of the word or operator at the end of `masked`.
fn last_token_start(masked: &str) -> usize {
    let is_operator = |character| "+-*/%&|^=<>!:.?".contains(character);
    match masked.chars().next_back() {
        Some(last) if is_word_character(last) => masked.trim_end_matches(is_word_character).len(),
        Some(last) if is_operator(last) => masked.trim_end_matches(is_operator).len(),
        last => masked.len() - last.map_or(0, char::len_utf8),
    }
}

impl Completion {
    pub(super) fn lacks_only_closers(&self) -> bool {
        self.missing == Missing::Closer
    }

    /// Leaves the block open, for a line whose block and `}` are already there. Returns `None` if it starts no block.
    pub(super) fn with_open_block(mut self) -> Option<Self> {
        let ending = &mut self.edits.last_mut()?.text;
        *ending = format!("{}{{", ending.strip_suffix("{}")?);
        Some(self)
    }

    pub(super) fn finding(&self, text: &str, lines: &Lines, line: LineId) -> Finding {
        let start = lines[line].range.start;
        let typed = &lines.code(line)[..self.gap - start];
        let last = &text[start + last_token_start(typed)..self.gap];
        let missing = |message: Message| Finding::missing(self.gap, message);
        let finding = match self.missing {
            Missing::Value if last == "=>" => missing(advice::missing_lambda_body()),
            Missing::Value => missing(syntax::missing_value_after(last)),
            Missing::Type => missing(syntax::missing_type_after(last)),
            Missing::Name if last == "const" && first_word(typed) == "type" => {
                missing(syntax::missing_token_at_line_end("("))
            }
            Missing::Name => missing(syntax::missing_name_after(last)),
            Missing::Path => missing(advice::missing_path_after(last)),
            Missing::Assignment => missing(advice::missing_assignment_after(last)),
            Missing::Token(token) if self.gap < lines[line].range.end => {
                missing(syntax::missing_token_after(token, last))
            }
            Missing::Token(token) => missing(syntax::missing_token_at_line_end(token)),
            Missing::Closer => {
                let bracket = left_open(typed).first().copied().unwrap_or(Bracket::Round);
                Finding::unclosed_bracket([bracket.opener(), bracket.closer()], start, self.gap)
            }
        };
        let lacks = match self.missing {
            Missing::Token(_) | Missing::Closer => Unfinished::LacksMark,
            _ => Unfinished::LacksOperand,
        };
        Finding { unfinished: Some(lacks), ..finding }
    }
}
