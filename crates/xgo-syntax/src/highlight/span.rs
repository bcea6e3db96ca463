//! Ranges of text that have one colour.

use std::{cmp::Reverse, num::NonZeroU32, ops::Range};

use super::theme::{CAPTURES, Role};
use crate::text::printable_code;

/// A range of text that has one colour.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Span {
    /// The byte range in the text.
    pub range: Range<usize>,
    /// The name of the innermost capture that covers the range, such as `function.command`.
    pub capture: Option<&'static str>,
    pub(crate) role: Role,
}

/// A node that a pattern has captured. There are many, so it is small. Outer nodes sort first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Capture {
    start: u32,
    end: Reverse<u32>,
    /// Of the captures with one range, the last pattern wins.
    pattern: u16,
    /// Its position in `CAPTURES`.
    name: u16,
    /// The end of the name that the pattern takes for a built-in function, such as `make`.
    pub(super) builtin: Option<NonZeroU32>,
}

impl Capture {
    pub(super) fn new(range: Range<usize>, name: usize, pattern: usize, builtin: Option<NonZeroU32>) -> Self {
        let (start, end) = (range.start as u32, Reverse(range.end as u32));
        Self { start, end, name: name as u16, pattern: pattern as u16, builtin }
    }
}

/// Returns spans that cover `text`. Each byte gets the innermost of the captures, which are sorted.
pub(super) fn flatten<'a>(captures: impl Iterator<Item = &'a Capture>, text: &str) -> Vec<Span> {
    let (mut spans, mut open) = (Vec::with_capacity(text.len() / 3), Vec::<&Capture>::new());
    for next in captures.map(Some).chain([None]) {
        let start = next.map_or(text.len(), |next| next.start as usize);
        while let Some(ended) = open.pop_if(|capture| capture.end.0 as usize <= start) {
            extend_to(&mut spans, text, ended.end.0 as usize, Some(ended.name.into()));
        }
        extend_to(&mut spans, text, start, open.last().map(|capture| capture.name.into()));
        open.extend(next);
    }
    spans
}

/// Colours the text from the last span up to `end`, with the capture that has this index in `CAPTURES`.
fn extend_to(spans: &mut Vec<Span>, text: &str, end: usize, capture: Option<usize>) {
    let start = spans.last().map_or(0, |span| span.range.end);
    let end = text.floor_char_boundary(end);
    let end = end - usize::from(text[..end].ends_with('\r') && text[end..].starts_with('\n'));
    let (capture, role) = capture.map_or((None, Role::Plain), |index| (Some(CAPTURES[index].0), CAPTURES[index].1));
    match spans.last_mut() {
        _ if end <= start => {}
        Some(last) if last.capture == capture => last.range.end = end,
        _ => spans.push(Span { range: start..end, capture, role }),
    }
}

/// Splits each span at its line ends, and calls `write` with each printable piece and the line end after it, if any. If
/// a colour continued past a line end, a program that reads the output line by line would lose it.
pub(super) fn for_each_piece(spans: &[Span], text: &str, mut write: impl FnMut(&Span, Role, &str, &str)) {
    for span in spans {
        let written = &text[span.range.clone()];
        // This is the fast path: most spans are one word or one operator.
        if written.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\t')) {
            write(span, span.role, written, "");
            continue;
        }
        for line in printable_code(written).split_inclusive('\n') {
            let (piece, line_end) = line.split_at(line.trim_end_matches(['\r', '\n']).len());
            write(span, if piece.is_empty() { Role::Plain } else { span.role }, piece, line_end);
        }
    }
}
