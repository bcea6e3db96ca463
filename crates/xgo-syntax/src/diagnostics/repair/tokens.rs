//! Splits code into tokens without the parser, whose tree is wrong exactly where the mistake is.

use std::ops::Range;

use crate::{
    diagnostics::{lines::Lines, mask},
    syntax::Language,
};

const OPENERS: &str = "([{";
const CLOSERS: &str = ")]}";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Class {
    Name,
    Keyword,
    Number,
    Text,
    /// The number is 0 for `(`, 1 for `[` and 2 for `{`.
    Opener(usize),
    Closer(usize),
    Mark,
}

pub(super) fn opener(pair: usize) -> &'static str {
    &OPENERS[pair..=pair]
}

pub(super) fn closer(pair: usize) -> &'static str {
    &CLOSERS[pair..=pair]
}

#[derive(Clone)]
pub(super) struct Token<'a> {
    pub(super) text: &'a str,
    pub(super) range: Range<usize>,
    pub(super) class: Class,
    /// Its index in `Lines`.
    pub(super) line: usize,
}

impl<'a> Token<'a> {
    pub(super) fn is_word(&self) -> bool {
        matches!(self.class, Class::Name | Class::Keyword)
    }

    pub(super) fn ends_operand(&self) -> bool {
        matches!(self.class, Class::Name | Class::Number | Class::Text | Class::Closer(_))
    }

    pub(super) fn starts_operand(&self) -> bool {
        matches!(self.class, Class::Name | Class::Number | Class::Text | Class::Opener(_))
    }

    /// Whether a statement that has this token at the end of a line goes on.
    pub(super) fn continues(&self) -> bool {
        self.class == Class::Mark && !matches!(self.text, "++" | "--" | "!" | "?" | ";" | "...")
    }

    /// All strings have one shape, and so have all numbers.
    pub(super) fn shape(&self) -> &'a str {
        match self.class {
            Class::Text => "\"",
            Class::Number => "0",
            _ => self.text,
        }
    }
}

/// The fixed tokens of a grammar.
pub(super) struct Vocabulary {
    pub(super) keywords: Vec<&'static str>,
    /// Operators and separators, longest first.
    pub(super) marks: Vec<&'static str>,
}

impl Vocabulary {
    pub(super) fn of(language: &'static Language) -> Self {
        let mut marks = Vec::from_iter(
            language.fixed_tokens().filter(|it| it.chars().all(|mark| "+-*/%&|^<>=!?:;,.~@".contains(mark))),
        );
        marks.sort_by_key(|mark| (std::cmp::Reverse(mark.len()), *mark));
        marks.dedup();
        Self { keywords: language.keywords().collect(), marks }
    }

    pub(super) fn has(&self, token: &str) -> bool {
        self.keywords.contains(&token) || self.marks.contains(&token)
    }

    fn read(&self, rest: &str) -> (usize, Class) {
        let first = rest.chars().next().unwrap_or_default();
        let run =
            |from: usize, test: fn(char) -> bool| rest[from..].find(|it| !test(it)).map_or(rest.len(), |it| from + it);
        if first.is_ascii_digit() {
            // A point at the end is more often a slip for a comma than a part of the number.
            let end = run(0, |it| it.is_ascii_alphanumeric() || it == '_' || it == '.');
            (rest[..end].trim_end_matches('.').len(), Class::Number)
        } else if first.is_ascii_alphabetic() || first == '_' {
            let end = run(0, |it| it.is_ascii_alphanumeric() || it == '_');
            (end, if self.keywords.contains(&&rest[..end]) { Class::Keyword } else { Class::Name })
        } else if "\"'`".contains(first) {
            let end = run(1, |it| it == '_' || it == mask::INNER_LINE_END);
            (end + usize::from(rest[end..].starts_with(first)), Class::Text)
        } else if let Some(class) = OPENERS.find(first).map(Class::Opener).or(CLOSERS.find(first).map(Class::Closer)) {
            (1, class)
        } else {
            (
                self.marks.iter().find(|mark| rest.starts_with(**mark)).map_or(first.len_utf8(), |it| it.len()),
                Class::Mark,
            )
        }
    }

    pub(super) fn tokens<'a>(&self, text: &'a str, lines: &Lines) -> Vec<Token<'a>> {
        let mut tokens = Vec::new();
        for (line, range) in lines.all.iter().map(|it| &it.range).enumerate() {
            let mut rest = lines.code(line);
            while !rest.is_empty() {
                let (start, (length, class)) = (range.end - rest.len(), self.read(rest));
                let range = start..start + length;
                tokens.extend(text.get(range.clone()).map(|text| Token { text, range, class, line }));
                rest = rest[length..].trim_start_matches(mask::is_space);
            }
        }
        tokens
    }
}
