//! Splits a text into lines of code, and uses brackets and indentation to find the statement that each line starts.

use std::ops::Range;

use super::mask::{self, Lexicon};
use crate::text::Edit;

/// A line that starts with one of these continues the statement above it.
const CONTINUING_WORDS: [&str; 8] = ["else", "elif", "elseif", "elsif", "catch", "except", "finally", "end"];
const CONTINUING_SIGNS: [&str; 4] = [".", ",", "&&", "||"];

pub(crate) struct Line {
    /// The line's code, without the space and comments around it. The lines of a multi-line string count as one line.
    pub(crate) range: Range<usize>,
    /// The spaces and tabs at its start.
    margin: Range<usize>,
    pub(crate) indent: usize,
    /// Whether it has a string or comment of several lines.
    pub(crate) is_joined: bool,
    /// The last line of its statement.
    pub(crate) last: usize,
    /// If this line continues a statement, as `} else {` and `}` do, this is the first line of that statement.
    pub(crate) head: usize,
    /// The nearest line above whose statement contains this line.
    pub(crate) parent: Option<usize>,
    /// The first line of the top-level statement that contains this line.
    pub(crate) outermost: usize,
}

pub(crate) struct Lines {
    masked: String,
    /// LF or CRLF, as the text has it.
    pub(crate) line_end: &'static str,
    pub(crate) all: Vec<Line>,
}

impl Lines {
    pub(crate) fn of(text: &str, lexicon: &Lexicon) -> Self {
        let masked = mask::of(text, lexicon);
        let (mut all, mut start) = (Vec::new(), 0);
        for line in masked.split_inclusive('\n') {
            let code = line.trim_matches(mask::is_space);
            if let Some(offset) = line.find(code).filter(|_| !code.is_empty()) {
                let margin = text[start..].bytes().take_while(|byte| matches!(byte, b' ' | b'\t'));
                let indent = margin.clone().map(|byte| if byte == b'\t' { 4 } else { 1 }).sum();
                let margin = start..start + margin.count();
                let (range, index) = (start + offset..start + offset + code.len(), all.len());
                let is_joined = code.contains(mask::INNER_LINE_END);
                all.push(Line {
                    range,
                    margin,
                    indent,
                    is_joined,
                    last: index,
                    head: index,
                    parent: None,
                    outermost: index,
                });
            }
            start += line.len();
        }
        let line_end = if text.split('\n').next().is_some_and(|it| it.ends_with('\r')) { "\r\n" } else { "\n" };
        let mut lines = Self { masked, line_end, all };
        lines.find_ends();
        lines.find_parents();
        lines
    }

    pub(crate) fn code(&self, index: usize) -> &str {
        self.all.get(index).map_or("", |line| &self.masked[line.range.clone()])
    }

    pub(crate) fn margin_of(&self, index: usize) -> Range<usize> {
        self.all[index].margin.clone()
    }

    /// The bytes to delete for a line to go. If it has a comment, that stays.
    pub(crate) fn whole_line(&self, text: &str, index: usize) -> Range<usize> {
        let Line { range, margin, .. } = &self.all[index];
        let rest = text[range.end..].split_inclusive('\n').next().unwrap_or_default();
        let is_alone = margin.end == range.start && rest.trim_ascii().is_empty();
        if is_alone { margin.start..range.end + rest.len() } else { range.clone() }
    }

    /// Adds `code` as a new line, indented like the line `like`. It comes after the line `index`, and after the comments
    /// below that which are indented more deeply.
    pub(crate) fn line_below(&self, text: &str, index: usize, like: usize, code: &str) -> Edit {
        let (margin, start) = (&text[self.margin_of(like)], self.all[index].range.end);
        let (mut end, mut offset) = (start, start);
        let limit = self.all.get(index + 1).map_or(text.len(), |next| next.margin.start);
        for masked in self.masked[start..limit].split_inclusive('\n') {
            let line = text[offset..offset + masked.len()].trim_end_matches(['\r', '\n']);
            let is_deeper = line.strip_prefix(margin).is_some_and(|rest| rest.starts_with([' ', '\t']));
            if offset == start || (is_deeper && !line.trim_ascii().is_empty()) {
                end = offset + line.len();
            } else if !line.trim_ascii().is_empty() {
                break;
            }
            offset += masked.len();
        }
        Edit::new(end..end, [self.line_end, margin, code].concat())
    }

    /// The last line that starts at or before `offset`.
    pub(crate) fn at(&self, offset: usize) -> usize {
        self.all.partition_point(|line| line.range.start <= offset).saturating_sub(1)
    }

    /// For each line, finds the last line that closes one of its brackets. A closing bracket on a line that is indented
    /// less belongs to another line.
    fn closing_lines(&self) -> Vec<usize> {
        let mut closing = Vec::from_iter(0..self.all.len());
        let mut open: Vec<usize> = Vec::new();
        for (index, line) in self.all.iter().enumerate() {
            while open.pop_if(|opener| self.all[*opener].indent > line.indent).is_some() {}
            for character in self.code(index).chars() {
                match character {
                    '(' | '[' | '{' | '（' | '｛' => open.push(index),
                    ')' | ']' | '}' | '）' | '｝' => {
                        if let Some(opener) = open.pop() {
                            closing[opener] = index;
                        }
                    }
                    _ => {}
                }
            }
        }
        closing
    }

    fn find_ends(&mut self) {
        for (index, closing) in self.closing_lines().into_iter().enumerate().rev() {
            let (indent, mut last) = (self.all[index].indent, self.all[closing].last);
            if closing > index {
                self.all[closing].head = index;
            }
            while let Some(next) = self.all.get(last + 1).filter(|_| closing == index) {
                let code = self.code(last + 1);
                let word = code.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next().unwrap_or("");
                let continues = next.indent == indent
                    && (CONTINUING_WORDS.contains(&word) || code.starts_with(if last > index { '}' } else { '{' }));
                if next.indent <= indent && !continues {
                    break;
                }
                let following = last + 1;
                last = next.last;
                if continues {
                    self.all[following].head = index;
                    break;
                }
            }
            self.all[index].last = last;
        }
    }

    fn find_parents(&mut self) {
        let mut around: Vec<usize> = Vec::new();
        for index in 0..self.all.len() {
            while around.pop_if(|outer| self.all[*outer].last < index).is_some() {}
            self.all[index].parent = around.last().copied();
            if index > 0 && CONTINUING_SIGNS.iter().any(|sign| self.code(index).starts_with(sign)) {
                self.all[index].head = index - 1;
            }
            self.all[index].head = self.all[self.all[index].head].head;
            let is_inner = self.all[index].indent > 0 || !around.is_empty() || self.code(index).starts_with('}');
            self.all[index].outermost = self.all[index - usize::from(is_inner && index > 0)].outermost;
            around.push(index);
        }
    }
}
