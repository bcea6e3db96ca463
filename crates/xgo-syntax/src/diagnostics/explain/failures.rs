//! Finds the places where the parser could not continue.
//!
//! A tree does not show these places, because an `ERROR` contains the good tokens that recovery dropped as well as the
//! bad one. So the faulty parts are parsed again, with the parser's debug log turned on.
//!
//! tree-sitter's API cannot say which tokens were expected, but the format of the log is not part of that API and may
//! change. So the log is used only to improve the messages. Where it says nothing, `Explainer` still reports the faulty
//! node, with a more general message.

use std::sync::mpsc;

use tree_sitter::{InputEdit, LogType, Node, Tree};

use crate::syntax::{parser, walk_where};

#[derive(Clone, Copy, Default)]
pub(super) struct Failure {
    /// The end of the last token that the parser accepted.
    pub(super) offset: usize,
    /// The parser's state after that token.
    pub(super) state: u16,
}

/// The state, row and column in `process version:0, version_count:1, state:7, row:2, col:4`.
fn read_step(message: &str) -> Option<[usize; 3]> {
    let fields = message.strip_prefix("process ")?.split(", ");
    let number = |name| fields.clone().find_map(|field| field.strip_prefix(name)?.parse().ok());
    Some([number("state:")?, number("row:")?, number("col:")?])
}

/// Returns a copy of the tree with an edit over each error. The edits change no text, but they make the next parse read
/// those parts again instead of reusing them.
fn with_errors_touched(tree: &Tree) -> Tree {
    let mut edits: Vec<InputEdit> = Vec::new();
    let is_error = |node: Node<'_>| node.is_error() || node.is_missing();
    for visit in walk_where(tree.root_node(), |visit| visit.node.has_error() && !is_error(visit.node)) {
        let node = visit.node;
        if is_error(node) || (node.has_error() && !node.children(&mut node.walk()).any(|child| child.has_error())) {
            // An edit costs one step for each level of the tree. Merge two edits if parsing between them is cheaper.
            let near = edits.pop_if(|last| node.start_byte() < last.old_end_byte + visit.depth);
            edits.push(InputEdit {
                start_byte: near.map_or(node.start_byte(), |edit| edit.start_byte),
                old_end_byte: node.end_byte(),
                new_end_byte: node.end_byte(),
                start_position: near.map_or(node.start_position(), |edit| edit.start_position),
                old_end_position: node.end_position(),
                new_end_position: node.end_position(),
            });
        }
    }
    let mut touched = tree.clone();
    edits.iter().for_each(|edit| touched.edit(edit));
    touched
}

/// Returns the failures in the order of the text. Some may come from recovery attempts that the parser later dropped.
pub(super) fn find(tree: &Tree, text: &str) -> Vec<Failure> {
    let (sender, receiver) = mpsc::channel();
    let (mut step, mut furthest) = ([0; 3], None::<[usize; 3]>);
    let mut parser = parser(&tree.language());
    parser.set_logger(Some(Box::new(move |kind, message| {
        if kind != LogType::Parse {
        } else if let Some(next) = read_step(message) {
            step = next;
        } else if message.starts_with("detect_error") {
            // One of several parallel parses may fail while another continues, so keep the failure that got furthest.
            furthest = furthest.filter(|furthest| furthest[1..] > step[1..]).or(Some(step));
        } else if message.starts_with("resume ") {
            sender.send(furthest.take()).expect("the receiver outlives the parse");
        }
    })));
    parser.parse(text, Some(&with_errors_touched(tree)));

    let line_starts: Vec<usize> = [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
    let mut failures: Vec<Failure> = (receiver.try_iter().flatten())
        .filter_map(|[state, row, column]| {
            Some(Failure {
                offset: text.floor_char_boundary(line_starts.get(row)?.saturating_add(column)),
                state: state.try_into().ok()?,
            })
        })
        .collect();
    failures.sort_by_key(|failure| failure.offset);
    failures
}
