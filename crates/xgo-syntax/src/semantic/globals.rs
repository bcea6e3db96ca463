//! Looks up the names that are neither local nor members: those of the package, of its imports and of the language.

use std::sync::Arc;

use super::{
    index::Entry,
    model::Model,
    operand::{Callable, Lookup, Operand, Usage},
    outline::Import,
    package::{Package, Sight},
    spelling::{capitalised, is_exported, likely_package_name},
    symbol::{FileId, FileIndex, PackageId, Symbol, SymbolKind},
    types::Type,
};
use crate::project::Certainty;

impl Model {
    /// Looks up a name in an expression, in the compiler's order. `is_before_dot` says that it may be a package.
    pub(crate) fn global_value(&self, file: FileId, name: &str, usage: Usage, is_before_dot: bool) -> Lookup {
        self.top_level(file, name, usage)
            .or_else(|| if is_before_dot { self.import_named(file, name) } else { Lookup::NOTHING })
            .or_else(|| self.capitalised_top_level(file, name, usage))
            .or_else(|| self.in_open_packages(file, |package| self.member_of_package(package, name, usage)))
            .or_else(|| self.built_in(name))
    }

    /// Looks up a name where a type is needed. There the built-in names come before those of a framework.
    pub(crate) fn global_type(&self, file: FileId, name: &str) -> Lookup {
        self.top_level(file, name, Usage::Call)
            .or_else(|| self.built_in(name))
            .or_else(|| self.in_open_packages(file, |package| self.type_of_package(package, name)))
    }

    pub(crate) fn built_in(&self, name: &str) -> Lookup {
        let declared_name = if name == "type" { "type_" } else { name };
        let package = self.package(PackageId::BUILT_IN);
        match package.index.globals.get(declared_name) {
            Some(entries) if !name.starts_with('_') => {
                let symbol = entries[0].symbol(PackageId::BUILT_IN);
                Lookup::found(symbol, self.operand_of(symbol))
            }
            _ => Lookup::NOTHING,
        }
    }

    /// A name at the top level of the package of `file`.
    pub(crate) fn top_level(&self, file: FileId, name: &str, usage: Usage) -> Lookup {
        let package = self.package(file.package);
        let entries = package.index.globals.get(name).map_or(&[][..], Vec::as_slice);
        let visible = visible_entries(&package, Some(file.index), entries, usage);
        match visible.and_then(|visible| self.lookup_of_entries(file.package, &visible, &Type::Unknown)) {
            Some(lookup) if lookup.is_found() => lookup,
            Some(_) if !package.unread.iter().any(|unread| unread.may_mention(name)) => Lookup::NOTHING,
            _ => Lookup::UNKNOWN,
        }
    }

    fn capitalised_top_level(&self, file: FileId, name: &str, usage: Usage) -> Lookup {
        let Some(alias) = other_spelling(name, usage) else { return Lookup::NOTHING };
        let lookup = self.top_level(file, &alias, usage);
        match usage {
            _ if !lookup.is_found() => lookup,
            Usage::Value => lookup.called_as_property().unwrap_or(Lookup::NOTHING),
            // The compiler finds the other name, and then refuses to assign to it.
            Usage::Target => Lookup::UNKNOWN,
            Usage::Call | Usage::Go => lookup,
        }
    }

    /// `package.name` in an expression.
    pub(crate) fn member_of_package(&self, package: &Operand, name: &str, usage: Usage) -> Lookup {
        let Some(alias) = other_spelling(name, usage) else {
            return self.exported(package, name, usage);
        };
        let lookup = self.exported(package, &alias, usage);
        match &lookup.operand {
            _ if !lookup.is_found() => lookup,
            Operand::Functions(_) | Operand::Value(Type::Function(_)) if usage == Usage::Value => {
                lookup.called_as_property().unwrap_or(Lookup::NOTHING)
            }
            Operand::Functions(_) | Operand::Value(Type::Function(_)) => lookup,
            Operand::Unknown | Operand::Value(Type::Unknown) if lookup.symbol().is_some_and(may_be_function) => {
                Lookup::UNKNOWN
            }
            _ => Lookup::NOTHING,
        }
    }

    /// `package.name` where a type is needed.
    pub(crate) fn type_of_package(&self, package: &Operand, name: &str) -> Lookup {
        self.exported(package, name, Usage::Call)
    }

    fn exported(&self, package: &Operand, name: &str, usage: Usage) -> Lookup {
        let &Operand::Package(Some(id)) = package else { return Lookup::UNKNOWN };
        if !is_exported(name) {
            return Lookup::NOTHING;
        }
        let package = self.package(id);
        let entries = package.index.globals.get(name).map_or(&[][..], Vec::as_slice);
        let visible = visible_entries(&package, None, entries, usage).unwrap_or_default();
        match self.lookup_of_entries(id, &visible, &Type::Unknown) {
            Some(lookup) if lookup.is_found() => lookup,
            Some(_) if !package.unread.iter().any(|unread| unread.may_mention(name)) => Lookup::NOTHING,
            _ => Lookup::UNKNOWN,
        }
    }

    /// The packages whose names need no dot: those of the file's framework, and those of `import . "path"`.
    pub(crate) fn open_packages(&self, file: FileId) -> Vec<Operand> {
        let package = self.package(file.package);
        let own = package.file(file.index);
        let mut open = Vec::new();
        if let Some(framework) = own.framework() {
            if framework.certainty == Certainty::Missing {
                open.push(Operand::Package(None));
            }
            open.extend(framework.packages.iter().map(|path| Operand::Package(self.import(path, file.package))));
        }
        for path in &own.source.outline.dot_imports {
            open.push(Operand::Package(self.import(path, file.package)));
        }
        open
    }

    /// The compiler refuses a name that two of these packages have, so a missing package cannot hide what another has.
    fn in_open_packages(&self, file: FileId, find: impl Fn(&Operand) -> Lookup) -> Lookup {
        let mut result = Lookup::NOTHING;
        for package in self.open_packages(file) {
            let lookup = find(&package);
            if lookup.is_found() {
                return lookup;
            }
            result = result.or_else(|| lookup);
        }
        result
    }

    /// Finds the import that has this name in `file`.
    pub(crate) fn import_named(&self, file: FileId, name: &str) -> Lookup {
        let package = self.package(file.package);
        let own = package.file(file.index);
        let imports = &own.source.outline.imports;
        let found = |import: &Import, id| {
            Lookup::found(Symbol::new(SymbolKind::Import, file, import.name.clone()), Operand::Package(id))
        };
        let has_name = |id: PackageId| self.package(id).name() == name;
        // Trying the likely names first saves reading the other packages.
        for import in imports.iter().rev().filter(|import| own.source.written(&import.name) == name) {
            let id = self.import(&import.path, file.package);
            if import.is_named || id.is_none_or(has_name) {
                return found(import, id);
            }
        }
        for (alias, path) in own.framework().iter().flat_map(|framework| &framework.imports) {
            if alias.as_deref().unwrap_or(likely_package_name(path)) == name {
                return Lookup::text(Operand::Package(self.import(path, file.package)));
            }
        }
        let mut result = Lookup::NOTHING;
        // The name of a package of Go's library is always the end of its path.
        for import in imports.iter().filter(|import| !import.is_named && !self.is_standard(&import.path)) {
            match self.import(&import.path, file.package) {
                Some(id) if has_name(id) => return found(import, Some(id)),
                Some(_) => {}
                None => result = Lookup::UNKNOWN,
            }
        }
        result
    }

    /// Whether an import path is one of Go's library, or has the form of one.
    pub(crate) fn is_standard(&self, path: &str) -> bool {
        let first = path.split('/').next().unwrap_or_default();
        let own_path = self.module().root().and_then(|root| self.module().import_path_of(root));
        !first.contains('.') && own_path.is_none_or(|own| own.split('/').next() != Some(first))
    }

    /// Joins the entries under one name. Returns `None` if it is not certain which of them counts.
    ///
    /// `receiver` is the type whose members they are.
    pub(super) fn lookup_of_entries(&self, package: PackageId, entries: &[&Entry], receiver: &Type) -> Option<Lookup> {
        let Some(first) = entries.first() else { return Some(Lookup::NOTHING) };
        if let Some(list) = entries.iter().find(|entry| entry.lists_overloads()) {
            return functions(self.listed_overloads(package, list, receiver));
        }
        let mut own = entries.iter().filter(|entry| !entry.is_derived);
        if let Some(declaration) = own.next() {
            let symbol = declaration.symbol(package);
            let operand = self.operand_for(symbol, receiver);
            return match own.next() {
                None => Some(Lookup::found(symbol, operand)),
                Some(other) if other.file != declaration.file => None,
                // Two enums may have a constant of the same name, and any other second declaration is an error.
                Some(_) => Some(Lookup::found(symbol, Operand::Unknown).in_doubt()),
            };
        }
        if !first.kind.is_function() {
            // The overloads of a type, such as `Var__0` and `Var__1`, differ in their type arguments.
            let symbol = first.symbol(package);
            return if entries.len() == 1 { Some(Lookup::found(symbol, self.operand_of(symbol))) } else { None };
        }
        let mut ordered = entries.to_vec();
        ordered.sort_by_cached_key(|entry| self.name_of(entry.symbol(package)));
        functions(ordered.into_iter().flat_map(|entry| self.callables_of_entry(package, entry, receiver)).collect())
    }
}

/// In XGo code, `size` may stand for `Size`.
fn other_spelling(name: &str, usage: Usage) -> Option<String> {
    if usage == Usage::Go { None } else { capitalised(name) }
}

fn may_be_function(symbol: Symbol) -> bool {
    symbol.kind == SymbolKind::Variable || symbol.kind.is_function()
}

fn functions(overloads: Vec<Callable>) -> Option<Lookup> {
    let symbol = overloads.first()?.symbol?;
    Some(Lookup::found(symbol, Operand::Functions(Arc::from(overloads))))
}

/// Chooses the entries that `viewer` sees. Its own hide those of other files. Returns `None` if that is not certain.
pub(super) fn visible_entries<'a>(
    package: &Package,
    viewer: Option<FileIndex>,
    entries: &'a [Entry],
    usage: Usage,
) -> Option<Vec<&'a Entry>> {
    let usable = entries.iter().filter(|entry| usage != Usage::Go || !entry.is_derived);
    let Some(viewer) = viewer else { return Some(usable.collect()) };
    let (mut seen, mut may_see) = (Vec::new(), false);
    for entry in usable {
        match package.sight(viewer, entry.file) {
            Sight::Sees => seen.push(entry),
            Sight::MaySee => may_see = true,
            Sight::Blind => {}
        }
    }
    if seen.iter().any(|entry| entry.file == viewer && !entry.is_derived) {
        seen.retain(|entry| entry.file == viewer);
    }
    if seen.is_empty() && may_see { None } else { Some(seen) }
}
