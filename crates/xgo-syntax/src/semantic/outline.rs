//! The imports and top-level declarations of one file. Other files need nothing else from it.

use std::ops::Range;

use tree_sitter::Node;

use super::{spelling::likely_package_name, symbol::SymbolKind};
use crate::{
    languages::xgo::{
        nodes::{Cast, ConstSpec, ImportSpec, Kind, ParameterList, Typed, VarSpec, parts},
        top_level,
    },
    syntax::{Document, FileKind},
};

#[derive(Debug, Clone)]
pub(crate) struct Outline {
    /// The name in the `package` clause.
    pub(crate) package: String,
    pub(crate) imports: Vec<Import>,
    /// The path of each `import . "path"`.
    pub(crate) dot_imports: Vec<String>,
    pub(crate) declarations: Vec<Declaration>,
    /// Where the top-level statements start. Whatever is declared from there on is local.
    pub(crate) body_start: Option<usize>,
    /// The `var` declaration that has the fields of a class.
    pub(crate) class_fields: Range<usize>,
}

#[derive(Debug, Clone)]
pub(crate) struct Import {
    pub(crate) path: String,
    /// The name before the path, or else the part of the path that is most likely the package's name.
    pub(crate) name: Range<usize>,
    /// Whether a name, `.` or `_` stands before the path.
    pub(crate) is_named: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct Declaration {
    pub(crate) kind: SymbolKind,
    pub(crate) name: Range<usize>,
    pub(crate) owner: Owner,
    /// Whether it is reached through its type, as `T.max` is.
    pub(crate) is_static: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Owner {
    Package,
    /// The class of the file.
    Class,
    /// The type whose name is at these bytes.
    Type(Range<usize>),
}

impl Outline {
    pub(super) fn of(document: &Document) -> Self {
        let (root, is_class) = (document.tree().root_node(), document.kind() == FileKind::Class);
        let mut outline = Self {
            package: top_level::package_name(root, document.text()).into(),
            imports: Vec::new(),
            dot_imports: Vec::new(),
            declarations: Vec::new(),
            body_start: top_level::body_start(root),
            class_fields: if is_class { top_level::class_fields(root) } else { 0..0 },
        };
        let default_owner = if is_class { Owner::Class } else { Owner::Package };
        for item in parts(root) {
            if Kind::of(item) == Kind::ImportDeclaration {
                outline.imports.extend(specs(item).filter_map(|spec| Import::of(spec, document.text())));
            } else if !outline.is_in_body(item.start_byte()) {
                outline.add_item(item, &default_owner);
            }
        }
        let with_dot = outline.imports.iter().filter(|import| &document.text()[import.name.clone()] == ".");
        outline.dot_imports = with_dot.map(|import| import.path.clone()).collect();
        outline
    }

    pub(crate) fn is_in_body(&self, offset: usize) -> bool {
        self.body_start.is_some_and(|start| offset >= start)
    }

    /// Finds the top-level declaration whose name starts at this offset.
    pub(crate) fn declaration_at(&self, offset: usize) -> Option<&Declaration> {
        let index = self.declarations.binary_search_by_key(&offset, |it| it.name.start).ok()?;
        Some(&self.declarations[index])
    }

    /// Whether the name that starts at this offset is declared as in `func T.name()`.
    pub(crate) fn is_static_at(&self, offset: usize) -> bool {
        self.declaration_at(offset).is_some_and(|declaration| declaration.is_static)
    }

    fn add(&mut self, kind: SymbolKind, name: Option<Node<'_>>, owner: Owner, is_static: bool) {
        if let Some(name) = name.filter(|name| !name.is_missing()) {
            self.declarations.push(Declaration { kind, name: name.byte_range(), owner, is_static });
        }
    }

    /// `default_owner` has the functions without a receiver.
    fn add_item(&mut self, item: Node<'_>, default_owner: &Owner) {
        match Typed::of(item) {
            Typed::FunctionDeclaration(function) => {
                let kind = if *default_owner == Owner::Class { SymbolKind::Method } else { SymbolKind::Function };
                // `func -(a T) T` is a method of `T`, and has no name that a program could use.
                let name = function.name().filter(|name| Kind::of(*name) != Kind::OperatorName);
                self.add(kind, name, default_owner.clone(), false);
            }
            Typed::MethodDeclaration(method) => match method.receiver() {
                None => self.add(SymbolKind::Function, method.name(), Owner::Class, true),
                Some(receiver) => match ParameterList::cast(receiver) {
                    Some(list) => self.add_method(SymbolKind::Method, method.name(), list),
                    None => self.add(SymbolKind::Function, method.name(), Owner::Type(receiver.byte_range()), true),
                },
            },
            Typed::OverloadDeclaration(overloads) => match overloads.receiver() {
                Some(list) => self.add_method(SymbolKind::Overloads, overloads.name(), list),
                None => self.add(SymbolKind::Overloads, overloads.name(), default_owner.clone(), false),
            },
            Typed::ConstDeclaration(_) => self.add_constants(item),
            Typed::VarDeclaration(_) => specs(item).for_each(|spec| self.add_variables(spec)),
            Typed::TypeDeclaration(_) => parts(item).into_iter().for_each(|spec| self.add_type(spec)),
            _ => {}
        }
    }

    fn add_method(&mut self, kind: SymbolKind, name: Option<Node<'_>>, receiver: ParameterList<'_>) {
        if let Some(owner) = receiver_type(receiver).and_then(type_name) {
            self.add(kind, name, Owner::Type(owner.byte_range()), false);
        }
    }

    fn add_type(&mut self, spec: Node<'_>) {
        let (kind, name, ty) = match Typed::of(spec) {
            Typed::TypeSpec(spec) => (SymbolKind::Type, spec.name(), spec.ty()),
            Typed::TypeAlias(alias) => (SymbolKind::Alias, alias.name(), alias.ty()),
            _ => return,
        };
        self.add(kind, name.map(|name| *name), Owner::Package, false);
        if let Some(values) = ty.filter(|ty| Kind::of(*ty) == Kind::EnumType) {
            self.add_constants(values);
        }
    }

    fn add_constants(&mut self, group: Node<'_>) {
        for name in specs(group).flat_map(ConstSpec::names) {
            self.add_value(SymbolKind::Constant, name);
        }
    }

    fn add_variables(&mut self, spec: VarSpec<'_>) {
        let is_field = self.class_fields.contains(&spec.start_byte());
        let names = spec.names();
        if is_field && names.is_empty() {
            self.add(SymbolKind::EmbeddedField, spec.ty().and_then(type_name), Owner::Class, false);
        }
        for name in names {
            if is_field && Kind::of(name) == Kind::Identifier {
                self.add(SymbolKind::Field, Some(name), Owner::Class, false);
            } else {
                self.add_value(SymbolKind::Variable, name);
            }
        }
    }

    fn add_value(&mut self, kind: SymbolKind, name: Node<'_>) {
        match Typed::of(name) {
            Typed::StaticMemberName(member) => {
                let owner = member.ty().map_or(Owner::Class, |ty| Owner::Type(ty.byte_range()));
                self.add(kind, member.name().map(|name| *name), owner, true);
            }
            _ => self.add(kind, Some(name), Owner::Package, false),
        }
    }
}

impl Import {
    fn of(spec: ImportSpec<'_>, text: &str) -> Option<Self> {
        let literal = spec.path()?;
        let path = text[literal.byte_range()].trim_matches(['"', '`']);
        let name = match spec.name() {
            Some(name) => name.byte_range(),
            None => {
                let name = likely_package_name(path);
                let start = literal.start_byte() + text[literal.byte_range()].rfind(name)?;
                start..start + name.len()
            }
        };
        Some(Self { path: path.into(), name, is_named: spec.name().is_some() })
    }
}

/// The specs of a declaration, whether or not they are in parentheses.
pub(crate) fn specs<'a, T: Cast<'a>>(declaration: Node<'a>) -> impl Iterator<Item = T> {
    let mut children = parts(declaration);
    if let [list] = children[..]
        && matches!(Kind::of(list), Kind::ImportSpecList | Kind::VarSpecList)
    {
        children = parts(list);
    }
    children.into_iter().filter_map(T::cast)
}

pub(super) fn receiver_type(receiver: ParameterList<'_>) -> Option<Node<'_>> {
    match Typed::of(*parts(*receiver).first()?) {
        Typed::ParameterDeclaration(parameter) => parameter.ty(),
        _ => None,
    }
}

/// The `T` of `*T`, `(T)`, `p.T` and `T[int]`.
pub(super) fn type_name(mut ty: Node<'_>) -> Option<Node<'_>> {
    loop {
        ty = match Typed::of(ty) {
            Typed::TypeIdentifier(_) => return Some(ty),
            Typed::PointerType(_) | Typed::ParenthesizedType(_) => parts(ty).pop()?,
            Typed::QualifiedType(qualified) => *qualified.name()?,
            Typed::GenericType(generic) => generic.ty()?,
            _ => return None,
        };
    }
}
