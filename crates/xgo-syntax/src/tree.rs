//! Parses within the limits, and walks and prints trees without recursion.

use std::{fmt::Write, iter};

use tree_sitter::{Node, Tree};

use crate::{Error, Language, Position, source};

/// The most levels that a tree may have. A pair of brackets takes from one to ten.
pub const MAX_DEPTH: usize = 10_000;

/// Deeper levels are printed at this one, or the output would grow with the square of the depth.
const MAX_INDENT: usize = 60;

/// Parses `text`, unless it passes [`source::MAX_SIZE`] or [`MAX_DEPTH`].
pub fn parse(language: &Language, text: &str) -> Result<Tree, Error> {
    source::refuse_too_large(text.as_bytes())?;
    let mut parser = language.parser();
    let mut parse_up_to = |end: usize| {
        let tree = parser.parse(&text[..end], None).expect("nothing cancels the parser");
        match too_deep(&tree) {
            Some(offset) => Err(Error::TooDeep(Position::at_end_of(&text[..text.floor_char_boundary(offset)]))),
            None => Ok(tree),
        }
    };
    // Refuses a flood of brackets from its start alone. It takes a parse to tell whether they are in a string.
    if let Some(end) = end_of_bracket_flood(text) {
        parse_up_to(end)?;
    }
    parse_up_to(text.len())
}

fn bracket_step(text: &[u8]) -> isize {
    match text {
        b"(" | b"[" | b"{" => 1,
        b")" | b"]" | b"}" => -1,
        _ => 0,
    }
}

fn end_of_bracket_flood(text: &str) -> Option<usize> {
    let mut open = 0_usize;
    text.as_bytes().chunks(1).position(|byte| {
        open = open.saturating_add_signed(bracket_step(byte));
        open > 2 * MAX_DEPTH
    })
}

/// Where the tree passes the limit. Brackets that never close lie side by side in an error, and count as levels.
fn too_deep(tree: &Tree) -> Option<usize> {
    // A subtree cannot be deeper than it has nodes, so most are never entered.
    let may_pass = |visit: &Visit<'_>| visit.depth + visit.node.descendant_count() > MAX_DEPTH;
    let mut unclosed = 0_usize;
    walk_where(tree.root_node(), may_pass).find_map(|Visit { node, parent, depth, .. }| {
        let in_error = parent.is_some_and(|parent| parent.is_error());
        if in_error {
            unclosed = unclosed.saturating_add_signed(bracket_step(node.kind().as_bytes()));
        } else if node.is_error() {
            unclosed = 0;
        }
        (depth > MAX_DEPTH || unclosed > MAX_DEPTH).then(|| node.start_byte())
    })
}

/// A node, and where the walk found it.
#[derive(Debug, Clone, Copy)]
pub struct Visit<'tree> {
    /// The node.
    pub node: Node<'tree>,
    /// Its parent, unless the walk started at it. [`Node::parent`] would search from the root.
    pub parent: Option<Node<'tree>>,
    /// The field of the parent that it is in.
    pub field: Option<&'tree str>,
    /// The number of nodes between it and the start of the walk, that one included.
    pub depth: usize,
}

/// `root` and every node below it, named or not, in the order of the text.
pub fn walk(root: Node<'_>) -> impl Iterator<Item = Visit<'_>> {
    walk_where(root, |_| true)
}

/// The same, but only into the nodes that `enter` accepts.
pub(crate) fn walk_where<'tree>(
    root: Node<'tree>,
    enter: impl Fn(&Visit<'tree>) -> bool,
) -> impl Iterator<Item = Visit<'tree>> {
    let mut cursor = root.walk();
    let mut ancestors = Vec::new();
    let mut done = false;
    iter::from_fn(move || {
        if done {
            return None;
        }
        let node = cursor.node();
        let visit =
            Visit { node, parent: ancestors.last().copied(), field: cursor.field_name(), depth: ancestors.len() };
        if enter(&visit) && cursor.goto_first_child() {
            ancestors.push(node);
        } else {
            while !done && !cursor.goto_next_sibling() {
                done = !cursor.goto_parent();
                ancestors.pop();
            }
        }
        Some(visit)
    })
}

/// Whether `node` is an `ERROR`, is `MISSING`, or is of an `invalid_` kind.
pub fn is_faulty(node: Node<'_>) -> bool {
    node.is_error() || node.is_missing() || node.kind().starts_with("invalid_")
}

/// Whether any node of the tree [`is_faulty`].
pub fn has_faults(tree: &Tree) -> bool {
    tree.root_node().has_error() || walk(tree.root_node()).any(|visit| is_faulty(visit.node))
}

/// The tree as `tree-sitter parse` prints it: named nodes, with their fields, rows and byte columns from 0.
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
