//! Compares the types of arguments with those of parameters, and finds the types that a loop gives.

use super::{
    model::Model,
    operand::{Operand, Usage},
    symbol::{FileId, Symbol},
    types::{Family, Signature, Type, bind},
};

/// Whether a value can be passed where a type is needed. We do not check interfaces, so the answer is often `Maybe`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    No,
    Maybe,
    Yes,
}

impl From<bool> for Fit {
    fn from(fits: bool) -> Self {
        if fits { Self::Yes } else { Self::No }
    }
}

/// Types are compared only to this depth, because a type such as `type List []List` has no end.
const DEEPEST_COMPARISON: usize = 8;

impl Model {
    pub(super) fn fit(&self, argument: &Type, parameter: &Type) -> Fit {
        self.fit_to_depth(argument, parameter, DEEPEST_COMPARISON)
    }

    fn fit_to_depth(&self, argument: &Type, parameter: &Type, levels: usize) -> Fit {
        let (argument, parameter) = (self.resolve(argument), self.resolve(parameter));
        let (given, needed) = (self.underlying(&argument), self.underlying(&parameter));
        if levels == 0 || matches!(parameter, Type::Parameter(_)) || matches!(argument, Type::Parameter(_)) {
            return Fit::Maybe;
        }
        match (&given, &needed) {
            (_, Type::Interface(interface)) if interface.is_empty() => Fit::Yes,
            (Type::Unknown, _) | (_, Type::Unknown) => Fit::Maybe,
            _ if argument == parameter => Fit::Yes,
            (Type::Nil, needed) => Fit::from(!matches!(needed, Type::Basic(_) | Type::Struct(_) | Type::Array { .. })),
            (_, Type::Interface(_)) => match argument {
                Type::Named(..) | Type::Pointer(_) | Type::Struct(_) | Type::Interface(_) => Fit::Maybe,
                _ => Fit::No,
            },
            // A struct such as `bigint` can be made from other values.
            (_, Type::Struct(_)) => Fit::Maybe,
            (Type::Untyped(given), Type::Basic(needed)) => constant_fit(Family::of(given), Family::of(needed)),
            (Type::Basic(_), Type::Basic(_)) => Fit::No,
            (Type::Slice(given), Type::Slice(needed)) => self.fit_to_depth(given, needed, levels - 1),
            (Type::Function(given), Type::Function(needed)) if given.parameters.len() != needed.parameters.len() => {
                Fit::No
            }
            // `T{}` is passed as `&T{}` where a pointer is needed.
            (Type::Struct(_), Type::Pointer(_)) => Fit::Maybe,
            _ if std::mem::discriminant(&given) == std::mem::discriminant(&needed) => Fit::Maybe,
            _ => Fit::No,
        }
    }

    /// The types of the key and of the value in `for key, value in x`. A loop over a channel has only the first.
    pub(super) fn loop_types(&self, file: FileId, iterable: &Type) -> (Type, Option<Type>) {
        if let Some([iterator]) = self.hook(file, iterable, "Enum").as_deref() {
            return self.iterator_types(file, iterator);
        }
        match self.pointed_to(iterable) {
            Type::Slice(element) | Type::Array { element, .. } => {
                (Type::INT, Some(Type::clone(&element).for_variable()))
            }
            Type::Map { key, value } => (Type::clone(&key), Some(Type::clone(&value))),
            Type::Channel { element, .. } => (Type::clone(&element), None),
            Type::Basic("string") | Type::Untyped("string") => {
                (Type::INT, Some(self.built_in("rune").operand.as_type()))
            }
            Type::Basic(_) | Type::Untyped(_) => (iterable.clone().for_variable(), None),
            Type::Function(_) => self.iterator_types(file, iterable),
            _ if self.is_file(iterable) => (Type::STRING, None),
            _ => (Type::Unknown, Some(Type::Unknown)),
        }
    }

    /// XGo loops over the lines of an `os.File`.
    fn is_file(&self, ty: &Type) -> bool {
        let Type::Named(symbol, _) = self.without_pointer(ty) else { return false };
        self.name_of(symbol) == "File" && self.package(symbol.file.package).name() == "os"
    }

    /// An iterator is a function that takes a `yield`, or a value whose method `Next` returns the items and a `bool`.
    fn iterator_types(&self, file: FileId, iterator: &Type) -> (Type, Option<Type>) {
        let mut items = Vec::new();
        if let Type::Function(signature) = self.underlying(iterator) {
            if let Some(Type::Function(consumer)) = signature.parameters.first().map(|it| self.underlying(&it.ty)) {
                items.extend(consumer.parameters.iter().map(|parameter| parameter.ty.clone()));
            }
        } else if let Operand::Functions(next) = self.member(file, iterator, "Next", Usage::Go).operand {
            items.extend(next.first().into_iter().flat_map(|next| next.signature.result_types()));
            items.pop();
        }
        match &items[..] {
            [item] => (item.clone(), None),
            [key, value] => (key.clone(), Some(value.clone())),
            _ => (Type::Unknown, Some(Type::Unknown)),
        }
    }
}

fn constant_fit(given: Family, needed: Family) -> Fit {
    if !given.is_number() || !needed.is_number() {
        return Fit::from(given == needed);
    }
    // `2.0` is an integer too.
    if given <= needed { Fit::Yes } else { Fit::Maybe }
}

/// The type arguments of one call, as far as they are known.
pub(super) struct TypeArguments<'a> {
    model: &'a Model,
    bindings: Vec<(Symbol, Type)>,
}

impl<'a> TypeArguments<'a> {
    /// `given` are those that the call names.
    pub(super) fn new(model: &'a Model, signature: &Signature, given: &[Type]) -> Self {
        Self { model, bindings: bind(&signature.type_parameters, given) }
    }

    /// Learns from an argument what the type parameters in `parameter` stand for.
    pub(super) fn learn(&mut self, parameter: &Type, argument: &Type) {
        if !self.bindings.is_empty() {
            self.learn_to_depth(parameter, argument, DEEPEST_COMPARISON);
        }
    }

    fn learn_to_depth(&mut self, parameter: &Type, argument: &Type, levels: usize) {
        if levels == 0 || argument.is_unknown() {
            return;
        }
        let parameter = self.model.resolve(parameter);
        if let Type::Parameter(symbol) = parameter {
            let Some((_, known)) = self.bindings.iter_mut().find(|(own, _)| *own == symbol) else { return };
            if yields_to(known, argument) {
                *known = argument.clone();
                // In `[S ~[]E, E any]`, the type of `S` gives that of `E`.
                let constraint = self.model.declared(symbol).operand.as_type();
                self.learn_to_depth(&constraint, argument, levels - 1);
            }
            return;
        }
        let mut argument = self.model.resolve(argument);
        let mut parameter = parameter;
        if !matches!((&parameter, &argument), (Type::Named(own, _), Type::Named(other, _)) if own == other) {
            (parameter, argument) = (self.model.underlying(&parameter), self.model.underlying(&argument));
            if matches!(parameter, Type::Struct(_) | Type::Interface(_)) {
                return;
            }
        }
        if std::mem::discriminant(&parameter) == std::mem::discriminant(&argument) {
            for (inner, given) in parameter.parts().into_iter().zip(argument.parts()) {
                self.learn_to_depth(inner, given, levels - 1);
            }
        }
    }

    pub(super) fn apply(&self, ty: &Type) -> Type {
        let settled = self.bindings.iter().map(|(symbol, ty)| (*symbol, ty.clone().for_variable()));
        ty.substitute(&Vec::from_iter(settled))
    }
}

/// In `max(1, x)` the type of `x` counts, and in `max(1, 2.5)` that of `2.5`.
fn yields_to(known: &Type, new: &Type) -> bool {
    match (known, new) {
        (Type::Untyped(known), Type::Untyped(new)) => Family::of(new) > Family::of(known),
        (Type::Unknown | Type::Untyped(_) | Type::Nil, _) => true,
        _ => false,
    }
}
