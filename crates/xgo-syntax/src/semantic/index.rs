//! The names of a package, and of the members of its types, with the declarations that each stands for.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{
    spelling::{after_mark, overloaded_name, type_and_method},
    symbol::{FileId, FileIndex, PackageId, Symbol, SymbolKind},
};

pub(super) type Table = FxHashMap<Box<str>, Vec<Entry>>;

#[derive(Debug, Clone)]
pub(super) struct Entry {
    pub(super) kind: SymbolKind,
    pub(super) file: FileIndex,
    pub(super) name: Range<usize>,
    pub(super) is_static: bool,
    /// Whether only XGo finds the declaration under this name, as it finds `Say__0` under `Say`.
    pub(super) is_derived: bool,
    /// `XGot_Game_Main(game)` is called as `game.Main()`.
    pub(super) takes_receiver: bool,
    /// `XGox_Col[T](name)` is called as `Col(T, name)`.
    pub(super) takes_types: bool,
}

impl Entry {
    pub(super) fn new(kind: SymbolKind, file: FileIndex, name: Range<usize>) -> Self {
        Self { kind, file, name, is_static: false, is_derived: false, takes_receiver: false, takes_types: false }
    }

    pub(super) fn symbol(&self, package: PackageId) -> Symbol {
        Symbol::new(self.kind, FileId { package, index: self.file }, self.name.clone())
    }

    /// Whether this is a constant such as `XGoo_Say = ".SayWith,.SayFor"`, which lists overloads.
    pub(super) fn lists_overloads(&self) -> bool {
        self.is_derived && self.kind == SymbolKind::Constant && !self.is_static
    }
}

#[derive(Debug, Default)]
pub(super) struct Index {
    pub(super) globals: Table,
    /// The methods and the static members, by the name of their type.
    pub(super) members: FxHashMap<Box<str>, Table>,
}

impl Index {
    /// Adds a declaration under its own name, and under each name that XGo derives from it.
    pub(super) fn add(&mut self, owner: Option<&str>, name: &str, entry: Entry) {
        if name == "_" {
            return;
        }
        self.insert(owner, name, entry.clone());
        let mut derived = Entry { is_derived: true, ..entry };
        if derived.kind == SymbolKind::Constant
            && let Some(joined) = after_mark(name, "o_")
        {
            return self.add_overload_list(joined, derived);
        }
        let (mut owner, mut plain) = (owner, overloaded_name(name).unwrap_or(name));
        if let Some((ty, method)) = after_mark(plain, "t_").and_then(type_and_method) {
            (owner, plain, derived.takes_receiver) = (Some(ty), method, true);
        } else if let Some((ty, member)) = after_mark(plain, "s_").and_then(type_and_method) {
            (owner, plain, derived.is_static) = (Some(ty), member, true);
        }
        if let Some(rest) = after_mark(plain, "x_") {
            (plain, derived.takes_types) = (rest, true);
        }
        if plain != name {
            self.insert(owner, plain, derived);
        }
    }

    fn add_overload_list(&mut self, joined: &str, mut entry: Entry) {
        if let Some((ty, method)) = after_mark(joined.trim_start_matches('_'), "t_").and_then(type_and_method) {
            entry.takes_receiver = true;
            return self.insert(Some(ty), method, entry);
        }
        match type_and_method(joined) {
            Some((ty, method)) => self.insert(Some(ty), method, entry),
            None => self.insert(None, joined.strip_prefix('_').unwrap_or(joined), entry),
        }
    }

    fn insert(&mut self, owner: Option<&str>, name: &str, entry: Entry) {
        let table = match owner {
            Some(owner) => self.members.entry(owner.into()).or_default(),
            None => &mut self.globals,
        };
        table.entry(name.into()).or_default().push(entry);
    }
}
