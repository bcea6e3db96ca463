//! Gives findings their lines, columns and excerpts, in a single pass over the text.

use std::ops::Range;

use super::{
    finding::{Finding, Severity},
    fix::Fix,
    rules::Rules,
};
use crate::{
    messages::{Locale, Message},
    text::{Position, decode::without_bom, printable, printable_code},
};

/// One thing that is wrong with a program.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fault {
    /// A stable name for this kind of error, such as `surrogate-half`.
    pub code: &'static str,
    /// The cause. The wording may change between versions.
    pub message: String,
    /// Advice on how to fix the error.
    pub help: Option<String>,
    /// The byte range of the error in the input. It is empty if the error is that something is missing.
    pub range: Range<usize>,
    /// The position where the error starts.
    pub start: Position,
    /// The position just after the error.
    pub end: Position,
    /// Whether the compiler refuses the program. Only functions that mention warnings return any.
    pub severity: Severity,
    /// At most three ways to mend the error, best first.
    pub fixes: Vec<Fix>,
    pub(crate) excerpt: Excerpt,
    unworded_message: Message,
    unworded_help: Option<Message>,
    /// The language that the texts are in.
    pub(crate) locale: Locale,
}

impl Fault {
    /// Whether this is an error, and not a warning.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Puts the message, the help and the titles of the fixes into the words of `locale`. They are in English until
    /// then.
    pub fn word(&mut self, locale: Locale) {
        self.locale = locale;
        self.message = printed(&self.unworded_message, locale);
        self.help = self.unworded_help.as_ref().map(|help| printed(help, locale));
        for fix in &mut self.fixes {
            fix.word(locale);
        }
    }
}

fn printed(message: &Message, locale: Locale) -> String {
    printable(&message.word(locale)).into_owned()
}

/// An excerpt includes at most this many bytes of the line on each side of the error's start.
const CONTEXT: usize = 100;

/// The printable source line of an error, and the place to mark in it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Excerpt {
    pub(crate) line: String,
    pub(crate) marked: Range<usize>,
}

#[derive(Clone, Copy)]
struct Place {
    offset: usize,
    line_start: usize,
    position: Position,
}

fn places(rules: &dyn Rules, text: &str, mut offsets: Vec<usize>) -> Vec<Place> {
    offsets.sort_unstable();
    let after_bom = text.len() - without_bom(text.as_bytes()).len();
    let mut here = Place { offset: after_bom, line_start: after_bom, position: Position::START };
    let mut rest = text[after_bom..].chars();
    let place_of = |offset| {
        while here.offset < offset
            && let Some(character) = rest.next()
        {
            let position = rules.advance(here.position, character, rest.as_str());
            here.offset += character.len_utf8();
            if position.line != here.position.line {
                here.line_start = here.offset;
            }
            here.position = position;
        }
        here
    };
    offsets.into_iter().map(place_of).collect()
}

fn excerpt(rules: &dyn Rules, bytes: &[u8], text: &str, start: Place, end: usize) -> Excerpt {
    let from = text.ceil_char_boundary(start.offset.saturating_sub(CONTEXT)).max(start.line_start);
    let limit = text.floor_char_boundary(start.offset + CONTEXT);
    let line_end = text[start.offset..limit].char_indices().find_map(|(offset, character)| {
        let rest = &text[start.offset + offset + character.len_utf8()..];
        let ends_line = rules.advance(Position::START, character, rest).line > 1;
        (ends_line || (character == '\r' && rest.starts_with('\n'))).then_some(start.offset + offset)
    });
    let to = line_end.unwrap_or(limit);
    let end = text.floor_char_boundary(end).clamp(start.offset, to);

    let shown = |range: Range<usize>| printable_code(&String::from_utf8_lossy(&bytes[range])).into_owned();
    let ellipsis = |is_cut| String::from(if is_cut { "..." } else { "" });
    let before = ellipsis(from > start.line_start) + &shown(from..start.offset);
    let marked = shown(start.offset..end);
    let after = shown(end..to) + &ellipsis(line_end.is_none() && to < text.len());
    Excerpt { marked: before.len()..before.len() + marked.len(), line: before + &marked + &after }
}

/// `text` is `bytes` with the invalid bytes replaced.
pub(crate) fn faults(rules: &dyn Rules, findings: Vec<Finding>, bytes: &[u8], text: &str) -> Vec<Fault> {
    let places =
        places(rules, text, findings.iter().flat_map(|it| it.places().chain([it.range.start, it.range.end])).collect());
    let place = |offset| places[places.partition_point(|place| place.offset < offset).min(places.len() - 1)];
    let with_line_numbers = |message: Message| message.with_line_numbers(&|offset| place(offset).position.line);
    let to_fault = |Finding { code, message, help, range, severity, fixes, .. }: Finding| {
        let (message, help) = (with_line_numbers(message), help.map(with_line_numbers));
        Fault {
            code,
            severity,
            fixes,
            message: printed(&message, Locale::English),
            help: help.as_ref().map(|help| printed(help, Locale::English)),
            unworded_message: message,
            unworded_help: help,
            locale: Locale::English,
            start: place(range.start).position,
            end: place(range.end).position,
            excerpt: excerpt(rules, bytes, text, place(range.start), range.end),
            range,
        }
    };
    findings.into_iter().map(to_fault).collect()
}

#[test]
fn a_fault_can_be_worded_again() {
    let faults = crate::check::bytes(crate::Language::xgo(), b"echo 1\nf(a, \"\x1B\"\n").unwrap();
    let mut copy = faults[0].clone();
    assert_eq!(copy.help.as_deref(), Some("the `(` on line 2 is not closed; write `f(a, \"␛\")`"));
    (copy.message, copy.help, copy.fixes[0].title) = Default::default();
    copy.word(Locale::English);
    assert_eq!(copy, faults[0]);
}
