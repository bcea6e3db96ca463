//! The names inside an `ERROR` node. The line that is being typed is often one.

use tree_sitter::Node;

use super::checker::Checker;
use crate::{
    languages::xgo::nodes::Kind,
    semantic::operand::{Operand, Usage},
};

impl<'a> Checker<'a> {
    /// The children are whole expressions and statements, and loose tokens between them.
    pub(super) fn broken(&mut self, error: Node<'a>) -> Operand {
        let children = Vec::from_iter(error.children(&mut error.walk()).filter(|it| Kind::of(*it) != Kind::Comment));
        let is_dot =
            |position: Option<usize>| position.and_then(|it| children.get(it)).is_some_and(|it| it.kind() == ".");
        let mut last = Operand::Unknown;
        for (position, &child) in children.iter().enumerate() {
            let is_word = matches!(Kind::of(child), Kind::Identifier | Kind::FieldIdentifier);
            last = match Kind::of(child) {
                Kind::Token if is_dot(Some(position)) => last,
                Kind::Token => Operand::Unknown,
                _ if is_word && is_dot(position.checked_sub(1)) => {
                    let pending = self.look_up_member(last, child, Usage::Call);
                    self.settle(pending)
                }
                _ if is_dot(Some(position + 1)) => self.operand_before_dot(Some(child)),
                Kind::Identifier => self.name(child, Usage::Call),
                _ => {
                    self.statement(child);
                    Operand::Unknown
                }
            };
        }
        Operand::Unknown
    }
}
