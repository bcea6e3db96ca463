//! Runs a query on all cores, which share one tree.

use std::ops::Range;

use rayon::prelude::*;
use tree_sitter::{Query, QueryCapture, QueryCursor, QueryMatch, StreamingIterator};

use super::{document::Document, parallel::LONG_TEXT};

/// With several parts for each core, a core that finishes early can take another.
const PARTS_FOR_A_CORE: usize = 4;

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
    match &parts(document, PARTS_FOR_A_CORE * rayon::current_num_threads())[..] {
        [whole] => vec![read_part(whole.clone())],
        parts => parts.par_iter().cloned().map(read_part).collect(),
    }
}

/// Divides the text between top-level items. A match that starts above a border is followed through all of its node, so
/// a border inside a huge literal would make each part walk the whole literal.
fn parts(document: &Document, most: usize) -> Vec<Range<usize>> {
    let (root, length) = (document.tree().root_node(), document.text().len());
    let least_length = (length / most).max(LONG_TEXT / 2);
    let (mut parts, mut start) = (Vec::new(), 0);
    if length >= LONG_TEXT {
        for item in root.children(&mut root.walk()) {
            if item.start_byte() - start >= least_length {
                parts.push(start..item.start_byte());
                start = item.start_byte();
            }
        }
    }
    parts.push(start..length);
    parts
}

#[test]
fn a_huge_item_is_in_one_part() {
    use super::language::{FileKind, Language};

    let table = format!("var table = []byte{{\n{}}}\n", "\t1, 2, 3, 4,\n".repeat(10_000));
    let text = table.clone() + &"func f() {}\n".repeat(10_000);
    let parts = parts(&Document::new(Language::xgo(), FileKind::Plain, &*text).unwrap(), 16);
    assert_eq!(parts[0], 0..table.len());
    assert!(parts.len() > 4 && parts.windows(2).all(|pair| pair[0].end == pair[1].start));
    assert_eq!(parts.last().unwrap().end, text.len());
}
