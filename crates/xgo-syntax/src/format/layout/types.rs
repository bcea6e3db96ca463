//! Structs and interfaces.

use super::plan::Plan;
use crate::{
    format::{
        gap::{Section, Spacing},
        tree::Node,
    },
    languages::xgo::nodes::{Field, Kind},
};

/// A struct or an interface with one member stays on one line, if the member's type is no longer than this.
const MOST_BYTES_ON_ONE_LINE: usize = 30;

impl Plan<'_> {
    pub(super) fn members(&mut self, node: Node, children: &[Node]) {
        let [_, opener, members @ .., closer] = children else { return };
        if node.kind == Kind::StructType {
            for &field in members {
                self.field(field, members.len() > 1);
            }
        }
        let has_comments = !self.tree.comments_in(self.tree.bytes(node)).is_empty();
        if self.tree.row(*opener) == self.tree.row(*closer) && !has_comments {
            match members {
                [] => return,
                [member] if self.is_short(*member) => return self.spaces_between(&children[1..]),
                _ => {}
            }
        }
        self.space(*opener);
        self.after(*opener).indents += 1;
        self.new_line(*closer, Section::New);
        match members.first() {
            Some(&first) => {
                self.new_line(first, Section::New);
                self.one_to_a_line(members);
                self.before(*closer).closes = true;
            }
            None => self.before(*closer).shift -= 1,
        }
    }

    /// As in `xgo fmt`, all the names count as one byte, and a method counts as a field of a `func` type.
    fn is_short(&self, member: Node) -> bool {
        let children = self.children(member);
        if children.iter().any(|child| child.is_in(Field::Tag)) {
            return false;
        }
        let names = children.iter().take_while(|child| child.is_in(Field::Name)).count();
        let keyword = if member.kind == Kind::MethodElem { "func".len() } else { 0 };
        self.width_of_all(&children[names..])
            .is_some_and(|width| names.min(1) + keyword + width <= MOST_BYTES_ON_ONE_LINE)
    }

    /// The columns are the names, the type, an empty one, and the tag. A comment takes the empty one.
    fn field(&mut self, field: Node, is_aligned: bool) {
        let children = self.children(field);
        let names = children.iter().take_while(|child| child.is_in(Field::Name)).count();
        let columns = |count| if is_aligned { Spacing::Columns(count) } else { Spacing::Space };
        if names > 0 {
            self.names(&children[..names], true);
            self.before(children[names]).spacing = columns(1);
        }
        let last = children[children.len() - 1];
        if last.is_in(Field::Tag) {
            self.before(last).spacing = columns(if names > 0 { 2 } else { 1 });
        } else if is_aligned {
            self.after(last).columns_to_comment = if names > 0 { 1 } else { 2 };
        }
        self.measure(field, &children);
    }

    /// A constraint such as `~int | ~string`.
    pub(super) fn union(&mut self, children: &[Node]) {
        self.spaces_between(children);
        for &term in &children[1..] {
            if self.tree.line_ends_before(term) > 0 {
                self.new_line_or_two(term, Section::New).indents += 1;
                self.after(term).ended += 1;
            }
        }
    }
}
