//! Statements, other than loops.

use tree_sitter::Node;

use super::{
    arguments::value_count,
    checker::{Checker, Jump, with_stack},
};
use crate::{
    languages::xgo::nodes::{Cast, ExpressionList, Kind, TypeCase, TypeSwitchStatement, Typed, parts, token},
    semantic::{
        analysis::{Conflict, Reference, Return, Site},
        operand::{Lookup, Meaning, Operand, Usage},
        symbol::SymbolKind,
        types::Type,
    },
};

impl<'a> Checker<'a> {
    /// Checks the children of `node` as statements, in the innermost block.
    pub(super) fn statements_in(&mut self, node: Node<'a>) {
        for part in parts(node) {
            self.statement(part);
        }
    }

    pub(super) fn optional_statement(&mut self, statement: Option<Node<'a>>) {
        if let Some(statement) = statement {
            self.statement(statement);
        }
    }

    pub(super) fn statement(&mut self, statement: Node<'a>) {
        with_stack(|| self.any_statement(statement));
    }

    fn any_statement(&mut self, node: Node<'a>) {
        match Typed::of(node) {
            Typed::StatementList(_) | Typed::InvalidBody(_) => self.statements_in(node),
            Typed::Block(_) | Typed::DefaultCase(_) | Typed::ExpressionCase(_) | Typed::CommunicationCase(_) => {
                self.in_block(|checker| checker.statements_in(node));
            }
            // The parts of a header come first among the children, and the bodies have blocks of their own.
            Typed::IfStatement(_) | Typed::ExpressionSwitchStatement(_) | Typed::SelectStatement(_) => {
                self.in_block(|checker| checker.statements_in(node));
            }
            Typed::ExpressionStatement(_) => parts(node).into_iter().for_each(|part| self.expression_statement(part)),
            Typed::ShortVarDeclaration(declaration) => {
                let names = list_parts(declaration.left());
                let types = declaration.right().map(|right| self.values(*right, names.len(), &[])).unwrap_or_default();
                self.define(node, &names, types);
            }
            Typed::AssignmentStatement(assignment) => {
                let types = Vec::from_iter(list_parts(assignment.left()).into_iter().map(|left| self.target(left)));
                if let Some(right) = assignment.right() {
                    self.values(*right, types.len(), &types);
                }
            }
            Typed::IncStatement(_) | Typed::DecStatement(_) => {
                for target in parts(node) {
                    self.target(target);
                }
            }
            Typed::ReceiveStatement(receive) => {
                let received = receive.right().map(|right| self.expression(right, None).value_type());
                self.define_or_assign(node, receive.left(), vec![received.unwrap_or_default(), Type::BOOL]);
            }
            Typed::ReturnStatement(_) => self.return_statement(node),
            Typed::ForStatement(statement) => self.for_statement(statement),
            Typed::TypeSwitchStatement(statement) => self.in_block(|checker| checker.type_switch(statement)),
            Typed::LabeledStatement(_) => self.statements_in(node),
            Typed::LabelName(_) => self.declare_label(node),
            Typed::BreakStatement(_) | Typed::ContinueStatement(_) | Typed::GotoStatement(_) => self.jump(node),
            Typed::ConstDeclaration(_) | Typed::VarDeclaration(_) | Typed::TypeDeclaration(_) => self.declaration(node),
            Typed::SendStatement(_) | Typed::GoStatement(_) | Typed::DeferStatement(_) | Typed::ExpressionList(_) => {
                for part in parts(node) {
                    self.expression(part, None);
                }
            }
            _ => _ = self.expression(node, None),
        }
    }

    /// A name, or a chain of names with dots, is a command without arguments when it is a whole statement.
    fn expression_statement(&mut self, expression: Node<'a>) {
        let mut first = expression;
        while let Typed::SelectorExpression(selector) = Typed::of(first)
            && let Some(operand) = selector.operand()
        {
            first = operand;
        }
        if Kind::of(first) == Kind::Identifier && !self.is_go {
            self.command_without_arguments(expression);
        } else {
            self.expression(expression, None);
        }
    }

    /// `:=` declares those names that its block does not have yet, and assigns to the others.
    fn define(&mut self, statement: Node<'a>, names: &[Node<'a>], types: Vec<Type>) {
        let (mut types, mut reused, mut has_new) = (types.into_iter(), None, false);
        for &name in names {
            let ty = types.next().unwrap_or_default().for_variable();
            let written = self.written(name);
            match self.declared_in_block(written) {
                Some(earlier) => {
                    reused = reused.or(Some(earlier));
                    self.name(name, Usage::Target);
                }
                None if Kind::of(name).is_name() => {
                    has_new |= written != "_";
                    self.declare(SymbolKind::Variable, name, Operand::Value(ty));
                }
                None => _ = self.target(name),
            }
        }
        if let (Some(earlier), false) = (reused, has_new) {
            self.analysis.conflicts.push(Conflict::NoNewVariable { statement: statement.byte_range(), earlier });
        }
    }

    /// The left side of a `range` or of a `case` that receives. `clause` has either `:=` or `=`.
    pub(super) fn define_or_assign(&mut self, clause: Node<'a>, left: Option<ExpressionList<'a>>, types: Vec<Type>) {
        let names = list_parts(left);
        if token(clause, ":=").is_some() {
            self.define(clause, &names, types);
        } else {
            for name in names {
                self.target(name);
            }
        }
    }

    fn return_statement(&mut self, statement: Node<'a>) {
        let signature = self.signature_of_function();
        let values = parts(statement).into_iter().flat_map(parts);
        let mut operands = Vec::new();
        for (position, value) in values.enumerate() {
            let result = signature.as_ref().and_then(|signature| signature.results.get(position));
            operands.push((value, self.expression(value, Some(result.map_or(&Type::Unknown, |result| &result.ty)))));
        }
        let count = value_count(&operands);
        if let Some(function) = self.functions.last_mut() {
            function.body.returns.push(Return { range: statement.byte_range(), count });
        }
    }

    fn type_switch(&mut self, statement: TypeSwitchStatement<'a>) {
        self.optional_statement(statement.initializer());
        let switched = statement.value().map(|value| self.expression(value, None).value_type()).unwrap_or_default();
        let alias = list_parts(statement.alias())
            .pop()
            .map(|name| (self.written(name), self.symbol(SymbolKind::Variable, name)));
        if let Some((_, symbol)) = alias {
            self.record_declaration(symbol, Operand::Value(switched.clone()));
        }
        for case in parts(*statement).into_iter().filter(|part| Kind::of(*part).is_case()) {
            let listed = TypeCase::cast(case).map(TypeCase::types).unwrap_or_default();
            let types = Vec::from_iter(listed.into_iter().map(|ty| self.type_of(ty)));
            self.in_block(|checker| {
                if let Some((name, symbol)) = alias {
                    // The variable has the type of its case only if that lists exactly one.
                    let ty = match &types[..] {
                        [only] if *only != Type::Nil => only,
                        _ => &switched,
                    };
                    checker.add_local(name, symbol, Operand::Value(ty.clone()));
                }
                checker.optional_statement(parts(case).pop().filter(|last| Kind::of(*last) == Kind::StatementList));
            });
        }
    }

    fn declare_label(&mut self, name: Node<'a>) {
        let (symbol, written) = (self.symbol(SymbolKind::Label, name), self.written(name));
        self.record_declaration(symbol, Operand::Unknown);
        let Some(function) = self.functions.last_mut() else { return };
        let earlier = *function.labels.entry(written).or_insert(symbol);
        if earlier != symbol && written != "_" {
            self.analysis.conflicts.push(Conflict::Redeclared { name: name.byte_range(), earlier });
        }
    }

    fn jump(&mut self, statement: Node<'a>) {
        let Some(label) = parts(statement).pop() else { return };
        let mut as_argument = None;
        if Kind::of(statement) == Kind::GotoStatement && !self.is_go {
            let command = self.model.outer_value(self.file, self.scope, "goto", Usage::Call, false);
            let argument = self.look_up(label, Usage::Value, false);
            let range = label.byte_range();
            // If there is no such command, a variable after `goto` is an error that has nothing to do with labels.
            as_argument = match command.meaning {
                Meaning::Nothing if !argument.lookup.is_found() => None,
                Meaning::Nothing => Some(Reference { range, lookup: Lookup::UNKNOWN, site: Site::Label }),
                _ => Some(Reference { range, lookup: argument.lookup, site: argument.site }),
            };
        }
        if let Some(function) = self.functions.last_mut() {
            function.jumps.push(Jump { label, as_argument });
        }
    }
}

pub(super) fn list_parts(list: Option<ExpressionList<'_>>) -> Vec<Node<'_>> {
    list.map(|list| parts(*list)).unwrap_or_default()
}
