//! Parses within the limits, and walks and prints trees without recursion.

use std::{fmt::Write, iter};

use tree_sitter::Tree;

pub use crate::base::{
    limits::MAX_DEPTH,
    walk::{Visit, has_faults, is_faulty, walk},
};
use crate::{Error, Language, machinery};

/// Deeper nodes are indented only this far. Otherwise the output would grow with the square of the depth.
const MAX_INDENT: usize = 60;

/// Parses `text`, unless it exceeds [`MAX_SIZE`](crate::source::MAX_SIZE) or [`MAX_DEPTH`].
pub fn parse(language: &Language, text: &str) -> Result<Tree, Error> {
    machinery::parse::parse(language.grammar(), text)
}

/// Formats the tree as `tree-sitter parse` does.
///
/// The text shows the named nodes with their fields and positions. Rows and byte columns count from 0.
pub fn to_text(tree: &Tree) -> String {
    let mut text = String::new();
    // The depths of the nodes whose `)` is still to come.
    let mut open: Vec<usize> = Vec::new();
    for Visit { node, field, depth, .. } in walk(tree.root_node()) {
        while open.pop_if(|open_depth| *open_depth >= depth).is_some() {
            text.push(')');
        }
        if !node.is_named() && !node.is_missing() {
            continue;
        }
        if !text.is_empty() {
            text.push('\n');
        }
        text.extend(iter::repeat_n("  ", open.len().min(MAX_INDENT)));
        if let Some(field) = field {
            text.extend([field, ": "]);
        }
        text.push_str(if node.is_missing() { "(MISSING " } else { "(" });
        let (kind, start, end) = (node.kind(), node.start_position(), node.end_position());
        let written = if node.is_named() { write!(text, "{kind}") } else { write!(text, "{kind:?}") };
        written
            .and_then(|()| write!(text, " [{}, {}] - [{}, {}]", start.row, start.column, end.row, end.column))
            .expect("writing to a string cannot fail");
        open.push(depth);
    }
    text + &")".repeat(open.len()) + "\n"
}
