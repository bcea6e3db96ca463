//! Parses within the limits, and walks and prints trees without recursion.

use std::io::{self, Write};

use tree_sitter::Tree;

use crate::{
    syntax::{self, Language},
    text::Error,
};
pub use crate::{
    syntax::{Visit, has_faults, is_faulty, walk},
    text::MAX_DEPTH,
};

/// Deeper nodes are indented only this far. Otherwise the output would grow with the square of the depth.
const MAX_INDENT: usize = 60;

/// Parses `text`, unless it exceeds [`MAX_SIZE`](crate::source::MAX_SIZE) or [`MAX_DEPTH`].
pub fn parse(language: &Language, text: &str) -> Result<Tree, Error> {
    syntax::parse(language.grammar(), text, None)
}

/// Formats the tree as `tree-sitter parse` does.
///
/// The text shows the named nodes with their fields and positions. Rows and byte columns count from 0.
pub fn to_text(tree: &Tree) -> String {
    let mut text = Vec::new();
    write(tree, &mut text).expect("writing to memory cannot fail");
    String::from_utf8(text).expect("the names of nodes are UTF-8")
}

/// Writes the same text as [`to_text`], without holding it in memory.
pub fn write(tree: &Tree, output: &mut impl Write) -> io::Result<()> {
    // The depths of the nodes whose `)` is still to come.
    let mut open: Vec<usize> = Vec::new();
    for Visit { node, field, depth, .. } in walk(tree.root_node()) {
        while open.pop_if(|open_depth| *open_depth >= depth).is_some() {
            output.write_all(b")")?;
        }
        if !node.is_named() && !node.is_missing() {
            continue;
        }
        if depth > 0 {
            output.write_all(b"\n")?;
        }
        output.write_all(&[b' '; 2 * MAX_INDENT][..2 * open.len().min(MAX_INDENT)])?;
        field.map_or(Ok(()), |field| write!(output, "{field}: "))?;
        output.write_all(if node.is_missing() { b"(MISSING " } else { b"(" })?;
        let (kind, start, end) = (node.kind(), node.start_position(), node.end_position());
        if node.is_named() { write!(output, "{kind}") } else { write!(output, "{kind:?}") }?;
        write!(output, " [{}, {}] - [{}, {}]", start.row, start.column, end.row, end.column)?;
        open.push(depth);
    }
    writeln!(output, "{}", ")".repeat(open.len()))
}
