//! The lines of a package that have syntax errors. The tree there may lack a declaration, or have a wrong one.

use std::ops::Range;

use rustc_hash::FxHashSet;
use tree_sitter::Node;

use crate::{
    semantic::{FileId, Model, Sight, SourceFile},
    syntax::{is_faulty, walk_where},
    text::{line_before, words},
};

/// A name of this length is a part of too many words.
const SHORT_NAME: usize = 2;

#[derive(Default)]
pub(super) struct Damage {
    /// The damaged lines of the file that is being checked, in order.
    lines: Vec<Range<usize>>,
    /// The words on the damaged lines of all the files that it sees, in lower case.
    words: FxHashSet<String>,
    /// The damaged first lines of functions, in lower case. A lost `(` joins the name to the word after it.
    function_heads: String,
    /// Whether its blocks may end in the wrong places, so that no scope can be trusted.
    pub(super) is_spread: bool,
}

impl Damage {
    /// `syntax_errors` are those of `file`. Some are in a tree that looks whole, as that of `while ok {` does.
    pub(super) fn of(model: &Model, file: FileId, syntax_errors: &[Range<usize>]) -> Self {
        let (mut damage, package) = (Self::default(), model.own());
        for other in model.own_files().filter(|other| package.sight(file.index, other.index) != Sight::Blind) {
            let source = model.source(other);
            let errors =
                if other == file { [&errors_in_tree(&source), syntax_errors].concat() } else { source.faults().into() };
            let lines = whole_lines(source.text(), errors);
            let is_spread = lines.iter().any(|line| may_spread(&source, line));
            for line in &lines {
                damage.add_line(source.text(), line);
            }
            if other == file {
                let with_bodies = lines.into_iter().map(|line| with_body(source.text(), line)).collect();
                (damage.lines, damage.is_spread) = (whole_lines(source.text(), with_bodies), is_spread);
            } else if is_spread {
                damage.add_words(source.text());
            }
        }
        damage
    }

    fn add_line(&mut self, text: &str, line: &Range<usize>) {
        let written = &text[line.clone()];
        if let Some(head) = written.strip_prefix("func ") {
            self.function_heads += &head.to_lowercase();
        }
        // The names of a group that has lost its `(` are on the lines below.
        self.add_words(if starts_group(written) { &text[with_body(text, line.clone())] } else { written });
    }

    /// Takes each word of `text` for a name that may be declared.
    pub(super) fn add_words(&mut self, text: &str) {
        self.words.extend(words(text).map(str::to_lowercase));
    }

    pub(super) fn may_declare(&self, name: &str) -> bool {
        if self.words.is_empty() {
            return false;
        }
        let name = name.to_lowercase();
        self.words.contains(&name) || (name.len() > SHORT_NAME && self.function_heads.contains(&name))
    }

    /// Whether any of these bytes is on a damaged line.
    pub(super) fn touches(&self, range: &Range<usize>) -> bool {
        let first = self.lines.partition_point(|line| line.end < range.start);
        self.lines.get(first).is_some_and(|line| line.start <= range.end)
    }
}

/// The `ERROR` and `MISSING` nodes. Finding only these needs no walk of the whole tree.
pub(super) fn errors_in_tree(source: &SourceFile) -> Vec<Range<usize>> {
    let may_be_broken = |node: Node<'_>| node.has_error() && !node.is_error();
    let nodes = walk_where(source.root(), |visit| may_be_broken(visit.node)).map(|visit| visit.node);
    nodes.filter(|node| is_faulty(*node)).map(|node| node.byte_range()).collect()
}

/// Widens each range to its lines, without the last line end, and joins those that overlap.
pub(super) fn whole_lines(text: &str, mut ranges: Vec<Range<usize>>) -> Vec<Range<usize>> {
    ranges.sort_by_key(|range| range.start);
    let mut lines: Vec<Range<usize>> = Vec::new();
    for range in ranges {
        let (start, end) = (text.floor_char_boundary(range.start), text.floor_char_boundary(range.end));
        if lines.last().is_some_and(|last| end <= last.end) {
            continue;
        }
        let last_line = if end > start && text[..end].ends_with('\n') { end - 1 } else { end };
        let line_end = text[last_line..].find('\n').map_or(text.len(), |length| last_line + length);
        match lines.last_mut() {
            Some(last) if start <= last.end => last.end = line_end,
            _ => lines.push(start - line_before(text, start).len()..line_end),
        }
    }
    lines
}

fn starts_group(line: &str) -> bool {
    line.split_whitespace().next().is_some_and(|word| matches!(word, "var" | "const" | "type" | "import"))
}

/// If the first line of a function or of a group is damaged, the lines that are indented below it are misread too.
fn with_body(text: &str, head: Range<usize>) -> Range<usize> {
    let indentation = |line: &str| line.len() - line.trim_start().len();
    let (written, mut end) = (&text[head.clone()], head.end);
    if written.contains("func") || written.contains("=>") || starts_group(written) {
        let is_inside = |line: &&str| line.trim().is_empty() || indentation(line) > indentation(written);
        end += text[head.end..]
            .split('\n')
            .skip(1)
            .take_while(is_inside)
            .map(|line| "\n".len() + line.len())
            .sum::<usize>();
    }
    head.start..end
}

/// An error stays on its line if the parser has neither skipped nor supplied a brace there.
fn may_spread(source: &SourceFile, line: &Range<usize>) -> bool {
    let text = source.written(line);
    if text.contains('\n') || text.contains('`') || text.contains("/*") {
        return true;
    }
    let is_on_line = |node: Node<'_>| node.start_byte() <= line.end && line.start <= node.end_byte();
    let nodes = walk_where(source.root(), |visit| visit.node.has_error() && is_on_line(visit.node));
    nodes.map(|visit| visit.node).filter(|node| is_on_line(*node) && is_faulty(*node)).any(|node| {
        let written = if node.is_missing() { node.kind() } else { source.written(&node.byte_range()) };
        written.contains(['{', '}'])
    })
}
