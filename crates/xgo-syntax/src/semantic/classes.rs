//! The struct that the compiler makes of a class file.

use std::sync::Arc;

use super::{
    model::Model,
    operand::Operand,
    package::{Package, Sight},
    symbol::{FileId, Symbol, SymbolKind},
    types::{Field, Struct, Type},
};
use crate::project::{Certainty, ClassFile, ClassKind, Framework};

impl Model {
    /// The class that has the fields and functions of a class file.
    pub(crate) fn class_of(&self, file: FileId) -> Option<Symbol> {
        let package = self.package(file.package);
        let own = package.file(file.index);
        match own.class() {
            Some(ClassFile { kind: ClassKind::Fragment, .. }) => self.project_class(file),
            _ if own.source.is_class() => Some(Symbol::new(SymbolKind::Class, file, 0..0)),
            _ => None,
        }
    }

    fn project_class(&self, work: FileId) -> Option<Symbol> {
        let package = self.package(work.package);
        if let Some(index) = package.project_file(work.index) {
            return Some(Symbol::new(SymbolKind::Class, FileId { index, ..work }, 0..0));
        }
        let entries = package.index.globals.get(package.file(work.index).framework()?.default_project_name())?;
        entries.iter().find(|entry| entry.kind == SymbolKind::ImplicitClass).map(|entry| entry.symbol(work.package))
    }

    /// The fields of a class are: its base class, the project class or the work classes, and those of its `var`.
    pub(super) fn class_struct(&self, class: Symbol) -> Type {
        let package = self.package(class.file.package);
        let file = package.file(class.file.index);
        let mut fields = Vec::new();
        match file.class() {
            // Without the name of the file, any framework may give it members.
            None => fields.push(embedded("", None, Type::Unknown)),
            Some(ClassFile { framework: None, .. }) => {}
            Some(ClassFile { framework: Some(framework), kind: ClassKind::Work { base, .. }, .. })
                if class.kind == SymbolKind::Class =>
            {
                fields.push(self.base_field(class.file, framework, base));
                if !framework.is_test {
                    let project = self.project_class(class.file);
                    let name = project.map(|project| self.name_of(project)).unwrap_or_default();
                    fields.push(embedded(&name, project, project.map(Type::named).unwrap_or_default().pointer()));
                }
            }
            Some(ClassFile { framework: Some(framework), .. }) => {
                fields.push(self.base_field(class.file, framework, &framework.project_base));
                fields.extend(work_fields(&package, class.file, framework));
            }
        }
        let mut is_broken = false;
        if class.kind == SymbolKind::Class {
            let outline = &file.source.outline;
            for declaration in outline.declarations.iter().filter(|it| it.kind.is_field()) {
                fields.push(Field {
                    name: file.source.written(&declaration.name).into(),
                    symbol: Some(Symbol::new(declaration.kind, class.file, declaration.name.clone())),
                    ty: None,
                    is_embedded: declaration.kind == SymbolKind::EmbeddedField,
                });
            }
            let declaration = file.source.node_at(&outline.class_fields);
            is_broken = !outline.class_fields.is_empty() && declaration.is_some_and(|node| node.has_error());
        }
        Type::Struct(Arc::new(Struct::new(fields, is_broken)))
    }

    /// The type that the framework embeds in one of its classes.
    pub(crate) fn base_of(&self, class: Symbol) -> Type {
        match self.underlying(&Type::named(class)) {
            Type::Struct(of) => of.fields.first().map(|base| self.field_type(base)).unwrap_or_default(),
            _ => Type::Unknown,
        }
    }

    fn base_field(&self, file: FileId, framework: &Framework, base: &str) -> Field {
        let package = match (framework.certainty, framework.packages.first()) {
            (Certainty::Missing, _) | (_, None) => None,
            (_, Some(path)) => self.import(path, file.package),
        };
        let lookup = self.type_of_package(&Operand::Package(package), base);
        embedded(base, lookup.symbol(), lookup.operand.as_type())
    }
}

fn embedded(name: &str, symbol: Option<Symbol>, ty: Type) -> Field {
    Field { name: name.into(), symbol, ty: Some(ty), is_embedded: true }
}

/// In spx 3, each sprite is a field of the game, with the name of its class.
fn work_fields(package: &Package, project: FileId, framework: &Framework) -> Vec<Field> {
    let mut fields = Vec::new();
    let declared = &package.file(project.index).source;
    let is_declared = |name: &str| {
        declared.outline.declarations.iter().any(|it| it.kind.is_field() && declared.written(&it.name) == name)
    };
    for index in package.indexes() {
        let file = package.file(index);
        let Some(ClassFile { name, kind: ClassKind::Work { is_field_of_project: true, .. }, .. }) = file.class() else {
            continue;
        };
        // A game that was written for spx 2 declares these fields itself, as in `var Cat Cat`.
        if file.has_framework(framework) && package.sight(project.index, index) == Sight::Sees && !is_declared(name) {
            let class = Symbol::new(SymbolKind::Class, FileId { index, ..project }, 0..0);
            let ty = Some(Type::named(class).pointer());
            fields.push(Field { name: name.clone(), symbol: Some(class), ty, is_embedded: false });
        }
    }
    fields
}
