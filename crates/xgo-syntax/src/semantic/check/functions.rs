//! Functions, methods and lambdas.

use std::{ops::Range, sync::Arc};

use rustc_hash::FxHashMap;
use tree_sitter::Node;

use super::checker::{Checker, Function, Jump};
use crate::{
    languages::xgo::nodes::{
        Block, Cast, Decorator, FuncLiteral, FunctionDeclaration, Kind, LambdaExpression, MethodDeclaration,
        OverloadDeclaration, ParameterList, TypeParameterList, Typed, parts,
    },
    semantic::{
        analysis::{Body, Site},
        model::Declared,
        operand::{Callable, Lookup, Operand, Usage},
        outline::receiver_type,
        symbol::{Symbol, SymbolKind},
        types::{Signature, Type},
    },
};

/// The parts that functions and methods have in common.
struct Head<'a> {
    node: Node<'a>,
    name: Option<Node<'a>>,
    type_parameters: Option<TypeParameterList<'a>>,
    parameters: Option<ParameterList<'a>>,
    result: Option<Node<'a>>,
    body: Option<Block<'a>>,
}

impl<'a> Checker<'a> {
    pub(super) fn function_declaration(&mut self, function: FunctionDeclaration<'a>) {
        let head = Head {
            node: *function,
            name: function.name(),
            type_parameters: function.type_parameters(),
            parameters: function.parameters(),
            result: function.result(),
            body: function.body(),
        };
        let kind = if self.source.is_class() { SymbolKind::Method } else { SymbolKind::Function };
        self.in_block(|checker| {
            checker.enter_class();
            checker.declared_function(kind, &head, Vec::new());
        });
    }

    pub(super) fn method_declaration(&mut self, method: MethodDeclaration<'a>) {
        let head = Head {
            node: *method,
            name: method.name(),
            type_parameters: method.type_parameters(),
            parameters: method.parameters(),
            result: method.result(),
            body: method.body(),
        };
        self.in_block(|checker| match method.receiver().and_then(ParameterList::cast) {
            Some(receiver) => {
                let type_parameters = checker.receiver(receiver);
                checker.declared_function(SymbolKind::Method, &head, type_parameters);
            }
            None => {
                checker.optional_type(method.receiver());
                checker.declared_function(SymbolKind::Function, &head, Vec::new());
            }
        });
    }

    /// In a class file, this declares `this`, and lets the code use its members without a dot.
    pub(super) fn enter_class(&mut self) {
        if let Some(class) = self.model.class_of(self.file) {
            let this = Symbol::new(SymbolKind::ImplicitVariable, self.file, 0..0);
            self.add_local("this", this, Operand::Value(Type::named(class).pointer()));
            self.scope.receiver = Some(class);
        }
    }

    /// Declares a method's receiver. Returns the type parameters that it declares, as `(l *List[T])` does.
    fn receiver(&mut self, receiver: ParameterList<'a>) -> Vec<Symbol> {
        let type_parameters =
            receiver_type(receiver).map(|ty| self.type_parameters_of_receiver(ty)).unwrap_or_default();
        let list = self.parameters(Some(receiver));
        // In a class file, the members of any receiver need no dot.
        if self.source.is_class()
            && let Some(Type::Named(class, _)) = list.parameters.first().map(|it| self.model.without_pointer(&it.ty))
        {
            self.scope.receiver = Some(class);
        }
        self.declare_parameters(&list);
        type_parameters
    }

    fn declared_function(&mut self, kind: SymbolKind, head: &Head<'a>, of_receiver: Vec<Symbol>) {
        let type_parameters = self.type_parameters(head.type_parameters);
        let signature = Arc::new(Signature { type_parameters, ..self.declare_signature(head.parameters, head.result) });
        if let Some(name) = head.name {
            let symbol = self.symbol(kind, name);
            let function = Callable { symbol: Some(symbol), signature: signature.clone(), takes_types: false };
            let operand = Operand::Functions(Arc::new([function]));
            self.model.remember(symbol, Declared { operand: operand.clone(), type_parameters: of_receiver.into() });
            if Kind::of(name) != Kind::OperatorName {
                self.record_declaration(symbol, operand);
            }
        }
        if self.is_whole {
            // The compiler puts the call of a decorator inside the function, where the parameters are visible.
            self.decorators(head.node);
            if let Some(body) = head.body {
                self.function_body(body, Some(signature));
            }
        }
    }

    fn decorators(&mut self, declaration: Node<'a>) {
        if self.written(declaration).starts_with('@') {
            for decorator in parts(declaration).into_iter().filter_map(Decorator::cast) {
                if let Some(name) = decorator.name() {
                    self.name(*name, Usage::Call);
                }
                if let Some(arguments) = decorator.arguments() {
                    self.unknown_parts(*arguments);
                }
            }
        }
    }

    pub(super) fn overload_declaration(&mut self, declaration: OverloadDeclaration<'a>) {
        let overloads = self.in_block(|checker| {
            match declaration.receiver() {
                Some(receiver) => _ = checker.parameters(Some(receiver)),
                None => checker.enter_class(),
            }
            checker.decorators(*declaration);
            Vec::from_iter(declaration.overloads().into_iter().map(|overload| checker.overload(overload)))
        });
        let all: Option<Vec<Vec<Callable>>> = overloads.into_iter().collect();
        let operand = all.map_or(Operand::Unknown, |all| Operand::Functions(all.concat().into()));
        if let Some(name) = declaration.name().filter(|name| Kind::of(*name) != Kind::OperatorName) {
            self.declare(SymbolKind::Overloads, name, operand);
        }
    }

    fn overload(&mut self, overload: Node<'a>) -> Option<Vec<Callable>> {
        let operand = match Typed::of(overload) {
            Typed::Identifier(_) => self.name(overload, Usage::Go),
            // `(T).name` is a method, and is called on a value.
            Typed::SelectorExpression(selector) => {
                let owner = self.operand_before_dot(selector.operand());
                let pending = self.look_up_member(Operand::Value(owner.as_type()), selector.field()?, Usage::Go);
                self.settle(pending)
            }
            _ => self.expression(overload, None),
        };
        match operand {
            Operand::Functions(functions) => Some(functions.to_vec()),
            Operand::Value(Type::Function(signature)) => {
                Some(vec![Callable { symbol: None, signature, takes_types: false }])
            }
            _ => None,
        }
    }

    pub(super) fn function_literal(&mut self, function: FuncLiteral<'a>) -> Type {
        self.in_block(|checker| {
            let signature = Arc::new(checker.declare_signature(function.parameters(), function.result()));
            if let Some(body) = function.body() {
                checker.function_body(body, Some(signature.clone()));
            }
            Type::Function(signature).bounded()
        })
    }

    /// A lambda gets the types of its parameters from the function type that is expected. Returns its own type.
    pub(super) fn lambda(&mut self, lambda: LambdaExpression<'a>, expected: Option<&Type>) -> Type {
        let expected = match expected.map(|ty| self.model.underlying(ty)) {
            Some(Type::Function(signature)) => Some(signature),
            _ => None,
        };
        let names = lambda.parameters().map(|list| parts(*list)).unwrap_or_default();
        let expected = expected.filter(|signature| signature.parameters.len() == names.len());
        self.in_block(|checker| {
            for (position, name) in names.into_iter().enumerate() {
                let ty = expected.as_ref().map(|signature| signature.variable_type(position)).unwrap_or_default();
                checker.declare(SymbolKind::Parameter, name, Operand::Value(ty));
            }
            let mut own = expected.as_deref().cloned();
            match lambda.body().map(|body| (body, Block::cast(body))) {
                Some((_, Some(block))) => checker.function_body(block, expected),
                // The type of the result can give a type argument to the call around the lambda.
                Some((result, None)) => match own.as_mut().map(|signature| &mut signature.results[..]) {
                    Some([only]) => only.ty = checker.expression(result, None).value_type(),
                    _ => _ = checker.expression(result, None),
                },
                None => {}
            }
            own.map_or(Type::Unknown, |signature| Type::Function(Arc::new(signature)).bounded())
        })
    }

    /// The body shares its block with the parameters.
    pub(super) fn function_body(&mut self, body: Block<'a>, signature: Option<Arc<Signature>>) {
        if self.is_whole {
            self.in_function(body.byte_range(), signature, |checker| checker.statements_in(*body));
        }
    }

    /// The top-level statements are the body of `main`, or of a class's method `Main`.
    pub(super) fn entry_point(&mut self, statements: &[Node<'a>]) {
        let start = self.source.outline.body_start.unwrap_or(self.source.text().len());
        // A framework may give `Main` parameters and results.
        let signature = if self.source.is_class() { None } else { Some(Arc::default()) };
        self.in_block(|checker| {
            checker.enter_class();
            checker.in_function(start..checker.source.text().len(), signature, |checker| {
                statements.iter().for_each(|statement| checker.statement(*statement));
            });
        });
    }

    fn in_function(&mut self, range: Range<usize>, signature: Option<Arc<Signature>>, inside: impl FnOnce(&mut Self)) {
        let body = Body { range, signature, returns: Vec::new() };
        self.functions.push(Function { body, labels: FxHashMap::default(), jumps: Vec::new() });
        inside(self);
        let Some(Function { body, labels, jumps }) = self.functions.pop() else { return };
        for jump in jumps {
            match (labels.get(self.written(jump.label)), jump.as_argument) {
                (Some(label), _) => {
                    self.record(jump.label.byte_range(), Lookup::found(*label, Operand::Unknown), Site::Label)
                }
                (None, Some(argument)) => self.analysis.references.push(argument),
                // A trailing block may jump to a label of the function around it.
                (None, None) => match self.functions.last_mut() {
                    Some(outer) if body.signature.is_none() => {
                        outer.jumps.push(Jump { label: jump.label, as_argument: None })
                    }
                    _ => self.record(jump.label.byte_range(), Lookup::NOTHING, Site::Label),
                },
            }
        }
        self.analysis.bodies.push(body);
    }
}
