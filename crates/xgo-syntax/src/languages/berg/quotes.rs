//! Strings and interpolations that do not end where they should.
//!
//! After one missing quote, the rest of the line is misread: code becomes string text, and string text becomes code. So
//! a line gets one error, with a guess at what was meant, and the errors that follow from it are dropped.

use std::ops::Range;

use tree_sitter::Node;

use super::{
    characters::is_newline,
    characters::is_operator_character,
    error::{MULTILINE_INTERPOLATION, UNCLOSED_BRACKET, UNTERMINATED_INTERPOLATION, UNTERMINATED_STRING, did_you_mean},
};
use crate::{
    diagnostics::Finding,
    messages::berg,
    syntax::{Visit, walk},
};

const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// A string or interpolation with a wrong end.
#[derive(Clone, Copy)]
struct Broken<'tree> {
    node: Node<'tree>,
    is_unclosed: bool,
    /// The start of the previous string.
    earlier_string: Option<usize>,
}

/// Collects the strings and interpolations during a walk of the tree.
#[derive(Default)]
pub(super) struct Quotes<'tree> {
    /// Sorted by their end positions.
    broken: Vec<Broken<'tree>>,
    multiline: Vec<Range<usize>>,
    /// The ranges of the interpolations around the current node, with the innermost last.
    interpolations: Vec<Range<usize>>,
    /// The starts of the last two strings.
    strings: [Option<usize>; 2],
}

impl<'tree> Quotes<'tree> {
    pub(super) fn visit(&mut self, Visit { node, parent, .. }: Visit<'tree>) {
        while self.interpolations.pop_if(|around| around.end < node.start_byte()).is_some() {}
        match (node.kind(), parent) {
            ("string_literal", _) => self.strings = [self.strings[1], Some(node.start_byte())],
            ("interpolation", _) => self.interpolations.push(node.byte_range()),
            ("invalid_line_break", _) if self.multiline.last().is_none_or(|last| last.end <= node.start_byte()) => {
                self.multiline.extend(self.interpolations.last().cloned());
            }
            (kind @ ("invalid_quote" | "invalid_unclosed"), Some(parent))
                if matches!(parent.kind(), "string_literal" | "interpolation") =>
            {
                let is_unclosed = kind == "invalid_unclosed";
                self.broken.push(Broken { node: parent, is_unclosed, earlier_string: self.strings[0] });
            }
            _ => {}
        }
    }

    /// Adds the quoting errors to `others`, and removes the findings that those errors caused.
    pub(super) fn explain(self, text: &str, others: &mut Vec<Finding>) {
        let lines = by_line(&self.broken, text);
        let mut causes: Vec<(Finding, Range<usize>)> = Vec::new();
        for (index, line) in lines.iter().enumerate() {
            if causes.last().is_none_or(|(_, spoiled)| spoiled.end < line.range.end) {
                causes.push(line.explain(lines.get(index + 1), text));
            }
        }
        others.retain(|other| {
            let start = other.range.start;
            let Some((cause, spoiled)) = causes.get(causes.partition_point(|(_, spoiled)| spoiled.end < start)) else {
                return true;
            };
            // An unclosed string may contain the closing bracket of a pair that opened before it.
            start < if other.code == UNCLOSED_BRACKET.0 { spoiled.start } else { cause.range.start }
        });
        others.extend(causes.into_iter().map(|(cause, _)| cause));
        others.extend(self.multiline.into_iter().map(|at| multiline_interpolation(at, text)));
    }
}

struct Line<'a, 'tree> {
    range: Range<usize>,
    broken: &'a [Broken<'tree>],
}

fn by_line<'a, 'tree>(mut broken: &'a [Broken<'tree>], text: &str) -> Vec<Line<'a, 'tree>> {
    let mut lines = Vec::new();
    while let Some(first) = broken.first() {
        let (before, after) = text.split_at(first.node.end_byte());
        let start = before.rfind(LINE_ENDS).map_or(0, |line_end| line_end + 1);
        let end = before.len() + after.find(LINE_ENDS).unwrap_or(after.len());
        let (here, below) = broken.split_at(broken.partition_point(|it| it.node.end_byte() <= end));
        lines.push(Line { range: start..end, broken: here });
        broken = below;
    }
    lines
}

impl Line<'_, '_> {
    /// Returns the error of this line, and the range of the lines that are misread because of it.
    fn explain(&self, next: Option<&Self>, text: &str) -> (Finding, Range<usize>) {
        if let Some(innermost) = self.broken.iter().find(|it| it.node.kind() == "interpolation") {
            return (unclosed_interpolation(innermost.node, text), self.range.clone());
        }
        let first = self.broken[0];
        let at = first.node.byte_range();
        if first.is_unclosed
            && let Some(next) = next.filter(|next| next.ends_string_left_open_at(at.end, text))
        {
            let finding = UNTERMINATED_STRING.at(at, berg::multiline_string()).with_help(berg::multiline_string_help());
            return (finding, self.range.start..next.range.end);
        }
        (self.guess(first, text), self.range.clone())
    }

    fn ends_string_left_open_at(&self, offset: usize, text: &str) -> bool {
        let Broken { node, is_unclosed, .. } = self.broken[0];
        let between = text.get(offset..node.start_byte());
        is_unclosed && between.is_some_and(|between| !between.contains('"')) && looks_like_closer(node, text)
    }

    fn guess(&self, first: Broken<'_>, text: &str) -> Finding {
        let at = first.node.byte_range();
        let is_unclosed = self.broken.iter().any(|it| it.is_unclosed);
        let closes_earlier = first.is_unclosed && looks_like_closer(first.node, text);
        let earlier = first.earlier_string.filter(|&start| closes_earlier && start >= self.range.start);
        let written = &text[at.clone()];
        let operator = first_operator(written).filter(|_| is_unclosed && earlier.is_none());
        if operator.is_some() || (first.is_unclosed && earlier.is_none()) {
            let inside = operator.map_or_else(|| without_closers(written), |operator| &written[..operator]);
            let finding = UNTERMINATED_STRING.at(at, berg::unclosed_string());
            return finding.with_help(did_you_mean(&format!("{}\"", inside.trim_end())));
        }
        let start = earlier.unwrap_or(at.start);
        let rest = &text[start + 1..self.range.end];
        let inside = &rest[..rest.rfind('"').unwrap_or(rest.len())];
        UNTERMINATED_STRING
            .at(start..start + 1 + inside.len(), berg::unescaped_quote())
            .with_help(did_you_mean(&format!("\"{}\"", inside.replace("\\\"", "\"").replace('"', "\\\""))))
    }
}

/// Whether the quote that opens `string` looks as if it was meant to close an earlier string.
fn looks_like_closer(string: Node<'_>, text: &str) -> bool {
    let touches = text[..string.start_byte()].ends_with(|c: char| !c.is_whitespace() && !"({=,:".contains(c));
    touches || text[string.byte_range()].trim_end() == "\""
}

/// The offset of the first operator that has space on both sides.
fn first_operator(written: &str) -> Option<usize> {
    written.match_indices(' ').map(|(space, _)| space + 1).find(|&start| {
        let after = written[start..].trim_start_matches(is_operator_character);
        start + after.len() < written.len() && after.starts_with(' ')
    })
}

/// Removes the closing brackets at the end that have no opening bracket in the text.
fn without_closers(written: &str) -> &str {
    let unopened = written.matches([')', '}']).count().saturating_sub(written.matches(['(', '{']).count());
    (0..unopened).fold(written, |kept, _| kept.trim_end().strip_suffix([')', '}']).unwrap_or(kept))
}

fn unclosed_interpolation(interpolation: Node<'_>, text: &str) -> Finding {
    let at = interpolation.byte_range();
    let closer = walk(interpolation)
        .find(|visit| visit.node.kind() == "string_literal" && looks_like_closer(visit.node, text))
        .map(|visit| visit.node.start_byte());
    let mended = format!("{})\"", text[at.start..closer.unwrap_or(at.end)].trim_end());
    UNTERMINATED_INTERPOLATION.at(at, berg::unterminated_interpolation()).with_help(did_you_mean(&mended))
}

fn multiline_interpolation(at: Range<usize>, text: &str) -> Finding {
    let mut joined = String::new();
    for line in text[at.clone()].split(is_newline).map(str::trim).filter(|line| !line.is_empty()) {
        // An operator that touches its left operand must touch its right one too.
        let before_operator = joined.trim_end_matches(is_operator_character);
        let is_tight = before_operator.len() < joined.len() && !before_operator.ends_with(' ');
        if !(joined.is_empty() || is_tight || joined.ends_with('(') || line.starts_with(')')) {
            joined.push(' ');
        }
        joined += line;
    }
    MULTILINE_INTERPOLATION.at(at, berg::multiline_interpolation()).with_help(did_you_mean(&joined))
}
