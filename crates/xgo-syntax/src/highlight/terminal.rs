//! Source text for a terminal.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::{Span, for_each_piece, spans};
use crate::{Error, Language, base::printable::printable_code};

/// A long text is written on all cores, in chunks of this size.
const SPANS_IN_A_CHUNK: usize = 8_000;

/// Returns `text` with ANSI colours. Control characters in `text` are replaced by visible symbols.
pub fn terminal(language: &Language, text: &str) -> Result<String, Error> {
    let chunks: Vec<String> = spans(language, text)?.par_chunks(SPANS_IN_A_CHUNK).map(|it| paint(it, text)).collect();
    Ok(chunks.concat())
}

fn paint(spans: &[Span], text: &str) -> String {
    let mut output = String::new();
    // Formatting a style is slower than copying its escape codes, so the codes are cached.
    let mut codes = BTreeMap::new();
    for_each_piece(spans, text, |_, role, piece, line_end| {
        let [start, end] =
            codes.entry(role as u8).or_insert_with(|| [format!("{}", role.style()), format!("{:#}", role.style())]);
        output.extend([start, piece, end, line_end]);
    });
    output
}

/// Returns the same text as [`terminal`], without the colours.
pub fn plain(text: &str) -> String {
    printable_code(text).into_owned()
}
