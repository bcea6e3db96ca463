//! The functions that a declared name stands for.

use std::sync::Arc;

use super::{
    index::Entry,
    model::Model,
    operand::{Callable, Operand, Usage},
    spelling::{after_mark, type_and_method},
    symbol::{PackageId, Symbol},
    types::{Signature, Type, bind},
};
use crate::languages::xgo::nodes::{Cast, ConstSpec};

/// The last character of `Say__0` to `Say__z`.
const OVERLOAD_MARKS: &str = "0123456789abcdefghijklmnopqrstuvwxyz";

impl Model {
    /// What a symbol stands for. For a method, `receiver` gives the type arguments.
    pub(super) fn operand_for(&self, symbol: Symbol, receiver: &Type) -> Operand {
        let operand = self.operand_of(symbol);
        let (Operand::Functions(functions), Type::Named(_, arguments)) = (&operand, receiver) else { return operand };
        let bindings = bind(&self.declared(symbol).type_parameters, arguments);
        if bindings.is_empty() {
            return operand;
        }
        let instantiate = |function: &Callable| {
            let signature = function.signature.map_types(&mut |ty| ty.substitute(&bindings));
            Callable { signature: Arc::new(signature), ..function.clone() }
        };
        Operand::Functions(functions.iter().map(instantiate).collect())
    }

    pub(super) fn callables_of_entry(&self, package: PackageId, entry: &Entry, receiver: &Type) -> Vec<Callable> {
        let Operand::Functions(functions) = self.operand_for(entry.symbol(package), receiver) else {
            return Vec::new();
        };
        let as_called = |function: &Callable| {
            let function = Callable { takes_types: entry.takes_types, ..function.clone() };
            if entry.takes_receiver { without_first_parameter(function) } else { function }
        };
        functions.iter().map(as_called).collect()
    }

    /// Reads a constant such as `XGoo_Sprite_Say = ".SayWith,,sayTo"`. That lists a method, `Say__1` and a function.
    ///
    /// The result is empty unless all of them are known.
    pub(super) fn listed_overloads(&self, package: PackageId, list: &Entry, receiver: &Type) -> Vec<Callable> {
        let constant = list.symbol(package);
        let source = self.source(constant.file);
        let spec = source.node_at(&list.name).and_then(|name| ConstSpec::cast(name.parent()?));
        let Some(value) = spec.and_then(ConstSpec::value) else { return Vec::new() };
        let joined = after_mark(source.written(&list.name), "o_").unwrap_or_default();
        let is_method = !receiver.is_unknown() && !list.takes_receiver;
        let unnamed = match type_and_method(joined) {
            Some((_, method)) if is_method => format!(".{method}"),
            _ => joined.trim_start_matches('_').into(),
        };
        let names = source.written(&value.byte_range()).trim_matches(['"', '`']).split(',');
        let mut overloads = Vec::new();
        for (name, mark) in names.zip(OVERLOAD_MARKS.chars()) {
            let name = if name.is_empty() { format!("{unnamed}__{mark}") } else { name.into() };
            let lookup = match name.strip_prefix('.') {
                Some(method) => self.member(constant.file, receiver, method, Usage::Go),
                None => self.top_level(constant.file, &name, Usage::Go),
            };
            let Operand::Functions(functions) = lookup.operand else { return Vec::new() };
            let gets_receiver = !receiver.is_unknown() && !name.starts_with('.');
            let functions = functions.iter().cloned();
            overloads.extend(functions.map(|it| if gets_receiver { without_first_parameter(it) } else { it }));
        }
        overloads
    }
}

pub(super) fn without_first_parameter(function: Callable) -> Callable {
    let mut signature = Signature::clone(&function.signature);
    if signature.parameters.len() > usize::from(signature.is_variadic) {
        signature.parameters.remove(0);
    }
    Callable { signature: Arc::new(signature), ..function }
}
