//! Finds what a top-level symbol is, by reading its declaration and nothing else.

use std::sync::Arc;

use tree_sitter::Node;

use super::{
    analysis::Analysis,
    check::Checker,
    model::{Declared, Model},
    operand::Operand,
    symbol::{FileId, Symbol, SymbolKind},
    types::{BASIC_TYPES, Field, Type, bind},
};
use crate::languages::xgo::nodes::Kind;

/// A longer chain of types that are declared as each other is taken for a circle.
const LONGEST_CHAIN: usize = 64;

impl Model {
    /// Resolves every name in a file of the own package.
    pub(crate) fn analysis(&self, file: FileId) -> &Analysis {
        debug_assert!(file.is_own());
        self.analyses[file.index.get()].get_or_init(|| Checker::check_file(self, file))
    }

    pub(super) fn declared(&self, symbol: Symbol) -> Declared {
        let known = || self.declared.borrow().get(&symbol).cloned();
        if let Some(declared) = known() {
            return declared;
        }
        // A declaration that depends on itself finds this, and gets an unknown type.
        self.remember(symbol, Operand::Unknown);
        if matches!(symbol.kind, SymbolKind::Class | SymbolKind::ImplicitClass) {
            self.remember(symbol, Operand::Type(self.class_struct(symbol)));
        } else {
            let source = self.source(symbol.file);
            if let Some(unit) = source.node_at(&symbol.range()).and_then(declaring_unit) {
                Checker::read_declaration(self, symbol.file, &source, unit);
            }
        }
        known().unwrap_or_default()
    }

    /// What the name of a top-level symbol stands for in an expression.
    pub(crate) fn operand_of(&self, symbol: Symbol) -> Operand {
        if !symbol.kind.is_type() {
            return self.declared(symbol).operand;
        }
        if symbol.is_built_in() {
            let source = self.source(symbol.file);
            if let Some(basic) = BASIC_TYPES.iter().find(|name| **name == source.written(&symbol.range())) {
                return Operand::Type(Type::Basic(basic));
            }
        }
        Operand::Type(Type::named(symbol))
    }

    pub(crate) fn field_type(&self, field: &Field) -> Type {
        match (&field.ty, field.symbol) {
            (Some(ty), _) => ty.clone(),
            (None, Some(symbol)) => self.declared(symbol).operand.value_type(),
            (None, None) => Type::Unknown,
        }
    }

    /// The type on the right side of the declaration of `symbol[arguments]`.
    fn right_side(&self, symbol: Symbol, arguments: &[Type]) -> Type {
        let declared = self.declared(symbol);
        declared.operand.as_type().substitute(&bind(&declared.type_parameters, arguments))
    }

    /// Replaces an alias by its type, and reads the package of an imported type.
    pub(crate) fn resolve(&self, ty: &Type) -> Type {
        self.follow(ty, |kind| kind == SymbolKind::Alias)
    }

    /// The type with all names of types replaced at its top. For a type parameter, it is that of the constraint.
    pub(crate) fn underlying(&self, ty: &Type) -> Type {
        self.follow(ty, |_| true)
    }

    /// Like `underlying`, but it also goes through one pointer.
    pub(crate) fn pointed_to(&self, ty: &Type) -> Type {
        match self.underlying(ty) {
            Type::Pointer(element) => self.underlying(&element),
            other => other,
        }
    }

    fn follow(&self, ty: &Type, is_followed: fn(SymbolKind) -> bool) -> Type {
        let mut ty = ty.clone();
        for _ in 0..LONGEST_CHAIN {
            ty = match &ty {
                Type::Named(symbol, arguments) if is_followed(symbol.kind) => self.right_side(*symbol, arguments),
                Type::Parameter(symbol) if is_followed(symbol.kind) => self.right_side(*symbol, &[]),
                Type::Imported(imported) => {
                    let package = self.import_named(imported.file, &imported.package).operand;
                    with_arguments(
                        self.type_of_package(&package, &imported.name).operand.as_type(),
                        &imported.arguments,
                    )
                }
                _ => return ty,
            };
        }
        Type::Unknown
    }
}

fn with_arguments(generic: Type, arguments: &Arc<[Type]>) -> Type {
    match generic {
        Type::Named(symbol, _) => Type::Named(symbol, arguments.clone()),
        other => other,
    }
}

/// The smallest part of a file that can be read on its own and declares this name.
///
/// A constant may repeat the value of the one above it, so its unit is its whole group.
fn declaring_unit(name: Node<'_>) -> Option<Node<'_>> {
    let mut ancestors = std::iter::successors(name.parent(), Node::parent);
    ancestors.find(|node| {
        let kind = Kind::of(*node);
        kind.declares_function()
            || matches!(kind, Kind::VarSpec | Kind::ConstDeclaration | Kind::TypeSpec | Kind::TypeAlias)
    })
}
