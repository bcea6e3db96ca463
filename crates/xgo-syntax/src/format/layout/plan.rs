//! The gaps that have been decided so far, and the small steps that all rules use.

use super::nesting::Nesting;
use crate::{
    format::{
        gap::{Comments, Gap, MOST_BREAKS, Section, Separator, Spacing},
        tree::{FlatTree, Node},
    },
    languages::xgo::nodes::Kind,
};

pub(super) struct Plan<'a> {
    pub(super) tree: &'a FlatTree<'a>,
    pub(super) nesting: Vec<Nesting>,
    gaps: Vec<Gap>,
    /// The bytes that each node takes without its comments, or `None` if it needs several lines.
    widths: Vec<Option<usize>>,
}

impl<'a> Plan<'a> {
    pub(super) fn new(tree: &'a FlatTree<'a>, nesting: Vec<Nesting>) -> Self {
        Self { tree, nesting, gaps: vec![Gap::default(); tree.tokens.len() + 1], widths: vec![None; tree.nodes.len()] }
    }

    pub(super) fn finish(mut self) -> Vec<Gap> {
        self.gaps[self.tree.tokens.len()].breaks = 1;
        self.gaps
    }

    pub(super) fn before(&mut self, node: Node) -> &mut Gap {
        &mut self.gaps[node.first]
    }

    pub(super) fn after(&mut self, node: Node) -> &mut Gap {
        &mut self.gaps[node.last + 1]
    }

    pub(super) fn children(&self, node: Node) -> Vec<Node> {
        self.tree.children(node).collect()
    }

    pub(super) fn width(&self, node: Node) -> Option<usize> {
        self.widths[node.index]
    }

    /// The width of some neighbours, with the gaps between them.
    pub(super) fn width_of_all(&self, nodes: &[Node]) -> Option<usize> {
        let mut width = self.width(nodes[0])?;
        for &node in &nodes[1..] {
            let gap = &self.gaps[node.first];
            if gap.breaks > 0 {
                return None;
            }
            width += gap.separator.map_or(0, |separator| separator.text().len());
            width += usize::from(gap.spacing != Spacing::Tight) + self.width(node)?;
        }
        Some(width)
    }

    pub(super) fn measure(&mut self, node: Node, children: &[Node]) {
        let needs_own_line = node.kind == Kind::LabeledStatement;
        self.widths[node.index] = if needs_own_line { None } else { self.width_of_all(children) };
    }

    pub(super) fn measure_token(&mut self, leaf: Node) {
        let text = self.tree.text(leaf);
        // A tab in a string has no fixed width.
        if !text.bytes().any(|byte| byte < b' ') {
            self.widths[leaf.index] = Some(text.len());
        }
        self.gaps[leaf.first].is_in_literal = self.nesting[leaf.index].is_in_literal;
    }

    pub(super) fn space(&mut self, node: Node) {
        self.before(node).spacing = Spacing::Space;
    }

    pub(super) fn spaces_between(&mut self, nodes: &[Node]) {
        for &node in &nodes[1..] {
            self.space(node);
        }
    }

    /// Puts a separator and a space before the node.
    pub(super) fn separate(&mut self, node: Node, separator: Separator) {
        self.before(node).separator = Some(separator);
        self.space(node);
    }

    /// Puts the node on the next line.
    pub(super) fn new_line(&mut self, node: Node, section: Section) -> &mut Gap {
        let gap = self.before(node);
        gap.breaks = 1;
        gap.section = section;
        gap
    }

    /// Like [`Self::new_line`], but keeps a blank line that the author has left.
    pub(super) fn new_line_or_two(&mut self, node: Node, section: Section) -> &mut Gap {
        let breaks = self.tree.line_ends_before(node).clamp(1, MOST_BREAKS);
        let gap = self.new_line(node, section);
        gap.breaks = breaks as u8;
        gap
    }

    /// Puts each item after the first on a line of its own.
    pub(super) fn one_to_a_line(&mut self, items: &[Node]) {
        for pair in items.windows(2) {
            self.new_line_or_two(pair[1], Section::NewAfterLongItem(pair[0].first));
        }
    }

    pub(super) fn move_comments_past(&mut self, node: Node) {
        self.before(node).comments = Comments::MoveOn;
    }

    pub(super) fn move_comments_past_marks(&mut self, nodes: &[Node]) {
        for &node in nodes {
            if node.kind == Kind::Token {
                self.move_comments_past(node);
            }
        }
    }
}
