//! Converts between byte offsets and the lines and columns of editors, which count from 0.

/// What a column counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unit {
    Utf8,
    Utf16,
}

pub(crate) struct Columns<'a> {
    text: &'a str,
    line_starts: Vec<usize>,
    /// The end of each character that has more bytes than units, in bytes and in units from the start of the text.
    wide_ends: Vec<(usize, usize)>,
}

impl<'a> Columns<'a> {
    /// A line ends in LF, CRLF or CR.
    pub(crate) fn new(text: &'a str, unit: Unit) -> Self {
        let bytes = text.as_bytes();
        let ends_line = |&at: &usize| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
        let line_starts = [0].into_iter().chain((0..bytes.len()).filter(ends_line).map(|at| at + 1)).collect();
        let (mut wide_ends, mut saved) = (Vec::new(), 0);
        if unit == Unit::Utf16 && !text.is_ascii() {
            for (start, character) in text.char_indices().filter(|(_, it)| !it.is_ascii()) {
                saved += character.len_utf8() - character.len_utf16();
                wide_ends.push((start + character.len_utf8(), start + character.len_utf8() - saved));
            }
        }
        Self { text, line_starts, wide_ends }
    }

    fn units_before(&self, offset: usize) -> usize {
        let last = self.wide_ends[..self.wide_ends.partition_point(|it| it.0 <= offset)].last();
        last.map_or(offset, |(bytes, units)| offset - bytes + units)
    }

    pub(crate) fn line_and_column(&self, offset: usize) -> (usize, usize) {
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        (line, self.units_before(offset) - self.units_before(self.line_starts[line]))
    }

    /// A column past the end of its line means that end. Returns `None` if the text has no such line.
    pub(crate) fn offset(&self, line: usize, column: usize) -> Option<usize> {
        let start = *self.line_starts.get(line)?;
        let whole = &self.text[start..self.line_starts.get(line + 1).copied().unwrap_or(self.text.len())];
        let wanted = self.units_before(start) + column;
        let last = self.wide_ends[..self.wide_ends.partition_point(|it| it.1 <= wanted)].last();
        let offset = last.map_or(wanted, |(bytes, units)| wanted - units + bytes);
        Some(self.text.floor_char_boundary(offset.min(start + whole.trim_end_matches(['\r', '\n']).len())))
    }
}
