//! What several test files share.
#![allow(dead_code, reason = "each test file uses a part")]

use std::ops::{ControlFlow, Range};

use xgo_syntax::{
    Language, tree,
    tree_sitter::{InputEdit, ParseOptions, ParseState, Point, Tree},
};

fn point(before: &str) -> Point {
    Point::new(before.matches('\n').count(), before.len() - before.rfind('\n').map_or(0, |newline| newline + 1))
}

/// Replaces `range` in the text, and tells the tree.
pub fn edit(text: &mut String, tree: &mut Tree, range: Range<usize>, inserted: &str) {
    let (start_position, old_end_position) = (point(&text[..range.start]), point(&text[..range.end]));
    text.replace_range(range.clone(), inserted);
    let new_end_byte = range.start + inserted.len();
    tree.edit(&InputEdit {
        start_byte: range.start,
        old_end_byte: range.end,
        new_end_byte,
        start_position,
        old_end_position,
        new_end_position: point(&text[..new_end_byte]),
    });
}

/// Edits the tree of `before`, and compares it with a fresh one.
#[track_caller]
pub fn assert_reparsed(language: &Language, before: &str, range: Range<usize>, inserted: &str) {
    let mut parser = language.parser();
    let mut text = before.to_owned();
    let mut old = parser.parse(&text, None).unwrap();
    edit(&mut text, &mut old, range, inserted);
    let (edited, fresh) = (parser.parse(&text, Some(&old)).unwrap(), parser.parse(&text, None).unwrap());
    assert!(!fresh.root_node().has_error(), "{text:?}");
    assert_eq!(tree::to_text(&edited), tree::to_text(&fresh), "from {before:?} to {text:?}");
}

/// Counts how often the parser asks for a few bytes of the text, and how often it reports its progress.
fn parse_work(language: &Language, text: &str) -> usize {
    let (mut reads, mut reports) = (0, 0);
    let mut read = |start: usize, _| {
        reads += 1;
        &text.as_bytes()[start.min(text.len())..(start + 16).min(text.len())]
    };
    let mut report = |_: &ParseState| {
        reports += 1;
        ControlFlow::Continue(())
    };
    let options = ParseOptions::new().progress_callback(&mut report);
    language.parser().parse_with_options(&mut read, None, Some(options)).unwrap();
    reads + 100 * reports
}

/// Four times the text may take five times the work. Quadratic work would take sixteen.
#[track_caller]
pub fn assert_linear(language: &Language, text_of_size: impl Fn(usize) -> String) {
    let [small, large] = [2000, 8000].map(|size| parse_work(language, &text_of_size(size)));
    assert!(large < 5 * small, "the work grows from {small} to {large} on {:?}", text_of_size(2));
}
