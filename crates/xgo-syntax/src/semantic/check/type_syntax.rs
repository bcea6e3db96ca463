//! Turns the syntax of a type into a type.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use tree_sitter::Node;

use super::checker::{Checker, with_stack};
use crate::{
    languages::xgo::nodes::{
        Cast, FieldDeclaration, Kind, ParameterList, QualifiedType, TypeParameterDeclaration, TypeParameterList, Typed,
        parts, token,
    },
    semantic::{
        analysis::{Conflict, Site},
        operand::Operand,
        outline::type_name,
        symbol::{Symbol, SymbolKind},
        types::{Field, ImportedType, Interface, Parameter, Signature, Struct, Type},
    },
};

#[derive(Default)]
pub(super) struct Parameters<'a> {
    pub(super) parameters: Vec<Parameter>,
    /// The name of each parameter that has one, with the type of that variable.
    variables: Vec<(Node<'a>, Type)>,
    is_variadic: bool,
}

impl<'a> Checker<'a> {
    pub(super) fn optional_type(&mut self, node: Option<Node<'a>>) -> Type {
        node.map_or(Type::Unknown, |node| self.type_of(node))
    }

    pub(super) fn type_of(&mut self, node: Node<'a>) -> Type {
        if Kind::of(node) == Kind::TypeIdentifier {
            return self.type_name(node);
        }
        with_stack(|| self.compound_type(node)).bounded()
    }

    fn compound_type(&mut self, node: Node<'a>) -> Type {
        match Typed::of(node) {
            Typed::QualifiedType(qualified) => self.qualified_type(qualified),
            Typed::GenericType(generic) => {
                let base = self.optional_type(generic.ty());
                let arguments = generic.type_arguments().map(|list| parts(*list)).unwrap_or_default();
                instantiate(base, arguments.into_iter().map(|argument| self.type_of(argument)).collect())
            }
            Typed::PointerType(_) => self.optional_type(parts(node).pop()).pointer(),
            Typed::SliceType(slice) => self.optional_type(slice.element()).slice(),
            Typed::ArrayType(array) => {
                let length = array.length().map_or("", |length| {
                    self.expression(length, None);
                    self.written(length)
                });
                Type::Array { length: length.into(), element: self.optional_type(array.element()).into() }
            }
            Typed::ImplicitLengthArrayType(array) => {
                Type::Array { length: "...".into(), element: self.optional_type(array.element()).into() }
            }
            Typed::MapType(map) => Type::map(self.optional_type(map.key()), self.optional_type(map.value())),
            Typed::ChannelType(channel) => {
                let keyword = match token(node, "<-") {
                    Some(arrow) if arrow.start_byte() == node.start_byte() => "<-chan",
                    Some(_) => "chan<-",
                    None => "chan",
                };
                Type::Channel { keyword, element: self.optional_type(channel.value()).into() }
            }
            Typed::FunctionType(function) => self.function_type(function.parameters(), function.result()),
            Typed::StructType(_) => self.struct_type(node),
            Typed::InterfaceType(_) => self.interface_type(node),
            Typed::TupleType(_) => self.tuple_type(node),
            // `~[]E` counts as `[]E`. The members of a union such as `int | string` are unknown.
            Typed::ParenthesizedType(_) | Typed::NegatedType(_) | Typed::TypeElem(_) | Typed::TypeConstraint(_) => {
                let mut terms = Vec::from_iter(parts(node).into_iter().map(|term| self.type_of(term)));
                if terms.len() == 1 { terms.remove(0) } else { Type::Unknown }
            }
            Typed::Error => {
                self.broken(node);
                Type::Unknown
            }
            _ => Type::Unknown,
        }
    }

    fn type_name(&mut self, name: Node<'a>) -> Type {
        let written = self.written(name);
        let lookup = self.local_named(written).unwrap_or_else(|| self.model.global_type(self.file, written));
        let ty = match &lookup.operand {
            // `case nil:` in a type switch.
            Operand::Value(_) if written == "nil" => Type::Nil,
            operand => operand.as_type(),
        };
        // In `(l *List[T])`, the `T` has been recorded as a declaration.
        if lookup.symbol().is_none_or(|symbol| symbol.file != self.file || symbol.range() != name.byte_range()) {
            self.record(name.byte_range(), lookup, Site::Type(self.scope));
        }
        ty
    }

    fn qualified_type(&mut self, qualified: QualifiedType<'a>) -> Type {
        let (Some(package), Some(name)) = (qualified.package(), qualified.name()) else { return Type::Unknown };
        let (package_name, type_name) = (self.written(*package), self.written(*name));
        if self.is_whole {
            let import = self.model.import_named(self.file, package_name);
            let operand = import.operand.clone();
            let member = self.model.type_of_package(&operand, type_name);
            self.record(package.byte_range(), import, Site::Type(self.scope));
            self.record(name.byte_range(), member, Site::TypeOfPackage(operand));
        }
        let (package, name) = (package_name.into(), type_name.into());
        Type::Imported(Arc::new(ImportedType { file: self.file, package, name, arguments: Arc::default() }))
    }

    fn struct_type(&mut self, node: Node<'a>) -> Type {
        let mut fields = Vec::new();
        let declarations = parts(node).into_iter().flat_map(parts);
        for declaration in declarations.filter_map(FieldDeclaration::cast) {
            let (names, mut ty) = (declaration.names(), self.optional_type(declaration.ty()));
            if names.is_empty()
                && let Some(name) = declaration.ty().and_then(type_name)
            {
                if token(*declaration, "*").is_some() {
                    ty = ty.pointer();
                }
                let symbol = Some(self.symbol(SymbolKind::EmbeddedField, name));
                fields.push(Field { name: self.written(name).into(), symbol, ty: Some(ty.clone()), is_embedded: true });
            }
            fields.extend(names.into_iter().map(|name| self.member(SymbolKind::Field, *name, ty.clone())));
        }
        self.refuse_repeated(&fields);
        Type::Struct(Arc::new(Struct::new(fields, node.has_error())))
    }

    fn tuple_type(&mut self, node: Node<'a>) -> Type {
        let mut fields = Vec::new();
        for part in parts(node) {
            if let Typed::TupleField(field) = Typed::of(part) {
                let ty = self.optional_type(field.ty());
                fields.extend(field.names().into_iter().map(|name| self.member(SymbolKind::Field, *name, ty.clone())));
            } else {
                fields.push(Field {
                    name: String::new(),
                    symbol: None,
                    ty: Some(self.type_of(part)),
                    is_embedded: false,
                });
            }
        }
        self.refuse_repeated(&fields);
        Type::Struct(Arc::new(Struct::tuple(fields, node.has_error())))
    }

    fn interface_type(&mut self, node: Node<'a>) -> Type {
        let mut interface = Interface::default();
        for part in parts(node) {
            if let Typed::MethodElem(method) = Typed::of(part) {
                let ty = self.function_type(method.parameters(), method.result());
                interface.methods.extend(method.name().map(|name| self.member(SymbolKind::Method, *name, ty)));
            } else {
                interface.embedded.push(self.type_of(part));
            }
        }
        self.refuse_repeated(&interface.methods);
        Type::Interface(Arc::new(interface))
    }

    fn member(&mut self, kind: SymbolKind, name: Node<'a>, ty: Type) -> Field {
        let symbol = self.symbol(kind, name);
        self.record_declaration(symbol, Operand::Value(ty.clone()));
        Field { name: self.written(name).into(), symbol: Some(symbol), ty: Some(ty), is_embedded: false }
    }

    fn refuse_repeated(&mut self, members: &[Field]) {
        if !self.is_whole {
            return;
        }
        let mut seen = FxHashMap::default();
        for member in members.iter().filter(|member| member.name != "_") {
            let Some(symbol) = member.symbol else { continue };
            let earlier = *seen.entry(&member.name).or_insert(symbol);
            if earlier != symbol {
                self.analysis.conflicts.push(Conflict::Redeclared { name: symbol.range(), earlier });
            }
        }
    }

    fn function_type(&mut self, parameters: Option<ParameterList<'a>>, result: Option<Node<'a>>) -> Type {
        Type::Function(Arc::new(self.in_block(|checker| checker.declare_signature(parameters, result))))
    }

    /// Reads a signature, and declares its parameters and named results in the innermost block.
    pub(super) fn declare_signature(
        &mut self,
        parameters: Option<ParameterList<'a>>,
        result: Option<Node<'a>>,
    ) -> Signature {
        let inputs = self.parameters(parameters);
        let outputs = match result.map(|result| (result, ParameterList::cast(result))) {
            Some((ty, None)) => {
                let only = Parameter { name: String::new(), ty: self.type_of(ty), is_optional: false };
                Parameters { parameters: vec![only], ..Parameters::default() }
            }
            other => self.parameters(other.and_then(|(_, list)| list)),
        };
        // The names come last, because `func(url url.URL)` is valid.
        self.declare_parameters(&inputs);
        self.declare_parameters(&outputs);
        Signature {
            type_parameters: Vec::new(),
            parameters: inputs.parameters,
            is_variadic: inputs.is_variadic,
            results: outputs.parameters,
        }
    }

    pub(super) fn declare_parameters(&mut self, list: &Parameters<'a>) {
        if self.is_whole {
            for (name, ty) in &list.variables {
                self.declare(SymbolKind::Parameter, *name, Operand::Value(ty.clone()));
            }
        }
    }

    pub(super) fn parameters(&mut self, list: Option<ParameterList<'a>>) -> Parameters<'a> {
        let mut found = Parameters::default();
        for declaration in list.map(|list| parts(*list)).unwrap_or_default() {
            let (names, ty, is_variadic) = match Typed::of(declaration) {
                Typed::ParameterDeclaration(parameter) => (parameter.names(), parameter.ty(), false),
                Typed::VariadicParameterDeclaration(parameter) => (parameter.names(), parameter.ty(), true),
                _ => continue,
            };
            found.is_variadic = is_variadic;
            let (ty, is_marked) = (self.optional_type(ty), self.written(declaration).ends_with('?'));
            if names.is_empty() {
                found.parameters.push(Parameter { name: String::new(), ty: ty.clone(), is_optional: is_marked });
            }
            for (position, name) in names.iter().enumerate() {
                let written = self.written(**name);
                // In `a?, b int` the mark follows the name, and in `a, b int?` it belongs to the last name.
                let is_optional = (is_marked && position + 1 == names.len())
                    || self.source.text()[name.end_byte()..].starts_with('?')
                    || written.starts_with("__xgo_optional_")
                    || written.starts_with("__gop_optional_");
                found.parameters.push(Parameter { name: written.into(), ty: ty.clone(), is_optional });
                found.variables.push((**name, if is_variadic { ty.clone().slice() } else { ty.clone() }));
            }
        }
        found
    }

    pub(super) fn type_parameters(&mut self, list: Option<TypeParameterList<'a>>) -> Vec<Symbol> {
        let Some(list) = list else { return Vec::new() };
        let declarations = Vec::from_iter(parts(*list).into_iter().filter_map(TypeParameterDeclaration::cast));
        // A constraint may use a parameter that comes after it, as in `[S ~[]E, E any]`.
        let names = declarations.iter().flat_map(|declaration| declaration.names());
        let symbols = names.map(|name| self.declare_type_parameter(*name)).collect();
        for declaration in declarations {
            let constraint = self.optional_type(declaration.ty().map(|constraint| *constraint));
            for name in declaration.names() {
                self.model.remember(self.symbol(SymbolKind::TypeParameter, *name), Operand::Type(constraint.clone()));
            }
        }
        symbols
    }

    pub(super) fn type_parameters_of_receiver(&mut self, mut receiver: Node<'a>) -> Vec<Symbol> {
        if Kind::of(receiver) == Kind::PointerType {
            receiver = parts(receiver).pop().unwrap_or(receiver);
        }
        let Typed::GenericType(generic) = Typed::of(receiver) else { return Vec::new() };
        let arguments = generic.type_arguments().map(|list| parts(*list)).unwrap_or_default();
        let names = arguments.into_iter().flat_map(parts).filter(|name| Kind::of(*name) == Kind::TypeIdentifier);
        names.map(|name| self.declare_type_parameter(name)).collect()
    }

    fn declare_type_parameter(&mut self, name: Node<'a>) -> Symbol {
        let symbol = self.symbol(SymbolKind::TypeParameter, name);
        self.model.remember(symbol, Operand::Unknown);
        self.declare(SymbolKind::TypeParameter, name, Operand::Type(Type::Parameter(symbol)))
    }
}

/// `generic[arguments]`.
pub(super) fn instantiate(generic: Type, arguments: Arc<[Type]>) -> Type {
    match generic {
        Type::Named(symbol, _) => Type::Named(symbol, arguments).bounded(),
        Type::Imported(imported) => {
            Type::Imported(Arc::new(ImportedType { arguments, ..ImportedType::clone(&imported) })).bounded()
        }
        _ => Type::Unknown,
    }
}
