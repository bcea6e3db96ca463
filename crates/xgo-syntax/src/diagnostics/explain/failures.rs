//! Finds the places where the parser could not continue.
//!
//! A tree does not show these places, because an `ERROR` contains the good tokens that recovery dropped as well as the
//! bad one. So the faulty parts are parsed again, with the parser's debug log turned on.
//!
//! tree-sitter's API cannot say which tokens were expected, but the format of the log is not part of that API and may
//! change. So the log is used only to improve the messages. Where it says nothing, `Explainer` still reports the faulty
//! node, with a more general message.

use std::{
    ops::{ControlFlow, Range},
    sync::mpsc,
};

use tree_sitter::{InputEdit, LogType, Node, ParseOptions, ParseState, Parser, Point, Tree};

use crate::{
    syntax::{parser, walk_where},
    text::LineIndex,
};

/// The log makes a parse several times slower, so it covers only the errors and this many bytes around them.
const MARGIN: usize = 4000;

#[derive(Clone, Copy, Default)]
pub(super) struct Failure {
    /// The end of the last token that the parser accepted.
    pub(super) offset: usize,
    /// The parser's state after that token.
    pub(super) state: u16,
}

/// One step of the parser, as its log gives it.
#[derive(Clone, Copy, Default)]
struct Step {
    state: u16,
    position: Point,
}

impl Step {
    /// Reads `process version:0, version_count:1, state:7, row:2, col:4`.
    fn read(message: &str) -> Option<Self> {
        let fields = message.strip_prefix("process ")?.split(", ");
        let number = |name| fields.clone().find_map(|field| field.strip_prefix(name)?.parse::<usize>().ok());
        Some(Self { state: number("state:")?.try_into().ok()?, position: Point::new(number("row:")?, number("col:")?) })
    }
}

/// Follows the parser's log.
#[derive(Default)]
struct Log {
    last: Step,
    /// One of several parallel parses may fail while another continues, so only the furthest failure counts.
    furthest_failure: Option<Step>,
}

impl Log {
    /// Returns the step that failed, once the parser starts to recover from it.
    fn read(&mut self, message: &str) -> Option<Step> {
        if let Some(step) = Step::read(message) {
            self.last = step;
        } else if message.starts_with("detect_error") {
            if self.furthest_failure.is_none_or(|furthest| furthest.position <= self.last.position) {
                self.furthest_failure = Some(self.last);
            }
        } else if message.starts_with("resume ") {
            return self.furthest_failure.take();
        }
        None
    }
}

/// Returns a copy of the tree with an edit over each error. The edits change no text, but they make the next parse read
/// those parts again instead of reusing them. Also returns the bytes from the first error to the last.
fn with_errors_touched(tree: &Tree) -> (Tree, Range<usize>) {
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
    let start = edits.first().map_or(0, |edit| edit.start_byte);
    let end = edits.iter().map(|edit| edit.old_end_byte).max().unwrap_or(usize::MAX);
    (touched, start..end)
}

/// Parses until soon after the offset `limit`, and returns where it paused. The next call goes on from there.
fn parse_up_to(parser: &mut Parser, text: &str, old: &Tree, limit: usize) -> usize {
    let mut paused_at = text.len();
    let mut progress = |state: &ParseState| {
        if state.current_byte_offset() <= limit {
            return ControlFlow::Continue(());
        }
        paused_at = state.current_byte_offset();
        ControlFlow::Break(())
    };
    let mut read = |offset: usize, _| text.as_bytes().get(offset..).unwrap_or_default();
    parser.parse_with_options(&mut read, Some(old), Some(ParseOptions::new().progress_callback(&mut progress)));
    paused_at
}

/// Returns the failures in the order of the text. Some may come from recovery attempts that the parser later dropped.
pub(super) fn find(tree: &Tree, text: &str) -> Vec<Failure> {
    let (sender, receiver) = mpsc::channel();

    let mut parser = parser(&tree.language());
    let (touched, errors) = with_errors_touched(tree);
    // By reusing a large node, the parser may pass the first error before it pauses. It must then start again.
    if errors.start > MARGIN
        && parse_up_to(&mut parser, text, &touched, errors.start - MARGIN) > errors.start - MARGIN / 2
    {
        parser.reset();
    }
    let mut log = Log::default();
    parser.set_logger(Some(Box::new(move |kind, message| {
        if kind == LogType::Parse
            && let Some(failed) = log.read(message)
        {
            sender.send(failed).expect("the receiver outlives the parse");
        }
    })));
    parse_up_to(&mut parser, text, &touched, errors.end.saturating_add(MARGIN));

    let lines = LineIndex::new(text);
    let mut failures = Vec::new();
    for Step { state, position } in receiver.try_iter() {
        if let Some(line) = lines.range_of(position.row) {
            let offset = text.floor_char_boundary(line.start.saturating_add(position.column));
            failures.push(Failure { offset, state });
        }
    }
    failures.sort_by_key(|failure| failure.offset);
    failures
}
