//! Runs a query on all cores, which share one tree.

use std::ops::Range;

use rayon::prelude::*;
use tree_sitter::{Query, QueryCapture, QueryCursor, QueryMatch, StreamingIterator};

use super::document::Document;

/// On a shorter text, compiling a query takes longer than running it.
pub(crate) const LONG_TEXT: usize = 32_000;

/// Calls `read` once for each capture of each match, only roughly in order. Returns one result for each part of the text.
pub(crate) fn fold_captures<T: Default + Send>(
    query: &Query,
    document: &Document,
    read: impl Fn(&mut T, &QueryMatch<'_, '_>, &QueryCapture<'_>) + Sync,
) -> Vec<T> {
    let read_part = |part: Range<usize>| {
        let (mut cursor, mut result) = (QueryCursor::new(), T::default());
        cursor.set_byte_range(part.clone());
        let mut matches = cursor.matches(query, document.tree().root_node(), document.text().as_bytes());
        while let Some(found) = matches.next() {
            // A match that crosses a border is found in both parts.
            let own = found.captures().iter().filter(|capture| part.contains(&capture.node.start_byte()));
            own.for_each(|capture| read(&mut result, found, capture));
        }
        result
    };
    let length = document.text().len();
    if length < LONG_TEXT {
        return vec![read_part(0..length)];
    }
    let parts = (length / LONG_TEXT + 1).min(8 * rayon::current_num_threads());
    (0..parts).into_par_iter().map(|it| read_part(length * it / parts..length * (it + 1) / parts)).collect()
}
