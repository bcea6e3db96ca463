//! Writes types and signatures as they are written in a program.

use super::{
    model::Model,
    symbol::{PackageId, Symbol},
    types::{Field, Parameter, Signature, Type},
};

/// A struct or an interface without a name is written with at most this many members.
const MOST_MEMBERS: usize = 6;

/// Writes types for the code of one package, in which its own types need no package name.
#[derive(Clone, Copy)]
pub(crate) struct TypeWriter<'a> {
    model: &'a Model,
    package: PackageId,
}

impl Model {
    pub(crate) fn writer(&self, package: PackageId) -> TypeWriter<'_> {
        TypeWriter { model: self, package }
    }
}

impl TypeWriter<'_> {
    /// An unknown part is written as `?`.
    pub(crate) fn ty(self, ty: &Type) -> String {
        match ty {
            Type::Unknown => "?".into(),
            Type::Basic(name) | Type::Untyped(name) => (*name).into(),
            Type::Nil => "nil".into(),
            Type::Named(symbol, arguments) => self.qualified(*symbol) + &self.type_arguments(arguments),
            Type::Imported(imported) => {
                format!("{}.{}{}", imported.package, imported.name, self.type_arguments(&imported.arguments))
            }
            Type::Parameter(symbol) => self.model.name_of(*symbol),
            Type::Pointer(element) => format!("*{}", self.ty(element)),
            Type::Slice(element) => format!("[]{}", self.ty(element)),
            Type::Array { length, element } => format!("[{length}]{}", self.ty(element)),
            Type::Map { key, value } => format!("map[{}]{}", self.ty(key), self.ty(value)),
            Type::Channel { keyword, element } => format!("{keyword} {}", self.ty(element)),
            Type::Function(signature) => format!("func{}", self.signature(signature)),
            Type::Struct(of) if of.is_tuple => format!("({})", self.members(&of.fields, ", ")),
            Type::Struct(of) => format!("struct{{{}}}", self.members(&of.fields, "; ")),
            Type::Interface(of) if of.is_empty() => "any".into(),
            Type::Interface(_) => "interface{...}".into(),
        }
    }

    /// The part after a function's name: `(a, b int) string` is written `(a int, b int) string`.
    pub(crate) fn signature(self, signature: &Signature) -> String {
        format!("({}){}", self.parameters(signature).join(", "), self.results(signature))
    }

    pub(crate) fn parameters(self, signature: &Signature) -> Vec<String> {
        let last = signature.parameters.len().saturating_sub(1);
        let written = |(position, parameter)| self.parameter(parameter, signature.is_variadic && position == last);
        signature.parameters.iter().enumerate().map(written).collect()
    }

    /// The results with the space before them, or nothing.
    pub(crate) fn results(self, signature: &Signature) -> String {
        match &signature.results[..] {
            [] => String::new(),
            [only] if only.name.is_empty() => format!(" {}", self.ty(&only.ty)),
            all => format!(" ({})", Vec::from_iter(all.iter().map(|it| self.parameter(it, false))).join(", ")),
        }
    }

    fn parameter(self, parameter: &Parameter, is_variadic: bool) -> String {
        let ty = match &parameter.ty {
            // The caller writes the value, and not a function that returns it.
            Type::Function(wrapper) if parameter.wraps_argument() && wrapper.results.len() == 1 => {
                &wrapper.results[0].ty
            }
            ty => ty,
        };
        let (dots, mark) = (if is_variadic { "..." } else { "" }, if parameter.is_optional { "?" } else { "" });
        format!("{} {dots}{}{mark}", parameter.plain_name(), self.ty(ty)).trim_start().into()
    }

    fn qualified(self, symbol: Symbol) -> String {
        let (name, home) = (self.model.name_of(symbol), symbol.file.package);
        if home == self.package || home == PackageId::BUILT_IN || home == PackageId::OWN {
            return name;
        }
        format!("{}.{name}", self.model.package(home).name())
    }

    fn type_arguments(self, arguments: &[Type]) -> String {
        if arguments.is_empty() {
            return String::new();
        }
        format!("[{}]", Vec::from_iter(arguments.iter().map(|it| self.ty(it))).join(", "))
    }

    fn members(self, fields: &[Field], separator: &str) -> String {
        let written = |field: &Field| {
            let name = if field.is_embedded { "" } else { &field.name };
            format!("{name} {}", self.ty(&self.model.field_type(field))).trim_start().to_owned()
        };
        let mut members = Vec::from_iter(fields.iter().take(MOST_MEMBERS).map(written));
        if fields.len() > MOST_MEMBERS {
            members.push("...".into());
        }
        members.join(separator)
    }
}
