//! Source text for a terminal.

use rayon::prelude::*;

use super::span::{Span, for_each_piece};
use crate::text::printable_code;

/// A long text is written on all cores, in chunks of this size.
const SPANS_IN_A_CHUNK: usize = 8_000;

pub(super) fn render(spans: &[Span], text: &str) -> String {
    spans.par_chunks(SPANS_IN_A_CHUNK).map(|chunk| paint(chunk, text)).collect::<Vec<_>>().concat()
}

fn paint(spans: &[Span], text: &str) -> String {
    let mut output = String::new();
    // Formatting a style is slower than copying its escape codes, so the codes are cached.
    let mut codes = [const { None }; u8::MAX as usize];
    for_each_piece(spans, text, |_, role, piece, line_end| {
        let [start, end] =
            codes[role as usize].get_or_insert_with(|| [format!("{}", role.style()), format!("{:#}", role.style())]);
        output.extend([start, piece, end, line_end]);
    });
    output
}

/// Returns the same text as [`terminal`](super::terminal()), without the colours.
pub fn plain(text: &str) -> String {
    printable_code(text).into_owned()
}
