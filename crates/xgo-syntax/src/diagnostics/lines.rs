//! Splits a text into lines of code, and uses brackets and indentation to find the statement that each line starts.

use std::ops::{Index, Range};

use super::{lexicon::Lexicon, mask};
use crate::{
    syntax::{Bracket, BracketMatcher, LineId},
    text::Edit,
};

/// In many languages, a line that starts with one of these words continues the statement above it. People bring them
/// along to a language that does not have them.
const CONTINUING_WORDS: [&str; 7] = ["elif", "elseif", "elsif", "catch", "except", "finally", "end"];
const TAB_WIDTH: usize = 4;

pub(crate) struct Line {
    /// The line's code, without the space and comments around it. The lines of a multi-line string count as one line.
    pub(crate) range: Range<usize>,
    /// The spaces and tabs at its start.
    pub(crate) margin: Range<usize>,
    /// The width of the margin.
    pub(crate) indent: usize,
    /// Whether it has a string or comment of several lines.
    pub(crate) is_joined: bool,
    /// The last line of its statement.
    pub(crate) last: LineId,
    /// If this line continues a statement, as `} else {` and `}` do, this is the first line of that statement.
    pub(crate) head: LineId,
    /// The nearest line above whose statement contains this line.
    pub(crate) parent: Option<LineId>,
    /// The first line of the top-level statement that contains this line.
    pub(crate) outermost: LineId,
}

impl Line {
    /// A line that is a statement by itself. `masked` is all of it, and starts at `start`. `None` if it has no code.
    fn alone(id: LineId, text: &str, start: usize, masked: &str) -> Option<Self> {
        let code = masked.trim_matches(mask::is_space);
        if code.is_empty() {
            return None;
        }
        let code_start = start + masked.len() - masked.trim_start_matches(mask::is_space).len();
        let margin = text[start..].bytes().take_while(|byte| matches!(byte, b' ' | b'\t'));
        Some(Self {
            range: code_start..code_start + code.len(),
            margin: start..start + margin.clone().count(),
            indent: margin.map(|byte| if byte == b'\t' { TAB_WIDTH } else { 1 }).sum(),
            is_joined: code.contains(mask::INNER_LINE_END),
            last: id,
            head: id,
            parent: None,
            outermost: id,
        })
    }
}

/// The lines of a text that have code.
pub(crate) struct Lines {
    masked: String,
    /// LF or CRLF, as the text has it.
    pub(crate) line_end: &'static str,
    all: Vec<Line>,
}

impl Index<LineId> for Lines {
    type Output = Line;

    fn index(&self, id: LineId) -> &Line {
        &self.all[id]
    }
}

impl Lines {
    pub(crate) fn of(text: &str, lexicon: &Lexicon) -> Self {
        let masked = mask::of(text, lexicon);
        let mut all = Vec::new();
        let mut start = 0;
        for line in masked.split_inclusive('\n') {
            all.extend(Line::alone(LineId::new(all.len()), text, start, line));
            start += line.len();
        }
        let is_crlf = text.split('\n').next().is_some_and(|first| first.ends_with('\r'));
        let mut lines = Self { masked, line_end: if is_crlf { "\r\n" } else { "\n" }, all };
        lines.find_ends(lexicon);
        lines.find_parents(lexicon);
        lines
    }

    pub(crate) fn get(&self, id: LineId) -> Option<&Line> {
        self.all.get(id.index())
    }

    /// The place after the last line.
    pub(crate) fn end(&self) -> LineId {
        LineId::new(self.all.len())
    }

    pub(crate) fn ids(&self) -> impl DoubleEndedIterator<Item = LineId> + use<> {
        LineId::FIRST.up_to(self.end())
    }

    /// The last line that starts at or before `offset`, or else the first line.
    pub(crate) fn at(&self, offset: usize) -> LineId {
        LineId::new(self.all.partition_point(|line| line.range.start <= offset)).saturating_sub(1)
    }

    /// The code of a line, with its strings and comments [masked](mask::of). It is empty below the last line.
    pub(crate) fn code(&self, id: LineId) -> &str {
        self.get(id).map_or("", |line| &self.masked[line.range.clone()])
    }

    /// The code of a line as it is written.
    pub(crate) fn written<'a>(&self, text: &'a str, id: LineId) -> &'a str {
        &text[self[id].range.clone()]
    }

    pub(crate) fn margin<'a>(&self, text: &'a str, id: LineId) -> &'a str {
        &text[self[id].margin.clone()]
    }

    pub(crate) fn is_above_deeper_line(&self, id: LineId) -> bool {
        self.get(id + 1).is_some_and(|below| below.indent > self[id].indent)
    }

    /// Whether a top-level statement starts on this line.
    pub(crate) fn starts_top_level_statement(&self, id: LineId) -> bool {
        self[id].outermost == id && self[id].head == id
    }

    /// The bytes to delete for a line to go. If it has a comment, that stays.
    pub(crate) fn whole_line(&self, text: &str, id: LineId) -> Range<usize> {
        let Line { range, margin, .. } = &self[id];
        let rest = text[range.end..].split_inclusive('\n').next().unwrap_or_default();
        let is_alone = margin.end == range.start && rest.trim_ascii().is_empty();
        if is_alone { margin.start..range.end + rest.len() } else { range.clone() }
    }

    /// Adds `code` as a new line, indented like the line `like`. It comes after the line `above`, and after the comments
    /// below that which are indented more deeply.
    pub(crate) fn line_below(&self, text: &str, above: LineId, like: LineId, code: &str) -> Edit {
        let margin = self.margin(text, like);
        let start = self[above].range.end;
        let limit = self.get(above + 1).map_or(text.len(), |next| next.margin.start);
        let (mut end, mut offset) = (start, start);
        for masked in self.masked[start..limit].split_inclusive('\n') {
            let line = text[offset..offset + masked.len()].trim_end_matches(['\r', '\n']);
            let is_comment = !line.trim_ascii().is_empty();
            let is_deeper = line.strip_prefix(margin).is_some_and(|rest| rest.starts_with([' ', '\t']));
            if offset == start || (is_comment && is_deeper) {
                end = offset + line.len();
            } else if is_comment {
                break;
            }
            offset += masked.len();
        }
        Edit::new(end..end, [self.line_end, margin, code].concat())
    }

    /// For each line, finds the last line that closes one of its brackets. Without one, that is the line itself.
    fn closing_lines(&self) -> Vec<LineId> {
        let mut closing = Vec::from_iter(self.ids());
        let mut brackets = BracketMatcher::new();
        for id in self.ids() {
            // A closing bracket on a line that is indented less belongs to another line.
            while brackets.close_if(|&opener: &LineId| self[opener].indent > self[id].indent).is_some() {}
            for character in self.code(id).chars().map(plain_bracket) {
                if let Some(bracket) = Bracket::opened_by(character) {
                    brackets.open(bracket, id);
                } else if Bracket::closed_by(character).is_some()
                    && let Some(opener) = brackets.close()
                {
                    closing[opener] = id;
                }
            }
        }
        closing
    }

    /// Sets `last`, and `head` for the lines that continue a statement. It works upwards, because a statement ends where
    /// the last statement inside it ends.
    fn find_ends(&mut self, lexicon: &Lexicon) {
        let closing_lines = self.closing_lines();
        for id in self.ids().rev() {
            let closing = closing_lines[id];
            if closing > id {
                self.all[closing].head = id;
                self.all[id].last = self[closing].last;
            } else {
                self.find_end_by_indentation(id, lexicon);
            }
        }
    }

    /// The statement takes the deeper lines below it, and then a line such as `else` that continues it.
    fn find_end_by_indentation(&mut self, id: LineId, lexicon: &Lexicon) {
        let indent = self[id].indent;
        let mut last = id;
        while let Some(next) = self.get(last + 1)
            && next.indent > indent
        {
            last = next.last;
        }
        let next = last + 1;
        if self.get(next).is_some_and(|line| line.indent == indent) {
            let code = self.code(next);
            let word = code.split(|it: char| !it.is_ascii_alphanumeric() && it != '_').next().unwrap_or_default();
            let brace = if last > id { '}' } else { '{' };
            if code.starts_with(brace) || lexicon.else_keyword.contains(&word) || CONTINUING_WORDS.contains(&word) {
                self.all[next].head = id;
                last = self[next].last;
            }
        }
        self.all[id].last = last;
    }

    /// Sets `parent` and `outermost`, and follows each `head` to the very first line of its statement.
    fn find_parents(&mut self, lexicon: &Lexicon) {
        let mut around: Vec<LineId> = Vec::new();
        for id in self.ids() {
            while around.pop_if(|outer| self[*outer].last < id).is_some() {}
            let parent = around.last().copied();
            around.push(id);
            let Some(above) = id.previous() else { continue };

            let code = self.code(id);
            let starts_with_operator =
                code.starts_with(['.', ',']) || lexicon.logical_operators.iter().any(|it| code.starts_with(it));
            let continued = if starts_with_operator { above } else { self[id].head };
            let is_inner = self[id].indent > 0 || parent.is_some() || code.starts_with('}');
            self.all[id].parent = parent;
            self.all[id].head = self[continued].head;
            if is_inner {
                self.all[id].outermost = self[above].outermost;
            }
        }
    }
}

/// A wide bracket from an input method shows the structure as well as a plain one.
fn plain_bracket(character: char) -> char {
    match character {
        '（' => '(',
        '）' => ')',
        '｛' => '{',
        '｝' => '}',
        other => other,
    }
}
