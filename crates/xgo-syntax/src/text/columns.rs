//! Converts between byte offsets and the lines and columns of editors, which count from 0.

use super::line_index::LineIndex;

/// What a column counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unit {
    Utf8,
    Utf16,
}

/// A line index that also counts columns in the unit that the editor has chosen.
pub(crate) struct Columns<'a> {
    text: &'a str,
    lines: LineIndex,
    /// The end of each character that has more bytes than units, in bytes and in units from the start of the text.
    wide_ends: Vec<(usize, usize)>,
}

impl<'a> Columns<'a> {
    pub(crate) fn new(text: &'a str, unit: Unit) -> Self {
        let (mut wide_ends, mut saved) = (Vec::new(), 0);
        if unit == Unit::Utf16 && !text.is_ascii() {
            for (start, character) in text.char_indices().filter(|(_, it)| !it.is_ascii()) {
                saved += character.len_utf8() - character.len_utf16();
                wide_ends.push((start + character.len_utf8(), start + character.len_utf8() - saved));
            }
        }
        Self { text, lines: LineIndex::for_editor(text), wide_ends }
    }

    fn units_before(&self, offset: usize) -> usize {
        let last = self.wide_ends[..self.wide_ends.partition_point(|it| it.0 <= offset)].last();
        last.map_or(offset, |(bytes, units)| offset - bytes + units)
    }

    pub(crate) fn line_and_column(&self, offset: usize) -> (usize, usize) {
        let (line, start) = self.lines.row_and_start(offset);
        (line, self.units_before(offset) - self.units_before(start))
    }

    /// A position past the end of its line, or of the text, means that end.
    pub(crate) fn offset(&self, line: usize, column: usize) -> usize {
        let Some(bytes) = self.lines.range_of(line) else { return self.text.len() };
        let (start, whole) = (bytes.start, &self.text[bytes]);
        let wanted = self.units_before(start) + column;
        let last = self.wide_ends[..self.wide_ends.partition_point(|it| it.1 <= wanted)].last();
        let offset = last.map_or(wanted, |(bytes, units)| wanted - units + bytes);
        self.text.floor_char_boundary(offset.min(start + whole.trim_end_matches(['\r', '\n']).len()))
    }
}
