//! The order of a list of completions.

use std::ops::Range;

use crate::{
    ide::signatures::{call_around, is_whole_argument},
    semantic::{FileId, Model, Operand, SymbolKind, Type, Visible},
};

/// Within a group, the names keep the order in which the compiler looks them up.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Group {
    /// What the user has declared comes before the hundreds of names of a framework.
    Own,
    /// A value of the type that the call takes here, such as `KeyUp` after `onKey`.
    FitsParameter,
    Implicit,
    Other,
    /// A framework's base class is a field too, but a program hardly ever names it.
    BaseClass,
}

/// `name` is the word that is being typed.
pub(super) fn sort(visible: &mut [Visible], model: &Model, file: FileId, name: &Range<usize>) {
    let wanted = parameter_types(model, file, name);
    visible.sort_by_cached_key(|visible| group_of(visible, &wanted));
}

fn group_of(visible: &Visible, wanted: &[Type]) -> Group {
    let Some(symbol) = visible.lookup.symbol() else { return Group::Other };
    match (symbol.kind, &visible.lookup.operand) {
        (SymbolKind::Type, Operand::Value(_)) => Group::BaseClass,
        (SymbolKind::Class | SymbolKind::ImplicitClass | SymbolKind::ImplicitVariable, _) if symbol.file.is_own() => {
            Group::Implicit
        }
        _ if symbol.file.is_own() => Group::Own,
        (_, Operand::Value(ty)) if wanted.contains(ty) => Group::FitsParameter,
        _ => Group::Other,
    }
}

/// The declared types that the overloads take, if the name is a whole argument. A built-in type says too little.
fn parameter_types(model: &Model, file: FileId, name: &Range<usize>) -> Vec<Type> {
    if !is_whole_argument(&model.source(file), name) {
        return Vec::new();
    }
    let Some((call, position)) = call_around(model, file, name.start) else { return Vec::new() };
    let parameters = call.functions.iter().filter_map(|function| function.signature.parameter_for(position));
    let is_declared = |ty: &Type| matches!(ty, Type::Named(symbol, _) if !symbol.is_built_in());
    parameters.map(|parameter| parameter.ty.clone()).filter(is_declared).collect()
}
