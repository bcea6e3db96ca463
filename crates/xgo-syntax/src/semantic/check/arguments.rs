//! The arguments of a call, and the overloads that they fit.

use tree_sitter::Node;

use super::checker::Checker;
use crate::{
    languages::xgo::nodes::{ArgumentList, Block, Cast, KeywordArgument, Kind, LambdaExpression, Typed, parts},
    semantic::{
        analysis::Site,
        inference::Fit,
        operand::{Callable, Lookup, Operand, Usage},
        spelling::capitalised,
        types::{Parameter, Type},
    },
};

pub(super) enum Argument<'a> {
    /// It has been checked, because it means the same for every overload.
    Checked(Operand),
    /// A lambda or `{...}`, which gets its type from the parameter.
    Waiting(Node<'a>),
    TrailingBlock(Block<'a>),
    /// All the `name = value` together are one argument.
    Keywords(Vec<KeywordArgument<'a>>),
}

#[derive(Default)]
pub(super) struct Arguments<'a> {
    pub(super) list: Vec<Argument<'a>>,
    /// Whether the last one is `x...`.
    pub(super) is_spread: bool,
    /// The number of values, if it is certain.
    pub(super) count: Option<usize>,
}

impl Arguments<'_> {
    /// The arguments that go to the parameters of `function`, after those that are types.
    pub(super) fn values_for(&self, function: &Callable) -> &[Argument<'_>] {
        &self.list[self.type_count(function)..]
    }

    pub(super) fn type_count(&self, function: &Callable) -> usize {
        if !function.takes_types {
            return 0;
        }
        let types = self.list.iter().take_while(|argument| matches!(argument, Argument::Checked(Operand::Type(_))));
        types.count().min(function.signature.type_parameters.len())
    }
}

/// The number of values in a list of expressions, if it is certain. One call alone may give any number.
pub(super) fn value_count(values: &[(Node<'_>, Operand)]) -> Option<usize> {
    let [(only, operand)] = values else { return Some(values.len()) };
    match (Kind::of(*only), operand) {
        // That is an error too, but not one of counting.
        (_, Operand::Results(results)) if results.is_empty() => None,
        (_, Operand::Results(results)) => Some(results.len()),
        // The items of a tuple may be passed one by one, and `{x for ...}` may give a `bool` too.
        (Kind::TupleLiteral | Kind::SelectComprehension, _) => None,
        (_, Operand::Unknown) => None,
        (_, Operand::Value(Type::Struct(of))) if of.is_tuple => None,
        _ => Some(1),
    }
}

impl<'a> Checker<'a> {
    pub(super) fn arguments(&mut self, list: Option<ArgumentList<'a>>, block: Option<Block<'a>>) -> Arguments<'a> {
        let nodes = list.map(|list| parts(*list)).unwrap_or_default();
        let (mut arguments, mut keywords) = (Arguments::default(), Vec::new());
        for &node in &nodes {
            match Typed::of(node) {
                Typed::KeywordArgument(keyword) => keywords.push(keyword),
                Typed::LambdaExpression(_) | Typed::MapLiteral(_) => arguments.list.push(Argument::Waiting(node)),
                Typed::VariadicArgument(_) => {
                    arguments.is_spread = true;
                    arguments.list.push(Argument::Checked(Operand::Value(self.value_type(parts(node).pop()))));
                }
                _ => arguments.list.push(Argument::Checked(self.expression(node, None))),
            }
        }
        if !keywords.is_empty() {
            arguments.list.push(Argument::Keywords(keywords));
        }
        arguments.list.extend(block.map(Argument::TrailingBlock));
        arguments.count = Some(arguments.list.len());
        if let ([node], [Argument::Checked(operand)]) = (&nodes[..], &arguments.list[..]) {
            let may_be_tuple = match (operand, self.model.underlying(&operand.value_type())) {
                (Operand::Value(_), Type::Unknown) => true,
                (_, ty) => matches!(ty, Type::Struct(of) if of.is_tuple),
            };
            arguments.count = if may_be_tuple { None } else { value_count(&[(*node, operand.clone())]) };
            if let Operand::Results(results) = operand {
                arguments.list = results.iter().map(|ty| Argument::Checked(Operand::Value(ty.clone()))).collect();
            }
        }
        if list.is_some_and(|list| list.has_error()) {
            arguments.count = None;
        }
        arguments
    }

    pub(super) fn fit(&self, arguments: &Arguments<'a>, function: &Callable) -> Fit {
        let (values, signature) = (arguments.values_for(function), &function.signature);
        if !signature.takes(values.len()) {
            let is_certain = arguments.count.is_some() && !function.takes_types;
            return if is_certain { Fit::No } else { Fit::Maybe };
        }
        let fit_at = |(position, argument)| match signature.parameter_for(position) {
            Some(_) if arguments.is_spread && position + 1 == values.len() => Fit::from(signature.is_variadic),
            Some(parameter) => self.fit_of_argument(argument, parameter),
            None => Fit::No,
        };
        values.iter().enumerate().map(fit_at).min().unwrap_or(Fit::Yes)
    }

    fn fit_of_argument(&self, argument: &Argument<'_>, parameter: &Parameter) -> Fit {
        let parameter_count = match argument {
            _ if parameter.wraps_argument() => return Fit::Maybe,
            Argument::Checked(operand) => return self.model.fit(&operand.value_type(), &parameter.ty),
            Argument::TrailingBlock(_) => Some(0),
            Argument::Waiting(node) => {
                LambdaExpression::cast(*node).map(|lambda| lambda.parameters().map_or(0, |list| parts(*list).len()))
            }
            Argument::Keywords(_) => None,
        };
        match (parameter_count, self.model.pointed_to(&parameter.ty)) {
            (_, Type::Unknown) => Fit::Maybe,
            (Some(count), Type::Function(signature)) => Fit::from(signature.parameters.len() == count),
            (None, Type::Struct(_) | Type::Map { .. } | Type::Interface(_)) => Fit::Maybe,
            _ => Fit::No,
        }
    }

    /// `name = value` sets a field of a struct, calls a method of an interface, or else is an entry of a map.
    pub(super) fn keyword_argument(&mut self, argument: KeywordArgument<'a>, parameter: &Type) {
        let mut expected = Type::Unknown;
        if let Some(name) = argument.name() {
            let written = self.written(*name);
            let lookup = match self.model.pointed_to(parameter) {
                Type::Unknown => Lookup::UNKNOWN,
                Type::Struct(of) => {
                    let capital = capitalised(written);
                    self.direct_field(&of, written)
                        .or_else(|| self.direct_field(&of, capital.as_deref().unwrap_or(written)))
                }
                Type::Interface(interface) if !interface.is_empty() => {
                    // With a method `Set`, an interface takes any name.
                    self.model.member(self.file, parameter, written, Usage::Call).or_else(|| Lookup::UNKNOWN)
                }
                Type::Map { value, .. } => Lookup::text(Operand::Value(Type::clone(&value))),
                _ => Lookup::text(Operand::Unknown),
            };
            if let Operand::Value(ty) = &lookup.operand {
                expected = ty.clone();
            }
            self.record(name.byte_range(), lookup, Site::Keyword(parameter.clone()));
        }
        if let Some(value) = argument.value() {
            self.expression(value, Some(&expected));
        }
    }
}
