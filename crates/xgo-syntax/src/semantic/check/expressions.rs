//! Expressions, other than names, calls, literals and operators.

use std::sync::Arc;

use tree_sitter::Node;

use super::{
    checker::{Checker, with_stack},
    type_syntax::instantiate,
};
use crate::{
    languages::xgo::nodes::{ErrorWrapExpression, FilterExpression, Kind, Typed, parts},
    semantic::{
        analysis::{Assignment, ValueList},
        operand::{Callable, Operand, Usage},
        symbol::{Symbol, SymbolKind},
        types::{Signature, Type, bind},
    },
};

impl<'a> Checker<'a> {
    /// `expected` is the type that the context gives to a lambda or to a literal without a type. It is `None` if the
    /// context gives none, and unknown if it gives one that we do not know.
    pub(super) fn expression(&mut self, node: Node<'a>, expected: Option<&Type>) -> Operand {
        match Kind::of(node) {
            Kind::Identifier => self.name(node, Usage::Value),
            Kind::IntLiteral => Operand::Value(Type::Untyped("int")),
            _ => with_stack(|| self.compound_expression(node, expected)),
        }
    }

    pub(super) fn value_type(&mut self, node: Option<Node<'a>>) -> Type {
        node.map_or(Type::Unknown, |node| self.expression(node, None).value_type())
    }

    fn compound_expression(&mut self, node: Node<'a>, expected: Option<&Type>) -> Operand {
        let ty = match Typed::of(node) {
            Typed::True(_) | Typed::False(_) | Typed::Iota(_) => return self.name(node, Usage::Value),
            Typed::Nil(_) => {
                self.name(node, Usage::Value);
                Type::Nil
            }
            Typed::SelectorExpression(selector) => return self.selector(selector, Usage::Value),
            Typed::CallExpression(call) => return self.call(node, call.function(), call.arguments(), None),
            Typed::CommandCall(call) => return self.call(node, call.function(), call.arguments(), call.body()),
            Typed::ParenthesizedExpression(_) | Typed::LiteralElement(_) => return self.last_part(node, expected),
            Typed::UnaryExpression(unary) => return self.unary(unary),
            Typed::BinaryExpression(binary) => self.binary(binary),
            Typed::ErrorWrapExpression(wrap) => {
                let operand = wrap.operand().map(|operand| self.expression(operand, None)).unwrap_or_default();
                return self.unwrap_error(wrap, operand);
            }
            Typed::IndexExpression(_) | Typed::TypeInstantiationExpression(_) => return self.index(node, Usage::Value),
            Typed::SliceExpression(slice) => {
                let sliced = self.value_type(slice.operand());
                for bound in [slice.start(), slice.end(), slice.capacity()] {
                    self.value_type(bound);
                }
                match self.model.pointed_to(&sliced) {
                    Type::Array { element, .. } => Type::Slice(element),
                    _ => sliced.for_variable(),
                }
            }
            Typed::TypeAssertionExpression(assertion) => {
                self.value_type(assertion.operand());
                self.optional_type(assertion.ty())
            }
            Typed::TypeConversionExpression(conversion) => {
                let ty = self.optional_type(conversion.ty());
                return self.conversion(ty, &conversion.operands());
            }
            Typed::FuncLiteral(function) => self.function_literal(function),
            Typed::LambdaExpression(lambda) => self.lambda(lambda, expected),
            Typed::FilterExpression(filter) => self.filter(filter),
            Typed::DescendantSelectorExpression(selector) => {
                let nodes = self.value_type(selector.operand());
                return self.result_of_hook(&nodes, "Any");
            }
            // The name in `$HOME` is text.
            Typed::EnvExpression(_) => Type::Unknown,
            Typed::ArrayType(_)
            | Typed::SliceType(_)
            | Typed::MapType(_)
            | Typed::ChannelType(_)
            | Typed::FunctionType(_)
            | Typed::StructType(_)
            | Typed::InterfaceType(_)
            | Typed::PointerType(_)
            | Typed::GenericType(_)
            | Typed::QualifiedType(_)
            | Typed::ParenthesizedType(_)
            | Typed::TupleType(_)
            | Typed::TypeIdentifier(_) => return Operand::Type(self.type_of(node)),
            Typed::Error => return self.broken(node),
            _ => return self.literal(node, expected),
        };
        Operand::Value(ty)
    }

    /// A node around one expression. Only a syntax error can put others beside it.
    fn last_part(&mut self, node: Node<'a>, expected: Option<&Type>) -> Operand {
        let operands = parts(node).into_iter().map(|part| self.expression(part, expected));
        operands.reduce(|_, _| Operand::Unknown).unwrap_or_default()
    }

    /// Checks the names in the children of a node, where nothing is known about the types that they should have.
    pub(super) fn unknown_parts(&mut self, node: Node<'a>) {
        for part in parts(node) {
            match Typed::of(part) {
                Typed::KeywordArgument(argument) => self.keyword_argument(argument, &Type::Unknown),
                _ => _ = self.expression(part, Some(&Type::Unknown)),
            }
        }
    }

    /// Returns the types of the `count` values that a list gives. `expected` is empty if the context gives no types.
    pub(super) fn values(&mut self, list: Node<'a>, count: usize, expected: &[Type]) -> Vec<Type> {
        let values = parts(list);
        if self.is_whole && values.len() != count && !may_give_several_values(&values) {
            let range = list.byte_range();
            self.analysis.uneven_lists.push(ValueList { range, values: values.len(), variables: count });
        }
        let mut types = Vec::new();
        for (position, value) in values.iter().enumerate() {
            let operand = self.expression(*value, expected.get(position));
            if values.len() == 1 {
                self.note_uneven_assignment(*value, &operand, count);
            }
            match operand {
                Operand::Results(results) if values.len() == 1 => types.extend(results.iter().cloned()),
                // `v, ok := m[k]`, and the same with `<-c` or `x.(T)`.
                Operand::Value(ty) if values.len() == 1 && count == 2 && !ty.is_unknown() => {
                    types.extend([ty, Type::BOOL])
                }
                operand => types.push(operand.value_type()),
            }
        }
        types.resize(count, Type::Unknown);
        types
    }

    fn note_uneven_assignment(&mut self, value: Node<'a>, operand: &Operand, variables: usize) {
        let function = match (Typed::of(value), operand) {
            (_, Operand::Results(results)) if results.len() == variables => None,
            (Typed::CallExpression(call), Operand::Results(_)) => call.function(),
            (Typed::CallExpression(call), Operand::Value(_)) if variables != 1 => call.function(),
            // It is called without `()`.
            (_, Operand::Results(_)) => Some(value),
            _ => None,
        };
        let name = function.and_then(|function| match Typed::of(function) {
            Typed::Identifier(_) => Some(function),
            Typed::SelectorExpression(selector) => selector.field(),
            _ => None,
        });
        if let Some(name) = name
            && self.is_whole
        {
            self.analysis.uneven_assignments.push(Assignment { callee: name.byte_range(), variables });
        }
    }

    /// `f()!`, `f()?` and `f()?:default` give the results of `f` without the last, which is an error.
    pub(super) fn unwrap_error(&mut self, wrap: ErrorWrapExpression<'a>, operand: Operand) -> Operand {
        self.value_type(wrap.default());
        match operand {
            Operand::Results(results) if !results.is_empty() => {
                Operand::of_results(results[..results.len() - 1].into())
            }
            Operand::Value(ty) if !ty.is_unknown() => Operand::of_results(Vec::new()),
            _ => Operand::Unknown,
        }
    }

    /// `x[i]`, or `f[A, B]`. `usage` is that of a name before the brackets.
    pub(super) fn index(&mut self, node: Node<'a>, usage: Usage) -> Operand {
        let mut children = parts(node).into_iter();
        let Some(first) = children.next() else { return Operand::Unknown };
        let base = match Typed::of(first) {
            Typed::Identifier(_) => self.name(first, usage),
            Typed::SelectorExpression(selector) => self.selector(selector, usage),
            _ => self.expression(first, None),
        };
        let indexes = Vec::from_iter(children.map(|index| self.expression(index, None)));
        let types = || Vec::from_iter(indexes.iter().map(Operand::as_type));
        match base {
            Operand::Type(generic) => Operand::Type(instantiate(generic, types().into())),
            Operand::Functions(functions) => {
                Operand::Functions(functions.iter().map(|function| with_type_arguments(function, &types())).collect())
            }
            Operand::Value(ty) => Operand::Value(match self.model.pointed_to(&ty) {
                Type::Slice(element) | Type::Array { element, .. } => Type::clone(&element).for_variable(),
                Type::Map { value, .. } => Type::clone(&value),
                Type::Basic("string") | Type::Untyped("string") => self.model.built_in("byte").operand.as_type(),
                _ => Type::Unknown,
            }),
            _ => Operand::Unknown,
        }
    }

    /// `nodes@(condition)` has the type of `nodes`, and so has `self` in the condition.
    fn filter(&mut self, filter: FilterExpression<'a>) -> Type {
        let nodes = self.value_type(filter.operand());
        // A plain name is text, as in `doc@item`.
        if let Some(condition) = filter.condition().filter(|condition| Kind::of(*condition) != Kind::Identifier) {
            let outer = self.filtered.replace(nodes.clone());
            self.in_block(|checker| {
                let start = condition.start_byte();
                let symbol = Symbol::new(SymbolKind::ImplicitVariable, checker.file, start..start);
                checker.add_local("self", symbol, Operand::Value(nodes.clone()));
                checker.expression(condition, None);
            });
            self.filtered = outer;
        }
        nodes
    }
}

/// `function[types]`. The type parameters that get no type here stay, to be inferred from the arguments.
fn with_type_arguments(function: &Callable, types: &[Type]) -> Callable {
    let parameters = &function.signature.type_parameters;
    let (given, open) = parameters.split_at(types.len().min(parameters.len()));
    let bindings = bind(given, types);
    let signature =
        Signature { type_parameters: open.into(), ..function.signature.map_types(&mut |ty| ty.substitute(&bindings)) };
    Callable { signature: Arc::new(signature), ..function.clone() }
}

/// A call, an index and many other expressions may give several values, but only if they stand alone.
fn may_give_several_values(values: &[Node<'_>]) -> bool {
    match values {
        [only] => {
            let kind = Kind::of(*only);
            !kind.is_literal() || matches!(kind, Kind::DomainTextLiteral | Kind::TupleLiteral)
        }
        _ => false,
    }
}
