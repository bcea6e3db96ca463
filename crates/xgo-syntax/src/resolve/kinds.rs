//! What kind of thing each name of a file is. Colours depend on that.

use std::ops::Range;

use super::{
    locals::Locals,
    package::{Package, Resolver},
};
use crate::{
    ide,
    semantic::{FileId, Model, Operand, Reference, Site, SourceFile, Symbol, SymbolKind},
    syntax::{Document, Language},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum NameKind {
    Variable,
    Parameter,
    Constant,
    Field,
    Function,
    Method,
    Type,
    TypeParameter,
    Package,
    Label,
    /// A name of the language, such as `len`.
    BuiltIn,
    /// Only its definition tells what it is.
    Defined,
    /// It is only known that the name follows a value and a dot.
    MemberOfValue,
    /// It is only known that the name follows a package and a dot.
    MemberOfPackage,
}

#[derive(Debug, Clone)]
pub(crate) struct KnownName {
    pub(crate) range: Range<usize>,
    pub(crate) kind: NameKind,
    /// The name that declares it, if that is in the same file.
    pub(crate) definition: Option<Range<usize>>,
}

/// The names of a document, as far as it tells them alone. They are in the order of the text.
pub(crate) fn names_of(document: &Document) -> Vec<KnownName> {
    if document.language() != Language::xgo() {
        return names_in_locals(&Locals::of(document));
    }
    names_in_model(&Model::of_one_file(SourceFile::new(String::new(), document.clone())), FileId::own(0))
}

impl Package {
    /// The names of one file, in the order of the text.
    pub(crate) fn names(&self, file: usize) -> Vec<KnownName> {
        match self.resolver(file) {
            Resolver::Locals(locals) => names_in_locals(locals),
            Resolver::Model(model, id) => names_in_model(&model, id),
        }
    }
}

fn names_in_locals(locals: &Locals) -> Vec<KnownName> {
    let known = |(range, definition)| KnownName { range, kind: NameKind::Defined, definition: Some(definition) };
    locals.links().map(known).collect()
}

fn names_in_model(model: &Model, file: FileId) -> Vec<KnownName> {
    let mut names = Vec::new();
    for reference in &model.analysis(file).references {
        if let Some(kind) = kind_of(model, reference) {
            let target = ide::link_target(reference).filter(|symbol| symbol.file == file && !symbol.range().is_empty());
            names.push(KnownName { range: reference.range.clone(), kind, definition: target.map(Symbol::range) });
        }
    }
    names
}

fn kind_of(model: &Model, reference: &Reference) -> Option<NameKind> {
    let Some(symbol) = reference.symbol() else {
        return match (&reference.site, &reference.lookup.operand) {
            (Site::Member { operand: Operand::Value(_), .. }, _) => Some(NameKind::MemberOfValue),
            (Site::Member { operand: Operand::Package(_), .. }, _) => Some(NameKind::MemberOfPackage),
            (Site::Value { .. }, Operand::Package(_)) => Some(NameKind::Package),
            _ => None,
        };
    };
    Some(match symbol.kind {
        SymbolKind::Method if matches!(reference.site, Site::Value { .. }) => NameKind::Function,
        SymbolKind::Method => NameKind::Method,
        SymbolKind::ImplicitVariable => NameKind::BuiltIn,
        _ if symbol.is_built_in() => NameKind::BuiltIn,
        SymbolKind::Variable => NameKind::Variable,
        SymbolKind::Parameter => NameKind::Parameter,
        SymbolKind::Constant => NameKind::Constant,
        SymbolKind::Function | SymbolKind::Overloads => NameKind::Function,
        // A class declares its fields with `var`, and uses them as variables.
        SymbolKind::Field if is_field_of_class(model, symbol) && is_without_dot(reference) => NameKind::Variable,
        SymbolKind::Field | SymbolKind::EmbeddedField => NameKind::Field,
        SymbolKind::Type | SymbolKind::Alias | SymbolKind::Class | SymbolKind::ImplicitClass => NameKind::Type,
        SymbolKind::TypeParameter => NameKind::TypeParameter,
        SymbolKind::Import => NameKind::Package,
        SymbolKind::Label => NameKind::Label,
    })
}

fn is_field_of_class(model: &Model, field: Symbol) -> bool {
    model.source(field.file).outline.declaration_at(field.range().start).is_some()
}

fn is_without_dot(reference: &Reference) -> bool {
    matches!(reference.site, Site::Declaration | Site::Value { .. })
}
