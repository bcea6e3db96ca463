//! Calls, commands and conversions.

use std::{ops::Range, sync::Arc};

use tree_sitter::Node;

use super::{
    arguments::{Argument, Arguments},
    checker::Checker,
    names::Pending,
};
use crate::{
    languages::xgo::nodes::{ArgumentList, Block, Kind, Typed, parts},
    semantic::{
        analysis::Call,
        inference::{Fit, TypeArguments},
        operand::{Callable, Lookup, Meaning, Operand, Usage},
        types::{Signature, Type},
    },
};

/// What is called. `name` is its last name, if it ends in one.
struct Callee<'a> {
    range: Range<usize>,
    operand: Operand,
    name: Option<Pending<'a>>,
    /// Whether `XGo_Exec` gets the command if the function does not fit.
    may_be_executed: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn call(
        &mut self,
        call: Node<'a>,
        function: Option<Node<'a>>,
        list: Option<ArgumentList<'a>>,
        block: Option<Block<'a>>,
    ) -> Operand {
        let is_command = Kind::of(call) == Kind::CommandCall;
        let Some(function) = function else { return Operand::Unknown };
        // `open! name` is `open(name)!`.
        if let (Typed::ErrorWrapExpression(wrap), true) = (Typed::of(function), is_command) {
            let results = self.call(call, wrap.operand(), list, block);
            return self.unwrap_error(wrap, results);
        }
        let callee = self.callee(function, is_command);
        if let Operand::Type(ty) = &callee.operand {
            let ty = ty.clone();
            if let Some(name) = callee.name {
                self.settle(name);
            }
            return self.conversion(ty, &list.map(|list| parts(*list)).unwrap_or_default());
        }
        let arguments = self.arguments(list, block);
        let range = list.map_or(function.end_byte()..function.end_byte(), |list| list.byte_range());
        self.apply(callee, arguments, range)
    }

    /// `hide` or `sprite.hide` as a whole statement. It is a call if it names a function.
    pub(super) fn command_without_arguments(&mut self, function: Node<'a>) {
        let callee = self.callee(function, true);
        let arguments = Arguments { count: Some(0), ..Arguments::default() };
        self.apply(callee, arguments, function.end_byte()..function.end_byte());
    }

    fn callee(&mut self, function: Node<'a>, is_command: bool) -> Callee<'a> {
        let mut may_be_executed = false;
        let name = match Typed::of(function) {
            Typed::Identifier(_) if is_command => {
                may_be_executed = self.is_whole && self.hook_of_class(self.scope.receiver, "Exec").is_some();
                Some(self.or_hook(self.look_up(function, Usage::Call, false), "Exec"))
            }
            Typed::Identifier(_) => Some(self.look_up(function, Usage::Call, false)),
            Typed::SelectorExpression(selector) => self.look_up_selector(selector, Usage::Call),
            _ => None,
        };
        let operand = match (&name, Kind::of(function)) {
            // The operand of such a name is the result of the hook, and not a function.
            (Some(name), Kind::Identifier) if name.lookup.meaning == Meaning::Text => Operand::Unknown,
            (Some(name), _) => name.lookup.operand.clone(),
            (None, Kind::SelectorExpression) => Operand::Unknown,
            (None, Kind::IndexExpression | Kind::TypeInstantiationExpression) => self.index(function, Usage::Call),
            (None, _) => self.expression(function, None),
        };
        let range = name.as_ref().map_or(function.byte_range(), |name| name.name.byte_range());
        Callee { range, operand, name, may_be_executed }
    }

    pub(super) fn conversion(&mut self, ty: Type, operands: &[Node<'a>]) -> Operand {
        let target = self.model.pointed_to(&ty);
        for &operand in operands {
            if let Typed::KeywordArgument(argument) = Typed::of(operand) {
                self.keyword_argument(argument, &ty);
                continue;
            }
            // `Point(1, 2)` makes a tuple from its items, so only a single operand is given the type.
            let expected = if operands.len() == 1 { &ty } else { &Type::Unknown };
            let given = self.expression(operand, Some(expected)).value_type();
            if self.is_whole && operands.len() == 1 && matches!(target, Type::Struct(_)) {
                self.analysis.struct_conversions.push([ty.clone(), given]);
            }
        }
        Operand::Value(ty)
    }

    fn apply(&mut self, mut callee: Callee<'a>, arguments: Arguments<'a>, range: Range<usize>) -> Operand {
        let mut functions = self.functions_of(&callee.operand);
        let mut fitting = self.fitting(&functions, &arguments);
        let starts_with_type = matches!(arguments.list.first(), Some(Argument::Checked(Operand::Type(_))));
        if (fitting.is_empty() || starts_with_type)
            && let Some(built_in) = self.hidden_built_in(&callee)
        {
            functions = self.functions_of(&built_in.operand);
            fitting = self.fitting(&functions, &arguments);
            callee.name = callee.name.map(|name| Pending { lookup: built_in, ..name });
        }
        let mut count = if arguments.is_spread { None } else { arguments.count };
        if callee.may_be_executed && !functions.is_empty() && fitting.is_empty() {
            (functions, count) = (Arc::default(), None);
            callee.name = callee.name.map(|name| Pending { lookup: Lookup::text(Operand::Unknown), ..name });
        }
        if self.is_whole && !functions.is_empty() {
            let (callee, chosen) = (callee.range.clone(), fitting.first().copied());
            self.analysis.calls.push(Call { callee, arguments: range, functions: functions.clone(), chosen, count });
        }
        // While a call is being typed, no overload fits yet.
        let candidates: Arc<[Callable]> =
            if fitting.is_empty() { functions } else { fitting.into_iter().map(|it| functions[it].clone()).collect() };
        let made = callee.name.as_ref().and_then(|name| self.made_value(name, &arguments));
        if let Some(mut name) = callee.name {
            if let (Operand::Functions(_), Some(first)) = (&name.lookup.operand, candidates.first()) {
                name.lookup.operand = Operand::Functions(candidates.clone());
                name.lookup = name.lookup.with_overload(first.symbol);
            }
            self.settle(name);
        }
        let results = self.pass(arguments, &candidates);
        made.map_or(results, Operand::Value)
    }

    fn functions_of(&self, operand: &Operand) -> Arc<[Callable]> {
        match operand {
            Operand::Functions(functions) => functions.clone(),
            Operand::Value(ty) => match self.model.underlying(ty) {
                Type::Function(signature) => Arc::new([Callable { symbol: None, signature, takes_types: false }]),
                _ => Arc::default(),
            },
            _ => Arc::default(),
        }
    }

    /// The compiler takes the first overload that fits. This returns the positions of all that may be the first.
    fn fitting(&self, functions: &[Callable], arguments: &Arguments<'a>) -> Vec<usize> {
        if let [only] = functions {
            // Comparing the types would only read packages that no name needs.
            let is_wrong = arguments.count.is_some_and(|count| !only.signature.takes(count)) && !only.takes_types;
            return if is_wrong { Vec::new() } else { vec![0] };
        }
        let mut fitting = Vec::new();
        for (position, function) in functions.iter().enumerate() {
            let fit = self.fit(arguments, function);
            if fit != Fit::No {
                fitting.push(position);
            }
            if fit == Fit::Yes {
                break;
            }
        }
        fitting
    }

    /// If a method `New` or `Delete` does not fit, the compiler tries the built-in function that it hides.
    fn hidden_built_in(&self, callee: &Callee<'a>) -> Option<Lookup> {
        let name = callee.name.as_ref().filter(|name| Kind::of(name.name) == Kind::Identifier)?;
        let written = self.written(name.name);
        let is_hidden = !self.is_go && name.lookup.symbol().is_some_and(|symbol| !symbol.is_built_in());
        if is_hidden && matches!(written, "new" | "delete") { Some(self.model.built_in(written)) } else { None }
    }

    /// The result of `make(T)` or `new(T)`, which no signature can describe.
    fn made_value(&self, name: &Pending<'a>, arguments: &Arguments<'a>) -> Option<Type> {
        let Argument::Checked(first) = arguments.list.first()? else { return None };
        match (name.lookup.symbol()?.is_built_in(), self.written(name.name), first) {
            (true, "make", _) => Some(first.as_type()),
            (true, "new", Operand::Type(ty)) => Some(ty.clone().pointer()),
            (true, "new", value) => Some(value.value_type().for_variable().pointer()),
            _ => None,
        }
    }

    /// Checks the arguments that waited for their parameters, and returns the results. If several overloads may be
    /// the one that is called, only what they agree on is known.
    fn pass(&mut self, arguments: Arguments<'a>, candidates: &[Callable]) -> Operand {
        let type_count = candidates.first().map_or(0, |first| arguments.type_count(first));
        let (types, values) = arguments.list.split_at(type_count);
        let named_types = Vec::from_iter(types.iter().map(|argument| match argument {
            Argument::Checked(operand) => operand.as_type(),
            _ => Type::Unknown,
        }));
        let spread = if arguments.is_spread { values.len().checked_sub(1) } else { None };
        let mut overloads = Vec::new();
        for Callable { signature, .. } in candidates {
            overloads.push(Overload {
                signature,
                types: TypeArguments::new(self.model, signature, &named_types),
                spread,
            });
        }
        // The other arguments may give the types that a lambda needs, so they come first.
        for (position, argument) in values.iter().enumerate() {
            if let Argument::Checked(operand) = argument {
                learn(&mut overloads, position, &operand.value_type());
            }
        }
        for (position, argument) in values.iter().enumerate().filter(|(_, it)| !matches!(it, Argument::Checked(_))) {
            let expected = agreed(overloads.iter().map(|overload| overload.expected_type(position, argument)));
            let given = self.waiting_argument(argument, &expected.flatten().unwrap_or_default());
            learn(&mut overloads, position, &given);
        }
        agreed(overloads.iter().map(Overload::results)).map_or(Operand::Unknown, Operand::of_results)
    }

    fn waiting_argument(&mut self, argument: &Argument<'a>, expected: &Type) -> Type {
        match argument {
            Argument::Waiting(node) => return self.expression(*node, Some(expected)).value_type(),
            Argument::TrailingBlock(block) => self.in_block(|checker| checker.function_body(*block, None)),
            Argument::Keywords(keywords) => {
                keywords.iter().for_each(|keyword| self.keyword_argument(*keyword, expected))
            }
            Argument::Checked(_) => {}
        }
        Type::Unknown
    }
}

/// A function that may be the one that is called, with the type arguments that the call has shown so far.
struct Overload<'a> {
    signature: &'a Signature,
    types: TypeArguments<'a>,
    /// The position of the argument `x...`.
    spread: Option<usize>,
}

impl Overload<'_> {
    fn expected_type(&self, position: usize, argument: &Argument<'_>) -> Option<Type> {
        // Keywords go to the last parameter before `...`, wherever they are written.
        let position = match argument {
            Argument::Keywords(_) if self.signature.is_variadic => self.signature.parameters.len().checked_sub(2)?,
            _ => position,
        };
        Some(self.types.apply(&self.signature.parameter_for(position)?.ty))
    }

    fn results(&self) -> Vec<Type> {
        self.signature.results.iter().map(|result| self.types.apply(&result.ty)).collect()
    }
}

fn learn(overloads: &mut [Overload<'_>], position: usize, given: &Type) {
    for overload in overloads {
        let Some(parameter) = overload.signature.parameter_for(position) else { continue };
        if overload.spread == Some(position) {
            overload.types.learn(&parameter.ty.clone().slice(), given);
        } else {
            overload.types.learn(&parameter.ty, given);
        }
    }
}

/// The value that all have, if there is at least one.
fn agreed<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    let first = values.next()?;
    if values.all(|other| other == first) { Some(first) } else { None }
}
