//! Finds the widths of columns, by the rule of elastic tab stops.
//!
//! The n-th cells of lines that follow each other form a block, and all get the width of the widest. The text after a
//! line's last cell is in no block, so a line with fewer cells ends the blocks that it lacks.

#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub(super) text: &'a str,
    /// Whether it takes room even if its whole block is empty.
    pub(super) is_firm: bool,
}

impl Cell<'_> {
    pub(super) fn width(self) -> usize {
        self.text.chars().count()
    }
}

#[derive(Default)]
pub(super) struct Blocks {
    widths: Vec<usize>,
    /// The blocks of the last line, from left to right.
    open: Vec<usize>,
    block_of_each_cell: Vec<usize>,
}

impl Blocks {
    pub(super) fn add_line<'a>(&mut self, cells: impl Iterator<Item = Cell<'a>>, starts_section: bool) {
        if starts_section {
            self.open.clear();
        }
        let mut count = 0;
        for cell in cells {
            if count == self.open.len() {
                self.open.push(self.widths.len());
                self.widths.push(0);
            }
            let block = self.open[count];
            if cell.is_firm || !cell.text.is_empty() {
                self.widths[block] = self.widths[block].max(cell.width() + 1);
            }
            self.block_of_each_cell.push(block);
            count += 1;
        }
        self.open.truncate(count);
    }

    /// The width of each cell with its padding, in the order in which they were added.
    pub(super) fn widths(&self) -> impl Iterator<Item = usize> {
        self.block_of_each_cell.iter().map(|&block| self.widths[block])
    }
}
