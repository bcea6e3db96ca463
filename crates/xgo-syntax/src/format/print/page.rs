//! Lines of text whose columns are not aligned yet.

use super::columns::{Blocks, Cell};

struct Line {
    /// Where it starts in the page's text, and in its list of stops.
    start: usize,
    first_stop: usize,
    indent: usize,
    starts_section: bool,
}

/// The end of a cell.
struct Stop {
    offset: usize,
    /// Whether the cell takes room even if its whole column is empty.
    is_firm: bool,
}

#[derive(Default)]
pub(super) struct Page {
    /// Without indentation, padding and line ends.
    text: String,
    lines: Vec<Line>,
    stops: Vec<Stop>,
    is_in_line: bool,
    starts_section: bool,
    /// After a string with several lines, nothing on its last line is aligned.
    is_after_long_string: bool,
}

impl Page {
    pub(super) fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    pub(super) fn line_count(&self) -> usize {
        self.lines.len()
    }

    /// `indent` counts only at the start of a line.
    pub(super) fn write(&mut self, text: &str, indent: usize) {
        if !self.is_in_line {
            self.start_line(indent);
        }
        self.text.push_str(text);
    }

    fn start_line(&mut self, indent: usize) {
        let (start, first_stop) = (self.text.len(), self.stops.len());
        self.lines.push(Line { start, first_stop, indent, starts_section: self.starts_section });
        self.is_in_line = true;
        self.starts_section = false;
    }

    pub(super) fn stop_aligning_this_line(&mut self) {
        self.is_after_long_string = true;
    }

    pub(super) fn end_cell(&mut self, is_firm: bool) {
        if self.is_after_long_string {
            self.text.push(' ');
        } else {
            self.stops.push(Stop { offset: self.text.len(), is_firm });
        }
    }

    pub(super) fn end_lines(&mut self, count: usize, starts_section: bool) {
        for _ in 0..count {
            if !self.is_in_line {
                self.start_line(0);
            }
            self.is_in_line = false;
        }
        self.starts_section = starts_section || self.is_after_long_string;
        self.is_after_long_string = false;
    }

    /// Returns the cells of a line, and the text after them. Each level of indentation is an empty cell.
    fn cells(&self, index: usize) -> (impl Iterator<Item = Cell<'_>>, &str) {
        let (line, next) = (&self.lines[index], self.lines.get(index + 1));
        let stops = &self.stops[line.first_stop..next.map_or(self.stops.len(), |next| next.first_stop)];
        let rest = stops.last().map_or(line.start, |stop| stop.offset)..next.map_or(self.text.len(), |next| next.start);
        let mut start = line.start;
        let cells = stops.iter().map(move |stop| {
            let text = &self.text[start..stop.offset];
            start = stop.offset;
            Cell { text, is_firm: stop.is_firm }
        });
        (std::iter::repeat_n(Cell { text: "", is_firm: true }, line.indent).chain(cells), &self.text[rest])
    }

    pub(super) fn finish(&self, start: &str, line_end: &str) -> String {
        const TAB_WIDTH: usize = 8;
        let mut measured = Blocks::default();
        for (index, line) in self.lines.iter().enumerate() {
            measured.add_line(self.cells(index).0, line.starts_section);
        }
        let mut widths = measured.widths();
        let mut text = String::with_capacity(self.text.len() * 5 / 4) + start;
        for (index, line) in self.lines.iter().enumerate() {
            let (cells, rest) = self.cells(index);
            for ((column, cell), width) in cells.enumerate().zip(&mut widths) {
                text.push_str(cell.text);
                if column < line.indent {
                    text.extend(std::iter::repeat_n('\t', width.div_ceil(TAB_WIDTH)));
                } else {
                    text.extend(std::iter::repeat_n(' ', width - cell.width()));
                }
            }
            text.extend([rest, line_end]);
        }
        text
    }
}
