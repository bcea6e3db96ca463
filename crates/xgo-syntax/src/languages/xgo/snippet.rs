//! Judges a few lines of code apart from their file, whose tree is only a guess near an error.

use super::{lexicon::LEXICON, nodes::Kind};
use crate::{
    diagnostics::Lines,
    syntax::{Language, LineId, left_open, parse, walk},
    text::first_word,
};

/// Longer code is not judged. Nobody types such a line by hand.
pub(super) const LONGEST_SNIPPET: usize = 400;
/// A statement over more lines is not followed to its start.
const MOST_LINES_OF_A_STATEMENT: usize = 20;

/// The kind of the first node of `code`, if all of `code` has the right syntax.
pub(super) fn first_kind(code: &str) -> Option<Kind> {
    let tree = parse(Language::xgo().grammar(), code, None).ok()?;
    let root = tree.root_node();
    if root.has_error() || walk(root).any(|visit| Kind::of(visit.node).hides_code()) {
        return None;
    }
    Some(Kind::of(root.named_child(0).unwrap_or(root)))
}

pub(super) fn is_valid(code: &str) -> bool {
    first_kind(code).is_some()
}

/// The brackets that close those left open in `masked`, innermost first.
pub(super) fn closers(masked: &str) -> String {
    left_open(masked).into_iter().map(|bracket| bracket.closer()).collect()
}

/// Like [`closers`], with each bracket on a new line.
pub(super) fn closing_lines(masked: &str) -> String {
    left_open(masked).into_iter().flat_map(|bracket| ["\n", bracket.closer()]).collect()
}

/// The first of the lines that operators and commas join with `line`.
pub(super) fn first_joined_line(lines: &Lines, line: LineId) -> LineId {
    let highest = line.saturating_sub(MOST_LINES_OF_A_STATEMENT);
    let mut first = line;
    while first > highest && LEXICON.goes_on(lines.code(first - 1)) {
        first = first - 1;
    }
    first
}

/// The code that must come before a line such as `} else {` or `case 1:`, for it to be valid.
pub(super) fn lead_in(code: &str) -> &'static str {
    match first_word(code) {
        _ if code.starts_with('}') => "if a {\n",
        "else" => "if a {} ",
        "case" | "default" => "switch {\n",
        _ => "",
    }
}
