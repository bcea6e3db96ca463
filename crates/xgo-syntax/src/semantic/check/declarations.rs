//! The top level of a file, and declarations with `var`, `const` and `type`.

use std::sync::Arc;

use tree_sitter::Node;

use super::checker::{Checker, with_stack};
use crate::{
    languages::xgo::nodes::{ConstSpec, Kind, TypeIdentifier, TypeParameterList, Typed, VarSpec, parts},
    semantic::{
        analysis::Analysis,
        model::{Declared, Model},
        operand::Operand,
        outline::{specs, type_name},
        source_file::SourceFile,
        symbol::{FileId, Symbol, SymbolKind},
        types::Type,
    },
};

impl<'a> Checker<'a> {
    pub(in crate::semantic) fn check_file(model: &Model, file: FileId) -> Analysis {
        let source = model.source(file);
        let mut checker = Checker::new(model, file, &source, true);
        checker.top_level();
        let mut analysis = checker.analysis;
        // A reference is large, and this way of sorting moves each only once.
        analysis.references.sort_by_cached_key(|reference| reference.range.start);
        analysis
    }

    /// Reads one top-level declaration, so that the model remembers its symbols.
    pub(in crate::semantic) fn read_declaration(
        model: &'a Model,
        file: FileId,
        source: &'a SourceFile,
        unit: Node<'a>,
    ) {
        let mut checker = Checker::new(model, file, source, false);
        with_stack(|| match Typed::of(unit) {
            Typed::VarSpec(spec) => checker.variables(spec),
            Typed::TypeSpec(_) | Typed::TypeAlias(_) => checker.type_spec(unit),
            _ => checker.declaration(unit),
        });
    }

    fn top_level(&mut self) {
        for import in &self.source.outline.imports {
            if !matches!(self.source.written(&import.name), "." | "_") {
                let symbol = Symbol::new(SymbolKind::Import, self.file, import.name.clone());
                self.record_declaration(symbol, Operand::Unknown);
            }
        }
        let root = self.source.root();
        let mut body = Vec::new();
        for item in parts(root) {
            let is_above_body = !self.source.outline.is_in_body(item.start_byte());
            match Kind::of(item) {
                Kind::PackageClause | Kind::ImportDeclaration => {}
                Kind::ConstDeclaration | Kind::VarDeclaration | Kind::TypeDeclaration if is_above_body => {
                    self.declaration(item);
                }
                kind if kind.declares_function() => self.declaration(item),
                _ => body.push(item),
            }
        }
        self.entry_point(&body);
    }

    pub(super) fn declaration(&mut self, declaration: Node<'a>) {
        match Typed::of(declaration) {
            Typed::ConstDeclaration(_) => _ = self.constants(declaration, None),
            Typed::VarDeclaration(_) => specs(declaration).for_each(|spec| self.variables(spec)),
            Typed::TypeDeclaration(_) => parts(declaration).into_iter().for_each(|spec| self.type_spec(spec)),
            Typed::FunctionDeclaration(function) => self.function_declaration(function),
            Typed::MethodDeclaration(method) => self.method_declaration(method),
            Typed::OverloadDeclaration(overloads) => self.overload_declaration(overloads),
            _ => {}
        }
    }

    fn variables(&mut self, spec: VarSpec<'a>) {
        let is_field = self.depth == 0 && self.source.outline.class_fields.contains(&spec.start_byte());
        let (names, declared) = (spec.names(), spec.ty().map(|ty| self.type_of(ty)));
        if is_field && names.is_empty() {
            if let (Some(name), Some(ty)) = (spec.ty().and_then(type_name), declared) {
                self.model.remember(self.symbol(SymbolKind::EmbeddedField, name), Operand::Value(ty));
            }
            return;
        }
        let mut types = vec![declared.clone().unwrap_or_default(); names.len()];
        // If the type is written, the value matters only for the names in it.
        if let Some(values) = spec.value()
            && (self.is_whole || declared.is_none())
        {
            let expected = if declared.is_some() { &types[..] } else { &[] };
            let given = self.in_block(|checker| {
                if is_field {
                    checker.enter_class();
                }
                checker.values(*values, names.len(), expected)
            });
            if declared.is_none() {
                types = given.into_iter().map(Type::for_variable).collect();
            }
        }
        for (name, ty) in names.into_iter().zip(types) {
            let kind =
                if is_field && Kind::of(name) == Kind::Identifier { SymbolKind::Field } else { SymbolKind::Variable };
            self.declare_value(kind, name, ty);
        }
    }

    /// Declares a variable or a constant, whose name may be `T.name`.
    fn declare_value(&mut self, kind: SymbolKind, name: Node<'a>, ty: Type) {
        let Typed::StaticMemberName(member) = Typed::of(name) else {
            self.declare(kind, name, Operand::Value(ty));
            return;
        };
        if let Some(owner) = member.ty() {
            self.type_of(*owner);
        }
        if let Some(name) = member.name() {
            self.declare(kind, *name, Operand::Value(ty));
        }
    }

    /// Declares a group of constants, which all have the type `enumeration` if there is one. Returns the type of the
    /// first value.
    fn constants(&mut self, group: Node<'a>, enumeration: Option<&Type>) -> Type {
        let all: Vec<ConstSpec<'a>> = specs(group).collect();
        if !self.is_whole {
            // Otherwise each use of a constant that is further down would start to read the group again.
            for name in all.iter().flat_map(|spec| spec.names()) {
                let mut declared = self.model.declared.borrow_mut();
                declared.entry(self.symbol(SymbolKind::Constant, name)).or_default();
            }
        }
        let (mut types, mut first) = (Vec::new(), None);
        for spec in all {
            let names = spec.names();
            // A constant without a value repeats the one above it.
            if let Some(values) = spec.value() {
                let declared = spec.ty().map(|ty| self.type_of(ty));
                types = self.values(*values, names.len(), &[]);
                first = first.or_else(|| types.first().cloned());
                if let Some(ty) = enumeration.cloned().or(declared) {
                    types.fill(ty);
                }
            }
            for (position, name) in names.into_iter().enumerate() {
                self.declare_value(SymbolKind::Constant, name, types.get(position).cloned().unwrap_or_default());
            }
        }
        first.unwrap_or_default()
    }

    fn type_spec(&mut self, spec: Node<'a>) {
        match Typed::of(spec) {
            Typed::TypeSpec(spec) => {
                self.declare_type(SymbolKind::Type, spec.name(), spec.type_parameters(), spec.ty())
            }
            Typed::TypeAlias(spec) => {
                self.declare_type(SymbolKind::Alias, spec.name(), spec.type_parameters(), spec.ty())
            }
            _ => {}
        }
    }

    fn declare_type(
        &mut self,
        kind: SymbolKind,
        name: Option<TypeIdentifier<'a>>,
        parameters: Option<TypeParameterList<'a>>,
        right_side: Option<Node<'a>>,
    ) {
        let Some(name) = name else { return };
        let named = Type::named(self.symbol(kind, *name));
        let symbol = self.declare(kind, *name, Operand::Type(named.clone()));
        if self.depth > 0 {
            // A local type cannot be read again without the names around it.
            self.model.remember(symbol, Operand::Unknown);
        }
        let declared = match right_side {
            Some(values) if Kind::of(values) == Kind::EnumType => {
                Declared::from(Operand::Type(self.constants(values, Some(&named)).for_variable()))
            }
            _ => self.in_block(|checker| {
                let type_parameters = Arc::from(checker.type_parameters(parameters));
                Declared { operand: Operand::Type(checker.optional_type(right_side)), type_parameters }
            }),
        };
        self.model.remember(symbol, declared);
    }
}
