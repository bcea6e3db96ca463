//! Literals and comprehensions.

use tree_sitter::Node;

use super::checker::Checker;
use crate::{
    languages::xgo::nodes::{Cast, DomainTextLiteral, Interpolation, KeyedElement, Kind, Typed, parts},
    semantic::{
        analysis::Site,
        members::is_accessible,
        operand::{Lookup, Operand, Usage},
        types::{Family, Struct, Type},
    },
};

impl<'a> Checker<'a> {
    pub(super) fn literal(&mut self, node: Node<'a>, expected: Option<&Type>) -> Operand {
        Operand::Value(match Typed::of(node) {
            Typed::FloatLiteral(_) => Type::Untyped("float64"),
            Typed::ImaginaryLiteral(_) => Type::Untyped("complex128"),
            Typed::RuneLiteral(_) => Type::Untyped("int32"),
            Typed::InterpretedStringLiteral(_) | Typed::RawStringLiteral(_) | Typed::InvalidString(_) => {
                self.string(node)
            }
            Typed::DomainTextLiteral(literal) => return self.domain_text(literal),
            Typed::CompositeLiteral(literal) => {
                let ty = self.optional_type(literal.ty());
                if let Some(body) = literal.body() {
                    self.braces(*body, Some(&ty));
                }
                ty
            }
            Typed::LiteralValue(_) | Typed::MapLiteral(_) => self.braces(node, expected),
            Typed::SliceLiteral(_) => self.slice_literal(node, expected),
            Typed::TupleLiteral(_) => {
                let items =
                    Vec::from_iter(parts(node).into_iter().map(|item| self.value_type(Some(item)).for_variable()));
                match expected {
                    Some(ty) if !matches!(self.model.underlying(ty), Type::Interface(_)) => ty.clone(),
                    _ => Type::tuple(items),
                }
            }
            Typed::ListComprehension(list) => {
                return self.comprehension(node, |checker| checker.value_type(list.element()).for_variable().slice());
            }
            Typed::MapComprehension(map) => {
                return self.comprehension(node, |checker| {
                    let [key, value] =
                        [KeyedElement::key, KeyedElement::value].map(|side| map.element().and_then(side));
                    let key = checker.value_type(key.map(|key| *key)).for_variable();
                    Type::map(key, checker.value_type(value.map(|value| *value)).for_variable())
                });
            }
            Typed::SelectComprehension(select) => {
                return self.comprehension(node, |checker| checker.value_type(select.element()).for_variable());
            }
            Typed::ExistsComprehension(_) => return self.comprehension(node, |_| Type::BOOL),
            // The type of `3r` and of `1s` depends on where it is used.
            _ => {
                self.unknown_parts(node);
                Type::Unknown
            }
        })
    }

    fn string(&mut self, literal: Node<'a>) -> Type {
        // In Go, `"${a}"` is only text.
        if self.is_go || !self.written(literal).contains("${") {
            return Type::Untyped("string");
        }
        for interpolation in parts(literal).into_iter().filter_map(Interpolation::cast) {
            match interpolation.expression() {
                Some(name) if Kind::of(name) == Kind::Identifier => {
                    let pending = self.or_hook(self.look_up(name, Usage::Value, false), "Env");
                    self.settle(pending);
                }
                other => _ = self.value_type(other),
            }
        }
        Type::Untyped("string")
    }

    /// `` json`...` `` calls the function `New` of the package with that name. XGo has its own for some names.
    fn domain_text(&mut self, literal: DomainTextLiteral<'a>) -> Operand {
        if let Some(arguments) = literal.arguments() {
            self.unknown_parts(*arguments);
        }
        let Some(domain) = literal.domain() else { return Operand::Unknown };
        let name = self.written(*domain);
        let lookup = self.model.import_named(self.file, name).or_else(|| {
            let path = if name == "tpl" { "xgo/tpl".into() } else { format!("xgo/encoding/{name}") };
            Lookup::text(Operand::Package(self.model.import(&path, self.file.package)))
        });
        let constructor = self.model.member_of_package(&lookup.operand, "New", Usage::Call);
        self.record(domain.byte_range(), lookup, Site::Type(self.scope));
        match constructor.operand {
            Operand::Functions(functions) if functions.len() == 1 => {
                Operand::of_results(functions[0].signature.result_types())
            }
            _ => Operand::Unknown,
        }
    }

    fn slice_literal(&mut self, literal: Node<'a>, expected: Option<&Type>) -> Type {
        let items = Vec::from_iter(parts(literal).into_iter().map(|item| self.value_type(Some(item))));
        match expected {
            Some(ty) if matches!(self.model.underlying(ty), Type::Slice(_)) => ty.clone(),
            _ => self.common_type(items).slice(),
        }
    }

    /// The type of the items of `[a, b]` or `{k: a, l: b}`. It is `any` if they differ, which we leave unknown.
    fn common_type(&self, items: Vec<Type>) -> Type {
        let common = items.into_iter().reduce(|known, item| match (&known, &item) {
            _ if known == item => known,
            (Type::Untyped(one), Type::Untyped(other))
                if Family::of(one).is_number() && Family::of(other).is_number() =>
            {
                if Family::of(other) > Family::of(one) { item } else { known }
            }
            (Type::Untyped(constant), Type::Basic(basic)) | (Type::Basic(basic), Type::Untyped(constant))
                if Family::of(constant) == Family::of(basic) =>
            {
                Type::Basic(basic)
            }
            _ if self.model.resolve(&known) == self.model.resolve(&item) => known,
            _ => Type::Unknown,
        });
        common.unwrap_or_else(|| self.model.built_in("any").operand.as_type())
    }

    /// The elements of `{...}`. `expected` is the type before the braces, or the one that the context gives.
    fn braces(&mut self, literal: Node<'a>, expected: Option<&Type>) -> Type {
        let elements = parts(literal);
        let ty = expected.cloned().unwrap_or_else(|| Type::Interface(Default::default()));
        match self.model.pointed_to(&ty) {
            Type::Struct(of) => {
                for (position, element) in elements.into_iter().enumerate() {
                    self.field_value(element, position, &ty, Some(&of));
                }
            }
            Type::Unknown => {
                elements.into_iter().for_each(|element| self.field_value(element, 0, &Type::Unknown, None))
            }
            Type::Map { key, value } => _ = self.entries(&elements, Some(&key), Some(&value)),
            Type::Slice(element) | Type::Array { element, .. } => _ = self.entries(&elements, None, Some(&element)),
            _ => {
                let (keys, values) = self.entries(&elements, None, None);
                let key = if keys.is_empty() { Type::STRING } else { self.common_type(keys).for_variable() };
                return Type::map(key, self.common_type(values).for_variable());
            }
        }
        ty
    }

    /// Checks the elements of a map, a slice or an array. Returns the types of the keys and of the values.
    fn entries(&mut self, elements: &[Node<'a>], key: Option<&Type>, value: Option<&Type>) -> (Vec<Type>, Vec<Type>) {
        let (mut keys, mut values) = (Vec::new(), Vec::new());
        for &element in elements {
            match KeyedElement::cast(element) {
                Some(pair) => {
                    keys.extend(pair.key().map(|node| self.expression(*node, key).value_type()));
                    values.extend(pair.value().map(|node| self.expression(*node, value).value_type()));
                }
                None => values.push(self.expression(element, value).value_type()),
            }
        }
        (keys, values)
    }

    /// Checks one element of a literal of a struct. `fields` is `None` if the type is unknown, and so may be a map.
    fn field_value(&mut self, element: Node<'a>, position: usize, literal: &Type, fields: Option<&Struct>) {
        let Some(pair) = KeyedElement::cast(element) else {
            let field = fields.and_then(|of| of.fields.get(position));
            self.expression(element, Some(&field.map(|field| self.model.field_type(field)).unwrap_or_default()));
            return;
        };
        let mut ty = Type::Unknown;
        match pair.key().and_then(|key| parts(*key).pop()) {
            Some(name) if Kind::of(name) == Kind::Identifier => {
                let lookup = fields.map_or(Lookup::UNKNOWN, |of| self.direct_field(of, self.written(name)));
                ty = lookup.operand.value_type();
                self.record(name.byte_range(), lookup, Site::Key { literal: literal.clone(), scope: self.scope });
            }
            Some(key) => _ = self.expression(key, Some(&Type::Unknown)),
            None => {}
        }
        if let Some(value) = pair.value() {
            self.expression(*value, Some(&ty));
        }
    }

    /// A field that is not promoted.
    pub(super) fn direct_field(&self, of: &Struct, name: &str) -> Lookup {
        match of.field_named(name).filter(|field| is_accessible(self.file, field)) {
            Some(field) => self.model.lookup_of_field(field),
            // The fields of a tuple also have names that the compiler makes, such as `X_0`.
            None if of.is_broken || of.is_tuple => Lookup::UNKNOWN,
            None => Lookup::NOTHING,
        }
    }
}
