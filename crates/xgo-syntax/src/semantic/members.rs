//! Looks up the fields and methods of a type, promoted ones too.

use super::{
    globals::visible_entries,
    holder::Holder,
    index::{Entry, Table},
    model::Model,
    operand::{Callable, Lookup, Meaning, Operand, Usage},
    package::{Package, Sight},
    spelling::{after_mark, hook_names, is_exported, method_alias, overloaded_name},
    symbol::{FileId, PackageId, Symbol},
    types::{Field, Interface, Type},
};

impl Model {
    /// `operand.name` in an expression in `file`.
    pub(crate) fn select(&self, file: FileId, operand: &Operand, name: &str, usage: Usage) -> Lookup {
        match operand {
            Operand::Package(_) => self.member_of_package(operand, name, usage),
            Operand::Type(ty) => self.member_of_type(file, ty, name, usage),
            Operand::Value(ty) if usage == Usage::Go => self.member(file, ty, name, usage),
            Operand::Value(ty) => self.member(file, ty, name, usage).or_else(|| self.child_element(file, ty)),
            Operand::Unknown | Operand::Results(_) | Operand::Functions(_) => Lookup::UNKNOWN,
        }
    }

    /// With a method `XGo_Elem`, any other name after the dot is its argument.
    fn child_element(&self, file: FileId, ty: &Type) -> Lookup {
        self.hook(file, ty, "Elem").map_or(Lookup::NOTHING, |results| Lookup::text(Operand::of_results(results)))
    }

    /// The results of a method that the compiler calls by itself, such as `XGo_Enum` for `Enum`.
    pub(crate) fn hook(&self, file: FileId, ty: &Type, hook: &str) -> Option<Vec<Type>> {
        hook_names(hook).iter().find_map(|name| match self.member(file, ty, name, Usage::Call).operand {
            Operand::Functions(functions) => Some(functions.first()?.signature.result_types()),
            _ => None,
        })
    }

    /// `T.name`: a static member, or a method as a function.
    fn member_of_type(&self, file: FileId, ty: &Type, name: &str, usage: Usage) -> Lookup {
        let usage = if usage == Usage::Go { usage } else { Usage::Call };
        let lookup = self.member(file, ty, name, usage);
        match lookup.symbol() {
            Some(symbol) if self.is_static(symbol) => lookup,
            // The receiver becomes a parameter. Nothing depends on that signature, so it is left unknown.
            Some(_) => Lookup { operand: Operand::Unknown, ..lookup },
            None if lookup.meaning == Meaning::Text => Lookup::UNKNOWN,
            None => lookup,
        }
    }

    fn is_static(&self, symbol: Symbol) -> bool {
        let source = self.source(symbol.file);
        source.outline.is_static_at(symbol.range().start) || after_mark(source.written(&symbol.range()), "s_").is_some()
    }

    /// A field or method of a value of type `ty`.
    pub(crate) fn member(&self, file: FileId, ty: &Type, name: &str, usage: Usage) -> Lookup {
        let holders = self.holders(ty);
        let found = match usage {
            Usage::Go => self.shallowest(file, &holders, name, usize::MAX),
            _ => self.first_in_order(file, &holders, name, usage),
        };
        let Some((position, lookup)) = found else {
            return if holders.iter().any(Holder::is_open) { Lookup::UNKNOWN } else { Lookup::NOTHING };
        };
        if self.has_rival(file, &holders, position, &lookup) { lookup.in_doubt() } else { lookup }
    }

    /// Whether a promoted member may be hidden by one that we do not know, or is ambiguous. Go refuses a name that two
    /// embedded structs have at the same depth.
    fn has_rival(&self, file: FileId, holders: &[Holder], position: usize, lookup: &Lookup) -> bool {
        let depth = holders[position].depth;
        if depth == 0 {
            return false;
        }
        let own_name = match (lookup.symbol(), &holders[0].underlying) {
            (Some(symbol), Type::Struct(_)) if symbol.file.is_own() => Some(self.name_of(symbol)),
            _ => None,
        };
        for (other, holder) in holders.iter().enumerate().filter(|(other, _)| *other != position) {
            if holder.is_open() && (other < position || holder.depth <= depth) {
                return true;
            }
            if let Some(name) = &own_name
                && holder.depth == depth
                && self
                    .own_field(file, holder, name)
                    .or_else(|| self.own_method(file, holder, name, Usage::Go))
                    .is_found()
            {
                return true;
            }
        }
        false
    }

    /// Go's rule: the member behind the fewest embedded fields. They must be fewer than `limit`.
    fn shallowest(&self, file: FileId, holders: &[Holder], name: &str, mut limit: usize) -> Option<(usize, Lookup)> {
        let mut best = None;
        for (position, holder) in holders.iter().enumerate() {
            if holder.depth >= limit {
                continue;
            }
            let lookup = self.own_field(file, holder, name).or_else(|| self.own_method(file, holder, name, Usage::Go));
            if lookup.meaning != Meaning::Nothing {
                (best, limit) = (Some((position, lookup)), holder.depth);
            }
        }
        best
    }

    /// XGo's rule: it searches each embedded field to the end before the next, and tries the name with a capital too.
    fn first_in_order(&self, file: FileId, holders: &[Holder], name: &str, usage: Usage) -> Option<(usize, Lookup)> {
        let alias = method_alias(name);
        let mut skipped_depth = None;
        for (position, holder) in holders.iter().enumerate() {
            if skipped_depth.is_some_and(|skipped| holder.depth > skipped) {
                continue;
            }
            skipped_depth = None;
            let (lookup, spelling) = self.own_member(file, holder, name, alias.as_deref(), usage);
            if lookup.meaning == Meaning::Nothing {
                match self.key_of_map(holder) {
                    Some(key) => return Some((position, key)),
                    None => continue,
                }
            }
            let is_property = spelling != name && usage == Usage::Value && lookup.is_found();
            if is_property && lookup.operand.as_property().is_none() {
                // A method that needs arguments is no property. The search goes on beside the type that has it.
                skipped_depth = Some(holder.depth);
                continue;
            }
            // The compiler writes `x.Name` into its output, and Go then takes the shallowest member of that name.
            let nearer = self.shallowest(file, holders, spelling, holder.depth);
            let (position, lookup) = nearer.unwrap_or((position, lookup));
            return Some((position, if is_property { lookup.called_as_property()? } else { lookup }));
        }
        None
    }

    /// A member that is not promoted, and the spelling that has found it. `alias` is the name with a capital.
    fn own_member<'n>(
        &self,
        file: FileId,
        holder: &Holder,
        name: &'n str,
        alias: Option<&'n str>,
        usage: Usage,
    ) -> (Lookup, &'n str) {
        let field = self.own_field(file, holder, name);
        // The compiler reads `p.size` as the field if `p` is a pointer. Otherwise a method `Size` comes first.
        if usage == Usage::Target || (field.is_found() && holder.is_behind_pointer) {
            return (field, name);
        }
        let is_field = field.meaning != Meaning::Nothing;
        let exact = field.or_else(|| self.own_method(file, holder, name, usage));
        let Some(alias) = alias else { return (exact, name) };
        if exact.meaning != Meaning::Nothing && !is_field {
            return (exact, name);
        }
        let method = self.own_method(file, holder, alias, usage);
        let is_usable = method.is_found() && (usage != Usage::Value || method.operand.as_property().is_some());
        match method.meaning {
            _ if !is_field || is_usable => (method, alias),
            Meaning::Nothing => (exact, name),
            _ => (exact.in_doubt(), name),
        }
    }

    /// `m.key` is `m["key"]`, for a map with string keys and for a value of type `any`.
    fn key_of_map(&self, holder: &Holder) -> Option<Lookup> {
        match &holder.underlying {
            Type::Map { key, value } => match self.resolve(key) {
                Type::Basic("string") => Some(Lookup::text(Operand::Value(Type::clone(value)))),
                Type::Unknown => Some(Lookup::UNKNOWN),
                _ => None,
            },
            Type::Interface(interface) if interface.is_empty() && !matches!(holder.ty, Type::Parameter(_)) => {
                Some(Lookup::text(Operand::Value(holder.underlying.clone())))
            }
            _ => None,
        }
    }

    fn own_field(&self, file: FileId, holder: &Holder, name: &str) -> Lookup {
        let Type::Struct(of) = &holder.underlying else { return Lookup::NOTHING };
        if of.is_tuple
            && let Ok(position) = name.parse::<usize>()
            && let Some(field) = of.fields.get(position)
        {
            return Lookup::text(Operand::Value(self.field_type(field)));
        }
        match of.field_named(name).filter(|field| is_accessible(file, field)) {
            Some(field) => self.lookup_of_field(field),
            // The compiler names the fields of a tuple `X_0`, `X_1` and so on.
            None if of.is_tuple && name.starts_with("X_") => Lookup::text(Operand::Unknown),
            None => Lookup::NOTHING,
        }
    }

    pub(super) fn lookup_of_field(&self, field: &Field) -> Lookup {
        match field.symbol {
            Some(symbol) => Lookup::found(symbol, Operand::Value(self.field_type(field))),
            None => Lookup::UNKNOWN,
        }
    }

    fn own_method(&self, file: FileId, holder: &Holder, name: &str, usage: Usage) -> Lookup {
        let mut lookup = Lookup::NOTHING;
        if let Type::Named(symbol, _) = holder.ty {
            lookup = self.declared_method(file, symbol, &holder.ty, name, usage);
        }
        lookup.or_else(|| match &holder.underlying {
            Type::Interface(interface) => method_of_interface(file, interface, name, usage),
            _ if usage == Usage::Go => Lookup::NOTHING,
            underlying => self.built_in_method(underlying, name),
        })
    }

    fn declared_method(&self, file: FileId, ty: Symbol, receiver: &Type, name: &str, usage: Usage) -> Lookup {
        if file.package != ty.file.package && !is_exported(name) {
            return Lookup::NOTHING;
        }
        let package = self.package(ty.file.package);
        let entries = self.method_table(ty, &package).and_then(|table| table.get(name)).map_or(&[][..], Vec::as_slice);
        // A type of a shared file may get its methods from any script, so the user of the type decides.
        let viewer = if file.package == ty.file.package { file.index } else { ty.file.index };
        let Some(mut visible) = visible_entries(&package, Some(viewer), entries, usage) else { return Lookup::UNKNOWN };
        visible.retain(|entry: &&Entry| package.sight(entry.file, ty.file.index) != Sight::Blind);
        match self.lookup_of_entries(ty.file.package, &visible, receiver) {
            Some(lookup) if lookup.is_found() => lookup,
            Some(_) if !package.unread.iter().any(|unread| unread.may_mention(name)) => Lookup::NOTHING,
            _ => Lookup::UNKNOWN,
        }
    }

    /// The methods that are declared for a type. One that is declared inside a function has none.
    pub(super) fn method_table<'p>(&self, ty: Symbol, package: &'p Package) -> Option<&'p Table> {
        let source = &package.file(ty.file.index).source;
        if ty.range().is_empty() {
            return package.index.members.get(self.name_of(ty).as_str());
        }
        source.outline.declaration_at(ty.range().start)?;
        package.index.members.get(source.written(&ty.range()))
    }

    /// XGo gives methods to strings, numbers, slices and channels: `s.toUpper`, `n.string`, `list.len`.
    fn built_in_method(&self, underlying: &Type, name: &str) -> Lookup {
        let package = self.package(PackageId::BUILT_IN);
        let table = self.built_in_receiver(underlying).and_then(|receiver| package.index.members.get(receiver));
        match table.and_then(|table| table.get(name)) {
            Some(entries) => {
                let symbol = entries[0].symbol(PackageId::BUILT_IN);
                Lookup::found(symbol, self.operand_of(symbol))
            }
            // It may be a list of strings, which has more methods.
            None if matches!(underlying, Type::Slice(item) if self.resolve(item).is_unknown()) => Lookup::UNKNOWN,
            None => Lookup::NOTHING,
        }
    }

    /// The type on which builtins/xgo.go.txt declares the methods of this type.
    pub(super) fn built_in_receiver(&self, underlying: &Type) -> Option<&'static str> {
        match underlying {
            Type::Basic(name) | Type::Untyped(name) => Some(name),
            Type::Slice(item) if self.resolve(item).for_variable() == Type::STRING => Some("_strings"),
            Type::Slice(_) => Some("_slice"),
            Type::Channel { .. } => Some("_channel"),
            _ => None,
        }
    }
}

pub(super) fn is_accessible(file: FileId, field: &Field) -> bool {
    is_exported(&field.name) || field.symbol.is_none_or(|symbol| symbol.file.package == file.package)
}

fn method_of_interface(file: FileId, interface: &Interface, name: &str, usage: Usage) -> Lookup {
    let is_named =
        |method: &&Field| method.name == name || (usage != Usage::Go && overloaded_name(&method.name) == Some(name));
    let mut methods = Vec::from_iter(interface.methods.iter().filter(is_named).filter(|it| is_accessible(file, it)));
    methods.sort_by_key(|method| &method.name);
    let Some(symbol) = methods.first().and_then(|method| method.symbol) else { return Lookup::NOTHING };
    let callable = |method: &&Field| match &method.ty {
        Some(Type::Function(signature)) => {
            Some(Callable { symbol: method.symbol, signature: signature.clone(), takes_types: false })
        }
        _ => None,
    };
    Lookup::found(symbol, Operand::Functions(methods.iter().filter_map(callable).collect()))
}
