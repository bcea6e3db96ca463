//! Types, as far as names need them.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::symbol::{FileId, Symbol};

/// A type with more parts than this is unknown. Each line such as `b := (a, a)` can double the size of a type.
const MOST_PARTS: usize = 2_000;
/// A type that is nested more deeply is unknown too, so that functions of types may use recursion.
const MOST_LEVELS: usize = 32;

pub(super) const BASIC_TYPES: [&str; 17] = [
    "bool",
    "string",
    "int",
    "int8",
    "int16",
    "int32",
    "int64",
    "uint",
    "uint8",
    "uint16",
    "uint32",
    "uint64",
    "uintptr",
    "float32",
    "float64",
    "complex64",
    "complex128",
];

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) enum Type {
    #[default]
    Unknown,
    /// One of `BASIC_TYPES`.
    Basic(&'static str),
    /// The type of a constant such as `1`, with the basic type that a variable would get from it.
    Untyped(&'static str),
    Nil,
    /// A declared type or an alias, with its type arguments.
    Named(Symbol, Arc<[Type]>),
    /// A type of another package, which is read only when a name depends on it.
    Imported(Arc<ImportedType>),
    Parameter(Symbol),
    Pointer(Arc<Type>),
    Slice(Arc<Type>),
    Array {
        length: Arc<str>,
        element: Arc<Type>,
    },
    Map {
        key: Arc<Type>,
        value: Arc<Type>,
    },
    /// `keyword` is `chan`, `<-chan` or `chan<-`.
    Channel {
        keyword: &'static str,
        element: Arc<Type>,
    },
    Function(Arc<Signature>),
    Struct(Arc<Struct>),
    Interface(Arc<Interface>),
}

/// `package.name[arguments]`, as written in `file`.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct ImportedType {
    pub(crate) file: FileId,
    pub(crate) package: String,
    pub(crate) name: String,
    pub(crate) arguments: Arc<[Type]>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Signature {
    pub(crate) type_parameters: Vec<Symbol>,
    /// For `...T`, the last one has the type `T`.
    pub(crate) parameters: Vec<Parameter>,
    pub(crate) is_variadic: bool,
    pub(crate) results: Vec<Parameter>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Parameter {
    /// It is empty if the parameter has none.
    pub(crate) name: String,
    pub(crate) ty: Type,
    pub(crate) is_optional: bool,
}

/// The type of a struct, a class or a tuple.
#[derive(Debug, Clone, Default)]
pub(crate) struct Struct {
    pub(crate) fields: Vec<Field>,
    pub(crate) is_tuple: bool,
    /// Whether a syntax error may hide other fields.
    pub(crate) is_broken: bool,
    /// The position of the first field of each name. It is made for the first lookup.
    positions: OnceLock<FxHashMap<String, usize>>,
}

impl Struct {
    pub(super) fn new(fields: Vec<Field>, is_broken: bool) -> Self {
        Self { fields, is_broken, ..Self::default() }
    }

    pub(super) fn tuple(fields: Vec<Field>, is_broken: bool) -> Self {
        Self { is_tuple: true, ..Self::new(fields, is_broken) }
    }

    pub(super) fn field_named(&self, name: &str) -> Option<&Field> {
        let positions = self.positions.get_or_init(|| {
            self.fields.iter().enumerate().rev().map(|(position, field)| (field.name.clone(), position)).collect()
        });
        Some(&self.fields[*positions.get(name)?])
    }
}

impl PartialEq for Struct {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (self.is_tuple == other.is_tuple && self.fields == other.fields)
    }
}

/// A field of a struct, or a method of an interface.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Field {
    pub(crate) name: String,
    /// `None` if no name declares it.
    pub(crate) symbol: Option<Symbol>,
    /// `None` for a field of a class. Its value may use the other fields, so its type is found later, from `symbol`.
    pub(crate) ty: Option<Type>,
    pub(crate) is_embedded: bool,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Interface {
    pub(crate) methods: Vec<Field>,
    pub(crate) embedded: Vec<Type>,
}

impl Interface {
    pub(crate) fn is_empty(&self) -> bool {
        self.methods.is_empty() && self.embedded.is_empty()
    }
}

impl Parameter {
    /// For such a parameter the compiler wraps the argument in a function, as in `waitUntil n > 3`.
    pub(crate) fn wraps_argument(&self) -> bool {
        self.name.starts_with("__xgo_autoclosure_")
    }

    /// The name without a prefix that is meant for the compiler.
    pub(crate) fn plain_name(&self) -> &str {
        let marked = self.name.strip_prefix("__xgo_").or_else(|| self.name.strip_prefix("__gop_"));
        marked.and_then(|rest| rest.split_once('_')).map_or(&self.name, |(_, name)| name)
    }
}

impl Signature {
    /// The parameter that gets the argument at this position.
    pub(crate) fn parameter_for(&self, position: usize) -> Option<&Parameter> {
        if self.is_variadic && position >= self.parameters.len() {
            return self.parameters.last();
        }
        self.parameters.get(position)
    }

    /// The type of the variable for the parameter at this position.
    pub(super) fn variable_type(&self, position: usize) -> Type {
        let ty = self.parameters[position].ty.clone();
        if self.is_variadic && position + 1 == self.parameters.len() { ty.slice() } else { ty }
    }

    pub(crate) fn fewest_arguments(&self) -> usize {
        let fixed = &self.parameters[..self.parameters.len() - usize::from(self.is_variadic)];
        fixed.iter().filter(|parameter| !parameter.is_optional).count()
    }

    pub(crate) fn takes(&self, count: usize) -> bool {
        count >= self.fewest_arguments() && (self.is_variadic || count <= self.parameters.len())
    }

    pub(crate) fn result_types(&self) -> Vec<Type> {
        self.results.iter().map(|result| result.ty.clone()).collect()
    }

    pub(super) fn map_types(&self, change: &mut impl FnMut(&Type) -> Type) -> Self {
        let mut changed = self.clone();
        for parameter in changed.parameters.iter_mut().chain(&mut changed.results) {
            parameter.ty = change(&parameter.ty);
        }
        changed
    }
}

impl Type {
    pub(crate) const BOOL: Self = Self::Basic("bool");
    pub(crate) const INT: Self = Self::Basic("int");
    pub(crate) const STRING: Self = Self::Basic("string");

    pub(crate) fn named(symbol: Symbol) -> Self {
        Self::Named(symbol, Arc::default())
    }

    pub(crate) fn pointer(self) -> Self {
        Self::Pointer(Arc::new(self)).bounded()
    }

    pub(crate) fn slice(self) -> Self {
        Self::Slice(Arc::new(self)).bounded()
    }

    pub(crate) fn map(key: Self, value: Self) -> Self {
        Self::Map { key: Arc::new(key), value: Arc::new(value) }.bounded()
    }

    pub(crate) fn tuple(items: impl IntoIterator<Item = Self>) -> Self {
        let field = |ty| Field { name: String::new(), symbol: None, ty: Some(ty), is_embedded: false };
        let fields = items.into_iter().map(field).collect();
        Self::Struct(Arc::new(Struct::tuple(fields, false))).bounded()
    }

    pub(crate) fn is_unknown(&self) -> bool {
        matches!(self, Self::Unknown)
    }

    /// The type that a variable gets from a value of this type.
    pub(crate) fn for_variable(self) -> Self {
        match self {
            Self::Untyped(default) => Self::Basic(default),
            Self::Nil => Self::Unknown,
            Self::Slice(element) if matches!(*element, Self::Untyped(_)) => {
                Self::clone(&element).for_variable().slice()
            }
            other => other,
        }
    }

    /// Returns the type, unless it is too large.
    pub(super) fn bounded(self) -> Self {
        let mut room = MOST_PARTS;
        if self.fits_in(MOST_LEVELS, &mut room) { self } else { Self::Unknown }
    }

    /// A part that has no parts of its own is free, so a struct can have any number of plain fields.
    fn fits_in(&self, levels: usize, room: &mut usize) -> bool {
        let parts = self.parts();
        if parts.is_empty() {
            return true;
        }
        if levels == 0 || *room == 0 {
            return false;
        }
        *room -= 1;
        parts.into_iter().all(|part| part.fits_in(levels - 1, room))
    }

    /// The types that this one is directly made of.
    pub(super) fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Named(_, arguments) => arguments.iter().collect(),
            Self::Imported(imported) => imported.arguments.iter().collect(),
            Self::Pointer(element)
            | Self::Slice(element)
            | Self::Array { element, .. }
            | Self::Channel { element, .. } => {
                vec![element]
            }
            Self::Map { key, value } => vec![key, value],
            Self::Function(signature) => {
                signature.parameters.iter().chain(&signature.results).map(|it| &it.ty).collect()
            }
            Self::Struct(of) => of.fields.iter().filter_map(|field| field.ty.as_ref()).collect(),
            Self::Interface(of) => of.methods.iter().filter_map(|it| it.ty.as_ref()).chain(&of.embedded).collect(),
            Self::Unknown | Self::Basic(_) | Self::Untyped(_) | Self::Nil | Self::Parameter(_) => Vec::new(),
        }
    }

    /// Replaces each type parameter that has a type in `bindings`.
    pub(super) fn substitute(&self, bindings: &[(Symbol, Self)]) -> Self {
        if bindings.is_empty() {
            return self.clone();
        }
        let mut change = |ty: &Self| ty.substitute(bindings);
        let change_fields = |fields: &[Field]| {
            Vec::from_iter(fields.iter().map(|field| Field { ty: field.ty.as_ref().map(change), ..field.clone() }))
        };
        let changed = match self {
            Self::Parameter(symbol) => {
                let binding = bindings.iter().find(|(parameter, _)| parameter == symbol);
                binding.map_or(self, |(_, ty)| ty).clone()
            }
            Self::Named(symbol, arguments) => Self::Named(*symbol, arguments.iter().map(change).collect()),
            Self::Imported(imported) => {
                let arguments = imported.arguments.iter().map(change).collect();
                Self::Imported(Arc::new(ImportedType { arguments, ..ImportedType::clone(imported) }))
            }
            Self::Pointer(element) => change(element).pointer(),
            Self::Slice(element) => change(element).slice(),
            Self::Array { length, element } => Self::Array { length: length.clone(), element: change(element).into() },
            Self::Map { key, value } => Self::map(change(key), change(value)),
            Self::Channel { keyword, element } => Self::Channel { keyword, element: change(element).into() },
            Self::Struct(old) => Self::Struct(Arc::new(Struct {
                is_tuple: old.is_tuple,
                ..Struct::new(change_fields(&old.fields), old.is_broken)
            })),
            Self::Interface(old) => Self::Interface(Arc::new(Interface {
                methods: change_fields(&old.methods),
                embedded: old.embedded.iter().map(change).collect(),
            })),
            Self::Function(signature) => Self::Function(Arc::new(signature.map_types(&mut change))),
            Self::Unknown | Self::Basic(_) | Self::Untyped(_) | Self::Nil => self.clone(),
        };
        changed.bounded()
    }
}

/// Pairs type parameters with their arguments. One without an argument is unknown.
pub(super) fn bind(parameters: &[Symbol], arguments: &[Type]) -> Vec<(Symbol, Type)> {
    let argument = |position: usize| arguments.get(position).cloned().unwrap_or_default();
    parameters.iter().enumerate().map(|(position, symbol)| (*symbol, argument(position))).collect()
}

/// The families of basic types, within which a constant converts by itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Family {
    Bool,
    String,
    Integer,
    Float,
    Complex,
}

impl Family {
    pub(super) fn of(basic_type: &str) -> Self {
        match basic_type {
            "bool" => Self::Bool,
            "string" => Self::String,
            "float32" | "float64" => Self::Float,
            "complex64" | "complex128" => Self::Complex,
            _ => Self::Integer,
        }
    }

    pub(super) fn is_number(self) -> bool {
        self >= Self::Integer
    }
}
