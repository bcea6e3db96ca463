//! Puts enough code around a line to judge it alone.

use std::iter;

use crate::{
    diagnostics::Lines,
    languages::xgo::snippet::{self, LONGEST_SNIPPET},
    syntax::LineId,
    text::first_word,
};

/// Only this many of the blocks and lists around a line are used to judge it.
const MOST_OUTER_LINES: usize = 8;

/// A line, with the code that makes a program of it.
pub(super) struct Frame<'a> {
    before: String,
    line: &'a str,
    after: String,
    /// At the top level, `func` starts a declaration, although it could also start a value.
    must_declare: bool,
}

impl<'a> Frame<'a> {
    pub(super) fn of(text: &'a str, lines: &Lines, id: LineId) -> Self {
        let (line, parent) = (lines.written(text, id), lines[id].parent);
        let must_declare = parent.is_none() && first_word(line) == "func" && !lines.code(id).contains(" {");
        let lead_in = snippet::lead_in(line);
        // Without indentation, nothing shows that a statement is inside a `case`.
        let is_in_switch = parent.is_some_and(|parent| matches!(first_word(lines.code(parent)), "switch" | "select"));
        if lead_in.is_empty() && !is_in_switch {
            let (before, after) = outer_code(text, lines, id);
            if snippet::is_valid(&[before.as_str(), &after].concat()) {
                return Self { before, line, after, must_declare };
            }
        }
        let after = if line.starts_with('}') { String::new() } else { snippet::closing_lines(lead_in) };
        Self { before: lead_in.into(), line, after, must_declare }
    }

    /// Whether the line is valid with `filling` at the offset `gap` in it, and `ending` after it.
    pub(super) fn accepts(&self, gap: usize, filling: &str, ending: &str) -> bool {
        let (typed, closers) = self.line.split_at(gap);
        let program = [&self.before, typed, filling, closers, ending, &self.after].concat();
        snippet::first_kind(&program).is_some_and(|kind| !self.must_declare || kind.is_declaration())
    }
}

/// The first lines of the blocks and lists around a line, and the brackets that close them.
fn outer_code(text: &str, lines: &Lines, id: LineId) -> (String, String) {
    let parent = lines[id].parent;
    let outer = Vec::from_iter(iter::successors(parent, |&inner| lines[inner].parent).take(MOST_OUTER_LINES));
    let (mut before, mut masked) = (String::new(), String::new());
    for &line in outer.iter().rev() {
        let code = lines.code(line);
        if code.len() <= LONGEST_SNIPPET {
            let lead_in = if code.starts_with('}') { snippet::lead_in(code) } else { "" };
            before.extend([lead_in, lines.written(text, line), "\n"]);
            masked.extend([lead_in, code]);
        }
    }
    // Only the first constant of a group needs a value.
    if parent.is_some_and(|group| group + 1 < id && lines.code(group).ends_with("const (")) {
        before.push_str("a = a\n");
    }
    (before, snippet::closing_lines(&masked))
}
