//! Lists the names that can stand at a place. Each is then looked up, so a listed name has the meaning that it would get.

use rustc_hash::FxHashSet;

use super::{
    analysis::{Scope, Site},
    index::Table,
    members::is_accessible,
    model::Model,
    operand::{Lookup, Operand, Usage},
    spelling::{is_exported, is_for_compiler, likely_package_name, overloaded_name, uncapitalised},
    symbol::{FileId, PackageId, Symbol, SymbolKind},
    types::Type,
};

/// A name as XGo code writes it, with its meaning.
pub(crate) struct Visible {
    pub(crate) name: String,
    pub(crate) lookup: Lookup,
}

impl Model {
    /// The names that can stand at `site`, nearest first. `is_wanted` sees each spelling before it is looked up.
    pub(crate) fn visible_at(&self, file: FileId, site: &Site, is_wanted: &dyn Fn(&str) -> bool) -> Vec<Visible> {
        let mut list = Listing { model: self, file, is_wanted, seen: FxHashSet::default(), found: Vec::new() };
        let usage = if self.source(file).is_go() { Usage::Go } else { Usage::Call };
        match site {
            Site::Value { scope, .. } => list.values(*scope, usage),
            Site::Type(scope) => list.types(*scope),
            Site::Member { operand, .. } => {
                let names = match operand {
                    Operand::Package(package) => self.exported_names(*package),
                    Operand::Value(ty) | Operand::Type(ty) => self.member_names(ty),
                    _ => Vec::new(),
                };
                list.add_all(names, &|name| self.select(file, operand, name, usage));
            }
            Site::TypeOfPackage(operand @ Operand::Package(package)) => {
                list.add_all(self.exported_names(*package), &|name| only_types(self.type_of_package(operand, name)));
            }
            Site::Key { literal, scope } if self.pointed_to(literal).is_unknown() => list.values(*scope, usage),
            Site::Key { literal, .. } => list.fields(literal, false),
            Site::Keyword(parameter) => list.fields(parameter, true),
            Site::TypeOfPackage(_) | Site::Declaration | Site::Label => {}
        }
        list.found
    }

    fn exported_names(&self, package: Option<PackageId>) -> Vec<String> {
        let mut names = package.map(|id| sorted_names(&self.package(id).index.globals)).unwrap_or_default();
        names.retain(|name| is_exported(name));
        names
    }

    /// The names of the fields and methods, the promoted ones after the others.
    fn member_names(&self, ty: &Type) -> Vec<String> {
        let mut holders = self.holders(ty).to_vec();
        // What the user has declared is nearer than all that a framework has.
        let is_own = |ty: &Type| matches!(ty, Type::Named(symbol, _) if symbol.file.is_own());
        holders.sort_by_key(|holder| (holder.depth > 0 && !is_own(&holder.ty), holder.depth));
        let mut names = Vec::new();
        for holder in holders {
            match &holder.underlying {
                Type::Struct(of) => names.extend(of.fields.iter().map(|field| field.name.clone())),
                Type::Interface(of) => {
                    let start = names.len();
                    names.extend(of.methods.iter().map(|it| overloaded_name(&it.name).unwrap_or(&it.name).to_owned()));
                    // So `say` comes before `sayWith`.
                    names[start..].sort_unstable();
                }
                _ => {}
            }
            if let Type::Named(symbol, _) = holder.ty {
                names.extend(
                    self.method_table(symbol, &self.package(symbol.file.package)).into_iter().flat_map(sorted_names),
                );
            }
            if let Some(receiver) = self.built_in_receiver(&holder.underlying) {
                names.extend(
                    self.package(PackageId::BUILT_IN).index.members.get(receiver).into_iter().flat_map(sorted_names),
                );
            }
        }
        names
    }
}

struct Listing<'a> {
    model: &'a Model,
    file: FileId,
    is_wanted: &'a dyn Fn(&str) -> bool,
    seen: FxHashSet<String>,
    found: Vec<Visible>,
}

impl Listing<'_> {
    fn values(&mut self, scope: Scope, usage: Usage) {
        let (model, file) = (self.model, self.file);
        self.locals(scope, |_| true);
        let mut names = scope.receiver.map(|class| model.member_names(&Type::named(class))).unwrap_or_default();
        // The compiler makes these of a class's top-level statements.
        names.retain(|name| !matches!(&**name, "Main" | "MainEntry"));
        names.extend(self.outer_names());
        self.add_all(names, &|name| model.outer_value(file, scope, name, usage, true));
    }

    fn types(&mut self, scope: Scope) {
        let (model, file) = (self.model, self.file);
        self.locals(scope, SymbolKind::is_type);
        let find = |name: &str| only_types(model.global_type(file, name)).or_else(|| model.import_named(file, name));
        self.add_all(self.outer_names(), &find);
    }

    fn locals(&mut self, scope: Scope, is_listed: fn(SymbolKind) -> bool) {
        for local in self.model.analysis(self.file).locals_in(scope) {
            let name = self.model.name_of(local.symbol);
            if self.seen.insert(name.clone()) && is_listed(local.symbol.kind) && (self.is_wanted)(&name) {
                self.found.push(Visible { name, lookup: Lookup::found(local.symbol, local.operand.clone()) });
            }
        }
    }

    /// The names of the package, of the file's imports, of its framework and of the language.
    fn outer_names(&self) -> Vec<String> {
        let (model, source) = (self.model, self.model.source(self.file));
        let own = model.package(self.file.package);
        let mut names = sorted_names(&own.index.globals);
        names.extend(source.outline.imports.iter().map(|import| source.written(&import.name).to_owned()));
        for (alias, path) in own.file(self.file.index).framework().iter().flat_map(|framework| &framework.imports) {
            names.push(alias.as_deref().unwrap_or(likely_package_name(path)).into());
        }
        for package in model.open_packages(self.file) {
            if let Operand::Package(id) = package {
                names.extend(model.exported_names(id));
            }
        }
        let built_in = sorted_names(&model.package(PackageId::BUILT_IN).index.globals);
        names.extend(built_in.into_iter().map(|name| name.trim_end_matches('_').into()));
        names
    }

    /// The keys of a literal, or the keyword arguments of a call. The latter are written in lower case.
    fn fields(&mut self, ty: &Type, is_keyword: bool) {
        let Type::Struct(of) = self.model.pointed_to(ty) else { return };
        for field in of.fields.iter().filter(|field| is_accessible(self.file, field)) {
            let name = match uncapitalised(&field.name) {
                Some(lower_case) if is_keyword => lower_case,
                _ => field.name.clone(),
            };
            if field.symbol.is_some() && name != "_" && (self.is_wanted)(&name) && self.seen.insert(name.clone()) {
                self.found.push(Visible { name, lookup: self.model.lookup_of_field(field) });
            }
        }
    }

    fn add_all(&mut self, names: Vec<String>, find: &dyn Fn(&str) -> Lookup) {
        for name in names {
            let is_internal = is_for_compiler(&name) || overloaded_name(&name).is_some();
            let is_word = name.starts_with(|first: char| first.is_alphabetic() || first == '_') && name != "_";
            if is_word && !is_internal && !matches!(&*name, "main" | "init") {
                self.add(name, find);
            }
        }
    }

    /// XGo code calls a function of another package in lower case, as in `strings.toUpper`.
    fn add(&mut self, mut name: String, find: &dyn Fn(&str) -> Lookup) {
        let lower_case = uncapitalised(&name);
        let is_wanted = (self.is_wanted)(&name) || lower_case.as_deref().is_some_and(self.is_wanted);
        if !is_wanted {
            return;
        }
        let lookup = find(&name);
        let Some(symbol) = lookup.symbol() else {
            // A framework can import a package for its classes, and no name in the file declares that.
            if matches!(lookup.operand, Operand::Package(_)) && self.seen.insert(name.clone()) {
                self.found.push(Visible { name, lookup });
            }
            return;
        };
        if let Some(lower_case) = lower_case
            && symbol.kind.is_function()
            && !symbol.file.is_own()
            && !self.is_taken(&lower_case, symbol)
            && find(&lower_case).symbol() == Some(symbol)
        {
            name = lower_case;
        }
        if self.seen.insert(name.clone()) {
            self.found.push(Visible { name, lookup });
        }
    }

    /// Whether a nearer name has this spelling.
    fn is_taken(&self, name: &str, symbol: Symbol) -> bool {
        self.seen.contains(name) && self.found.iter().any(|it| it.name == name && it.lookup.symbol() != Some(symbol))
    }
}

fn sorted_names(table: &Table) -> Vec<String> {
    let mut names = Vec::from_iter(table.keys().map(|name| name.to_string()));
    names.sort_unstable();
    names
}

fn only_types(lookup: Lookup) -> Lookup {
    if lookup.symbol().is_some_and(|symbol| symbol.kind.is_type()) { lookup } else { Lookup::NOTHING }
}
