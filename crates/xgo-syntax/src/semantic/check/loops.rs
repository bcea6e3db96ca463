//! Loops and comprehensions.

use tree_sitter::Node;

use super::checker::Checker;
use crate::{
    languages::xgo::nodes::{Cast, ForInClause, ForStatement, Kind, RangeExpression, Typed, parts},
    semantic::{operand::Operand, symbol::SymbolKind, types::Type},
};

impl<'a> Checker<'a> {
    pub(super) fn for_statement(&mut self, statement: ForStatement<'a>) {
        self.in_block(|checker| {
            for part in parts(*statement) {
                match Typed::of(part) {
                    Typed::ForClause(_) => checker.statements_in(part),
                    Typed::ForInClause(clause) => checker.for_in_clause(clause, true),
                    Typed::RangeClause(clause) => {
                        let (key, value, bounds) = checker.iterate(clause.right(), true);
                        checker.define_or_assign(part, clause.left(), vec![key, value.unwrap_or_default()]);
                        checker.bounds(&bounds);
                    }
                    _ => checker.statement(part),
                }
            }
        });
    }

    fn for_in_clause(&mut self, clause: ForInClause<'a>, is_statement: bool) {
        let (key_type, value_type, bounds) = self.iterate(clause.iterable(), is_statement);
        if let Some(key) = clause.key() {
            self.declare(SymbolKind::Variable, *key, Operand::Value(key_type.clone()));
        }
        if let Some(value) = clause.value() {
            self.declare(SymbolKind::Variable, *value, Operand::Value(value_type.unwrap_or(key_type)));
        }
        self.bounds(&bounds);
        if clause.initializer().is_some() {
            // The caller's block ends this one too.
            self.depth += 1;
            self.optional_statement(clause.initializer());
            self.depth -= 1;
        }
        self.value_type(clause.condition());
    }

    /// Returns the types of the loop's variables, and the bounds that are still to be checked.
    ///
    /// The statement `for i in 0:n:s` becomes `for i := 0; i < n; i += s`. So if `n` or `s` is a plain name, it is
    /// looked up where `i` is visible.
    fn iterate(&mut self, iterable: Option<Node<'a>>, is_statement: bool) -> (Type, Option<Type>, Vec<Node<'a>>) {
        let Some(range) = iterable.and_then(RangeExpression::cast) else {
            let ty = iterable.map(|iterable| self.expression(iterable, None).value_type()).unwrap_or_default();
            let (key, value) = self.model.loop_types(self.file, &ty);
            return (key, value, Vec::new());
        };
        let start = range.start().map_or(Type::INT, |start| self.expression(start, None).value_type());
        let bounds = [range.end(), range.step()].into_iter().flatten();
        let (late, early): (Vec<_>, _) = bounds.partition(|bound| is_statement && Kind::of(*bound) == Kind::Identifier);
        self.bounds(&early);
        (if is_statement { start.for_variable() } else { Type::INT }, None, late)
    }

    fn bounds(&mut self, bounds: &[Node<'a>]) {
        for bound in bounds {
            self.expression(*bound, None);
        }
    }

    /// The last `for` of a comprehension is the outermost loop. `element` is checked inside all of them.
    pub(super) fn comprehension(&mut self, node: Node<'a>, element: impl FnOnce(&mut Self) -> Type) -> Operand {
        let clauses = Vec::from_iter(parts(node).into_iter().filter_map(ForInClause::cast));
        let depth = self.depth;
        let ty = self.in_block(|checker| {
            for clause in clauses.into_iter().rev() {
                checker.for_in_clause(clause, false);
                checker.depth += 2;
            }
            let ty = element(checker);
            checker.depth = depth + 1;
            ty
        });
        Operand::Value(ty)
    }
}
