//! Where the lines of a text start, and how they end.

use std::ops::Range;

/// Finds the line of a byte offset, and the bytes of a line. Rows count from 0, and line numbers from 1.
pub(crate) struct LineIndex {
    starts: Vec<usize>,
    text_end: usize,
}

impl LineIndex {
    /// A line ends in LF, as it does for the compiler and for tree-sitter.
    pub(crate) fn new(text: &str) -> Self {
        Self::with_line_ends(text, text.match_indices('\n').map(|(offset, _)| offset))
    }

    /// A line ends in LF, CRLF or CR, as it does in the language server protocol.
    pub(super) fn for_editor(text: &str) -> Self {
        let bytes = text.as_bytes();
        let ends_line = |&at: &usize| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
        Self::with_line_ends(text, (0..bytes.len()).filter(ends_line))
    }

    fn with_line_ends(text: &str, last_bytes: impl Iterator<Item = usize>) -> Self {
        let mut starts = vec![0];
        starts.extend(last_bytes.map(|offset| offset + 1));
        Self { starts, text_end: text.len() }
    }

    /// The number of lines. The empty line after a final line end counts too.
    pub(crate) fn count(&self) -> usize {
        self.starts.len()
    }

    /// The row that holds `offset`, and the offset at which that row starts.
    pub(crate) fn row_and_start(&self, offset: usize) -> (usize, usize) {
        let row = self.starts.partition_point(|&start| start <= offset) - 1;
        (row, self.starts[row])
    }

    /// The number of the line that holds `offset`.
    pub(crate) fn line_number(&self, offset: usize) -> usize {
        self.row_and_start(offset).0 + 1
    }

    /// The bytes of a row, with its line end.
    pub(crate) fn range_of(&self, row: usize) -> Option<Range<usize>> {
        let start = *self.starts.get(row)?;
        Some(start..self.starts.get(row + 1).copied().unwrap_or(self.text_end))
    }
}

/// The part of its line that is before `offset`.
pub(crate) fn line_before(text: &str, offset: usize) -> &str {
    let before = &text[..offset];
    before.rsplit_once('\n').map_or(before, |(_, line)| line)
}

/// The line end of the first line. New lines get the same.
pub(crate) fn line_end(text: &str) -> &'static str {
    let has_crlf = text.split_once('\n').is_some_and(|(first_line, _)| first_line.ends_with('\r'));
    if has_crlf { "\r\n" } else { "\n" }
}

#[test]
fn only_an_editor_ends_a_line_at_a_lone_cr() {
    let text = "a\r\nb\rc\n";
    let rows = |index: LineIndex| Vec::from_iter((0..).map_while(|row| Some(&text[index.range_of(row)?])));
    assert_eq!(rows(LineIndex::new(text)), ["a\r\n", "b\rc\n", ""]);
    assert_eq!(rows(LineIndex::for_editor(text)), ["a\r\n", "b\r", "c\n", ""]);
    assert_eq!([0, 2, 3, 7].map(|offset| LineIndex::new(text).line_number(offset)), [1, 1, 2, 3]);
}
