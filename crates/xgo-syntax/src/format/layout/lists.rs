//! Lists with commas. They keep the author's line breaks, and the lines after the first are indented.

use super::plan::Plan;
use crate::{
    format::{
        gap::{Section, Separator, Spacing},
        tree::Node,
    },
    languages::xgo::nodes::Kind,
};

#[derive(Clone, Copy, Default)]
pub(super) struct List {
    /// The row of the token that opens the list. Without it, the first item never starts a line.
    pub(super) opening_row: Option<usize>,
    /// Whether the comments and values of the items are aligned with each other.
    pub(super) is_aligned: bool,
    /// A bracket that may stand on a line of its own, after a last comma.
    pub(super) closer: Option<Node>,
    pub(super) is_indented_already: bool,
}

/// The sizes of the items in one section. An item that is far from their geometric mean starts a new section, so that
/// one long key does not push the values of all the short ones to the right.
#[derive(Default)]
struct Sizes {
    previous: Option<usize>,
    sum_of_logarithms: f64,
    count: u32,
}

impl Sizes {
    fn go_with(&self, size: Option<usize>) -> bool {
        const ALWAYS_ALIGNED: usize = 40;
        const RATIO: f64 = 2.5;
        let (Some(previous), Some(size)) = (self.previous, size) else { return false };
        if self.count == 0 || previous.max(size) <= ALWAYS_ALIGNED {
            return true;
        }
        let ratio = size as f64 / (self.sum_of_logarithms / f64::from(self.count)).exp();
        ratio * RATIO > 1.0 && ratio < RATIO
    }

    fn add(&mut self, size: Option<usize>) {
        self.previous = size;
        if let Some(size) = size {
            self.sum_of_logarithms += (size as f64).ln();
            self.count += 1;
        }
    }
}

impl Plan<'_> {
    /// The first and the last node are the brackets.
    pub(super) fn bracketed_list(&mut self, nodes: &[Node]) {
        let [opener, items @ .., closer] = nodes else { return };
        let opening_row = Some(self.tree.row(*opener));
        self.list(items, List { opening_row, is_aligned: true, closer: Some(*closer), ..List::default() });
    }

    /// A list that starts with its first item, such as the left side of an assignment.
    pub(super) fn bare_list(&mut self, items: &[Node]) {
        self.list(items, List { is_aligned: true, ..List::default() });
    }

    pub(super) fn names(&mut self, names: &[Node], is_indented_already: bool) {
        self.list(names, List { is_indented_already, ..List::default() });
    }

    pub(super) fn list(&mut self, items: &[Node], list: List) {
        let (Some(&first), Some(&last)) = (items.first(), items.last()) else { return };
        let opening_row = list.opening_row.unwrap_or(self.tree.row(first));
        if opening_row == self.tree.end_row(last) {
            for &item in &items[1..] {
                self.separate(item, Separator::InnerComma);
            }
            return;
        }
        let first_on_new_line = self.break_list(items, opening_row, list.is_aligned);
        let indents = first_on_new_line.is_some() && !list.is_indented_already;
        if let Some(item) = first_on_new_line {
            self.before(item).indents += u8::from(indents);
        }
        match list.closer {
            Some(closer) if self.tree.line_ends_before(closer) > 0 => {
                let gap = self.new_line(closer, Section::New);
                gap.separator = Some(Separator::Comma);
                gap.closes = indents;
            }
            _ => self.after(last).ended += u16::from(indents),
        }
    }

    /// Returns the first item that starts a line.
    fn break_list(&mut self, items: &[Node], opening_row: usize, is_aligned: bool) -> Option<Node> {
        let mut first_on_new_line = None;
        let mut sizes = Sizes::default();
        let mut previous_row = opening_row;
        let mut previous_starts_line = false;
        for (index, &item) in items.iter().enumerate() {
            let size = if is_aligned { self.size_for_alignment(item) } else { None };
            let is_on_later_row = self.tree.row(item) > previous_row;
            let starts_line = is_on_later_row && self.tree.line_ends_before(item) > 0;
            if index > 0 {
                self.separate(item, if is_on_later_row { Separator::Comma } else { Separator::InnerComma });
            }
            if starts_line {
                let section = if previous_starts_line && sizes.go_with(size) { Section::Same } else { Section::New };
                let breaks = self.new_line_or_two(item, section).breaks;
                if section == Section::New || breaks > 1 {
                    sizes = Sizes::default();
                }
                first_on_new_line.get_or_insert(item);
            }
            if is_on_later_row && item.kind == Kind::KeyedElement && items.len() > 1 && size.is_some() {
                let value = self.children(item)[2];
                self.before(value).spacing = Spacing::Columns(1);
            }
            sizes.add(size);
            previous_row = self.tree.row(item);
            previous_starts_line = starts_line;
        }
        first_on_new_line
    }

    /// The width of an item, or of its key. It has none if it takes several lines.
    fn size_for_alignment(&self, item: Node) -> Option<usize> {
        let width = self.width(item)?;
        if item.kind == Kind::KeyedElement { self.width(self.tree.nodes[item.index + 1]) } else { Some(width) }
    }
}
