//! Finds the types that are embedded in a type, and so give it their members.

use std::sync::Arc;

use super::{
    holder::{Holder, Outermost},
    model::Model,
    symbol::Symbol,
    types::Type,
};

/// With more embedded types than this, the rest are unknown.
const MOST_HOLDERS: usize = 64;

impl Model {
    /// The type and all that is embedded in it. Each embedded type is followed by those inside it.
    pub(super) fn holders(&self, ty: &Type) -> Arc<[Holder]> {
        let key = match self.without_pointer(ty) {
            Type::Named(symbol, arguments) if arguments.is_empty() => {
                Some(Outermost { ty: symbol, is_behind_pointer: self.is_pointer(ty) })
            }
            _ => None,
        };
        if let Some(known) = key.and_then(|key| self.holders.borrow().get(&key).cloned()) {
            return known;
        }
        let mut holders: Vec<Holder> = Vec::new();
        let mut waiting = vec![(ty.clone(), 0)];
        while let Some((written, depth)) = waiting.pop() {
            let (ty, is_behind_pointer) = (self.without_pointer(&written), self.is_pointer(&written));
            let is_same_type = |holder: &Holder| holder.ty == ty && holder.depth <= depth;
            if holders.iter().any(is_same_type) {
                continue;
            }
            if holders.len() == MOST_HOLDERS {
                holders.push(Holder { ty: Type::Unknown, underlying: Type::Unknown, depth, is_behind_pointer });
                break;
            }
            let underlying = self.underlying(&ty);
            let embedded = self.embedded_types(&underlying);
            waiting.extend(embedded.into_iter().rev().map(|inner| (inner, depth + 1)));
            holders.push(Holder { ty, underlying, depth, is_behind_pointer });
        }
        let holders = Arc::<[Holder]>::from(holders);
        // While a type's own declaration is being read, its members are not known yet.
        if let Some(key) = key
            && !holders[0].underlying.is_unknown()
        {
            self.holders.borrow_mut().insert(key, holders.clone());
        }
        holders
    }

    /// The declared types among the [`holders`](Self::holders).
    pub(crate) fn named_holders(&self, ty: &Type) -> Vec<Symbol> {
        let symbol_of = |holder: &Holder| match holder.ty {
            Type::Named(symbol, _) => Some(symbol),
            _ => None,
        };
        self.holders(ty).iter().filter_map(symbol_of).collect()
    }

    fn embedded_types(&self, underlying: &Type) -> Vec<Type> {
        match underlying {
            Type::Struct(of) => of.fields.iter().filter(|it| it.is_embedded).map(|it| self.field_type(it)).collect(),
            Type::Interface(interface) => interface.embedded.clone(),
            // After `type P *Point`, a `P` has the fields of `Point`.
            Type::Pointer(element) => vec![self.underlying(element)],
            _ => Vec::new(),
        }
    }

    fn is_pointer(&self, ty: &Type) -> bool {
        matches!(self.resolve(ty), Type::Pointer(_))
    }

    pub(crate) fn without_pointer(&self, ty: &Type) -> Type {
        match self.resolve(ty) {
            Type::Pointer(element) => self.resolve(&element),
            other => other,
        }
    }
}
