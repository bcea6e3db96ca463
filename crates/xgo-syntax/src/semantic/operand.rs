//! What an expression stands for, and the result of looking a name up.

use std::sync::Arc;

use super::{
    symbol::{PackageId, Symbol, SymbolKind},
    types::{Signature, Type},
};

#[derive(Debug, Clone, Default)]
pub(crate) enum Operand {
    #[default]
    Unknown,
    Value(Type),
    /// The results of a call that does not have exactly one.
    Results(Arc<[Type]>),
    Type(Type),
    /// `None` if the package is not installed.
    Package(Option<PackageId>),
    /// A declared function or method, or the overloads of one.
    Functions(Arc<[Callable]>),
}

/// A function as its caller sees it.
#[derive(Debug, Clone)]
pub(crate) struct Callable {
    /// `None` for a value of a function type.
    pub(crate) symbol: Option<Symbol>,
    pub(crate) signature: Arc<Signature>,
    /// Whether its first arguments are types, as in `getWidget(Monitor, "score")`.
    pub(crate) takes_types: bool,
}

impl Operand {
    pub(crate) fn of_results(mut results: Vec<Type>) -> Self {
        if results.len() == 1 { Self::Value(results.remove(0)) } else { Self::Results(results.into()) }
    }

    /// The type of the operand where one value is needed.
    pub(crate) fn value_type(&self) -> Type {
        match self {
            Self::Value(ty) => ty.clone(),
            Self::Functions(functions) if functions.len() == 1 => Type::Function(functions[0].signature.clone()),
            _ => Type::Unknown,
        }
    }

    /// The type that the operand is, if it is one.
    pub(crate) fn as_type(&self) -> Type {
        match self {
            Self::Type(ty) => ty.clone(),
            _ => Type::Unknown,
        }
    }

    /// A function in lower case is called without `()` if it has no parameters. This returns what that call gives.
    pub(super) fn as_property(&self) -> Option<(Option<Symbol>, Self)> {
        match self {
            Self::Functions(functions) => {
                let chosen = functions.iter().find(|function| function.signature.parameters.is_empty())?;
                Some((chosen.symbol, Self::of_results(chosen.signature.result_types())))
            }
            Self::Value(Type::Function(signature)) if signature.parameters.is_empty() => {
                Some((None, Self::of_results(signature.result_types())))
            }
            _ => None,
        }
    }
}

/// What a name means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Meaning {
    Symbol(Symbol),
    /// The compiler turns the name into a string: a key of a map, or a command for `XGo_Exec`.
    Text,
    /// It is certain that nothing has this name.
    Nothing,
    /// A type, a package or a framework is not known.
    Unknown,
}

/// The result of looking a name up.
#[derive(Debug, Clone)]
pub(crate) struct Lookup {
    pub(crate) meaning: Meaning,
    pub(crate) operand: Operand,
    /// It is false if something unknown comes first in the order of lookup, and so could hide what was found.
    pub(crate) is_certain: bool,
}

impl Lookup {
    pub(super) const NOTHING: Self = Self { meaning: Meaning::Nothing, operand: Operand::Unknown, is_certain: true };
    pub(super) const UNKNOWN: Self = Self { meaning: Meaning::Unknown, operand: Operand::Unknown, is_certain: false };

    pub(super) fn found(symbol: Symbol, operand: Operand) -> Self {
        Self { meaning: Meaning::Symbol(symbol), operand, is_certain: true }
    }

    pub(super) fn text(operand: Operand) -> Self {
        Self { meaning: Meaning::Text, operand, is_certain: true }
    }

    pub(crate) fn is_found(&self) -> bool {
        matches!(self.meaning, Meaning::Symbol(_) | Meaning::Text)
    }

    pub(crate) fn symbol(&self) -> Option<Symbol> {
        match self.meaning {
            Meaning::Symbol(symbol) => Some(symbol),
            _ => None,
        }
    }

    /// Goes on to the next place in the order of lookup, unless the name is found.
    pub(super) fn or_else(self, next: impl FnOnce() -> Self) -> Self {
        match self.meaning {
            Meaning::Symbol(_) | Meaning::Text => self,
            Meaning::Nothing => next(),
            Meaning::Unknown => next().in_doubt(),
        }
    }

    pub(super) fn in_doubt(self) -> Self {
        if self.is_found() { Self { is_certain: false, ..self } } else { Self::UNKNOWN }
    }

    /// Calls a function that is used as a property. Returns `None` if it needs arguments.
    pub(super) fn called_as_property(self) -> Option<Self> {
        let (chosen, operand) = self.operand.as_property()?;
        Some(Self { operand, ..self.with_overload(chosen) })
    }

    /// A name with a declaration of its own keeps it. Any other name of overloads means the one that is called.
    pub(super) fn with_overload(self, chosen: Option<Symbol>) -> Self {
        match (self.symbol(), chosen) {
            (Some(symbol), Some(chosen)) if matches!(symbol.kind, SymbolKind::Function | SymbolKind::Method) => {
                Self { meaning: Meaning::Symbol(chosen), ..self }
            }
            _ => self,
        }
    }
}

/// How a name is used. That decides whether it may stand for the name with a capital.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Usage {
    /// `size` may be the call `Size()`.
    Value,
    /// `size` may be the function `Size`.
    Call,
    /// It is assigned to, so it is no method.
    Target,
    /// It is in a Go file, which has none of XGo's rules.
    Go,
}
