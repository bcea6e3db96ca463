//! One package at one moment, with the packages that it has needed so far.

use std::{
    cell::{OnceCell, RefCell},
    path::Path,
    sync::Arc,
};

use rustc_hash::FxHashMap;

use super::{
    analysis::Analysis,
    holder::{Holder, Outermost},
    library::{BUILT_IN, Library, stand_in},
    operand::{Operand, Usage},
    outline::Owner,
    package::{OwnFiles, Package},
    source_file::SourceFile,
    spelling::{is_exported, overloaded_name},
    symbol::{FileId, PackageId, Symbol, SymbolKind},
};
use crate::project::{Module, SPX_3};

/// Says what each name of a package means. It finds an answer when it is first asked, and then keeps it.
///
/// A model never changes its files. After an edit, make a new one: the [`Library`] keeps what is costly.
pub(crate) struct Model {
    library: Arc<Library>,
    module: Arc<Module>,
    /// In the order of their [`PackageId`].
    packages: RefCell<Vec<Arc<Package>>>,
    imported: RefCell<FxHashMap<String, Imported>>,
    pub(super) declared: RefCell<FxHashMap<Symbol, Declared>>,
    pub(super) holders: RefCell<FxHashMap<Outermost, Arc<[Holder]>>>,
    /// One for each file of the own package.
    pub(super) analyses: Vec<OnceCell<Analysis>>,
}

/// The result of one import path.
#[derive(Clone, Copy)]
struct Imported {
    /// The first package that asked for it.
    importer: PackageId,
    package: Option<PackageId>,
}

/// What a declaration says about its symbol.
#[derive(Debug, Clone, Default)]
pub(super) struct Declared {
    /// For a type, this is the type on its right side. For a type parameter, it is the constraint.
    pub(super) operand: Operand,
    /// The type parameters of a generic type, or of the receiver of one of its methods.
    pub(super) type_parameters: Arc<[Symbol]>,
}

impl From<Operand> for Declared {
    fn from(operand: Operand) -> Self {
        Self { operand, type_parameters: Arc::default() }
    }
}

impl Model {
    fn new(library: Arc<Library>, module: Arc<Module>, folder: Option<&Path>, files: OwnFiles) -> Self {
        let own = Package::new(folder.map(Path::to_owned), files, module.frameworks(), library.toolchain());
        Self {
            library,
            module,
            analyses: own.files.iter().map(|_| OnceCell::new()).collect(),
            packages: RefCell::new(vec![Arc::new(own), BUILT_IN.clone()]),
            imported: RefCell::default(),
            declared: RefCell::default(),
            holders: RefCell::default(),
        }
    }

    /// `folder` is `None` for texts that have no place on the library's system.
    pub(crate) fn of_files(library: &Arc<Library>, folder: Option<&Path>, files: OwnFiles) -> Self {
        Self::new(library.clone(), library.module_of(folder).into(), folder, files)
    }

    /// A model of one file, which reads no other.
    pub(crate) fn of_one_file(source: SourceFile) -> Self {
        Self::of_files(&Library::empty(), None, OwnFiles { sources: vec![source.into()], unread: Vec::new() })
    }

    /// A model of the files in a folder, as they are on the library's system.
    pub(crate) fn of_folder(library: &Arc<Library>, folder: &Path) -> Self {
        Self::of_files(library, Some(folder), library.read_own_files(folder, &[]))
    }

    /// A model of another state of the package. It keeps all that this one has found out about other packages.
    pub(crate) fn with_own_files(&self, files: OwnFiles) -> Self {
        let model = Self::new(self.library.clone(), self.module.clone(), self.own().folder.as_deref(), files);
        model.learn_imports_from(self);
        model
    }

    /// Takes over what another state of the package has found out about other packages.
    pub(crate) fn learn_imports_from(&self, other: &Self) {
        // Symbols know their package by its number, so the two models must agree on the numbers.
        let (known, all) = (self.loaded_packages(), other.loaded_packages());
        if known.len() > all.len() || !known.iter().zip(&all).all(|(one, other)| Arc::ptr_eq(one, other)) {
            return;
        }
        self.packages.borrow_mut().extend_from_slice(&all[known.len()..]);
        self.imported.borrow_mut().extend(other.imported.borrow().clone());
        let declared = other.declared.borrow();
        let of_others = declared.iter().filter(|(symbol, _)| !symbol.file.is_own());
        self.declared.borrow_mut().extend(of_others.map(|(symbol, declared)| (*symbol, declared.clone())));
    }

    /// Whether `go.mod` and the imported packages are still as they were when they were read.
    pub(crate) fn has_current_imports(&self) -> bool {
        let folder = self.own().folder.clone();
        let is_current = |(path, import): (&String, &Imported)| {
            let now = self.find_package(path, import.importer);
            match (import.package, now) {
                (Some(known), Some(now)) => Arc::ptr_eq(&self.package(known), &now),
                (known, now) => known.is_none() && now.is_none(),
            }
        };
        *self.module == self.library.module_of(folder.as_deref()) && self.imported.borrow().iter().all(is_current)
    }

    /// A model of the same package, in which some files have other texts.
    pub(crate) fn with_files(&self, changed: impl IntoIterator<Item = (FileId, SourceFile)>) -> Self {
        let own = self.own();
        let mut sources = Vec::from_iter(own.files.iter().map(|file| file.source.clone()));
        for (file, source) in changed {
            sources[file.index.get()] = Arc::new(source);
        }
        self.with_own_files(OwnFiles { sources, unread: own.unread.clone() })
    }

    pub(crate) fn library(&self) -> &Arc<Library> {
        &self.library
    }

    pub(crate) fn module(&self) -> &Module {
        &self.module
    }

    pub(crate) fn package(&self, id: PackageId) -> Arc<Package> {
        self.packages.borrow()[id.0 as usize].clone()
    }

    pub(crate) fn own(&self) -> Arc<Package> {
        self.package(PackageId::OWN)
    }

    pub(crate) fn own_files(&self) -> impl Iterator<Item = FileId> + use<> {
        (0..self.analyses.len()).map(FileId::own)
    }

    /// The packages that have been read so far.
    pub(crate) fn loaded_packages(&self) -> Vec<Arc<Package>> {
        self.packages.borrow()[2..].to_vec()
    }

    pub(crate) fn source(&self, file: FileId) -> Arc<SourceFile> {
        self.packages.borrow()[file.package.0 as usize].file(file.index).source.clone()
    }

    /// Reads the package that a file of `importer` imports. Returns `None` if it is not installed.
    pub(crate) fn import(&self, path: &str, importer: PackageId) -> Option<PackageId> {
        if let Some(known) = self.imported.borrow().get(path) {
            return known.package;
        }
        let package = self.find_package(path, importer).map(|package| self.id_of(package));
        self.imported.borrow_mut().insert(path.into(), Imported { importer, package });
        package
    }

    fn find_package(&self, path: &str, importer: PackageId) -> Option<Arc<Package>> {
        let location = self.module.locate(self.library.system(), path, self.package(importer).folder.as_deref());
        location.and_then(|location| self.library.package(&location)).or_else(|| stand_in(path))
    }

    /// Finds a name of an installed spx in our own list, which has a line of help for each. spx itself has few comments.
    pub(crate) fn in_our_list_of_spx(&self, symbol: Symbol) -> Option<Symbol> {
        let (home, source) = (self.package(symbol.file.package), self.source(symbol.file));
        if symbol.file.is_own() || home.folder.is_none() || home.name() != "spx" {
            return None;
        }
        let list = Operand::Package(Some(self.id_of(stand_in(SPX_3)?)));
        let declaration = source.outline.declaration_at(symbol.range().start)?;
        let name = source.written(&declaration.name);
        let name = overloaded_name(name).unwrap_or(name);
        let Owner::Type(owner) = &declaration.owner else {
            return self.member_of_package(&list, name, Usage::Call).symbol();
        };
        // The handlers, such as `onStart`, belong to a private type that each version calls differently.
        let owner = if is_exported(source.written(owner)) { source.written(owner) } else { "SpriteImpl" };
        let ty = self.type_of_package(&list, owner).operand.as_type();
        self.member(FileId::own(0), &ty, name, Usage::Call).symbol()
    }

    /// Two paths can lead to one package, such as `xgo/tpl` and `github.com/goplus/xgo/tpl`.
    fn id_of(&self, package: Arc<Package>) -> PackageId {
        let mut packages = self.packages.borrow_mut();
        let known = packages.iter().position(|known| Arc::ptr_eq(known, &package));
        let position = known.unwrap_or_else(|| {
            packages.push(package);
            packages.len() - 1
        });
        PackageId(position as u32)
    }

    /// The name as it is declared.
    pub(crate) fn name_of(&self, symbol: Symbol) -> String {
        let package = self.package(symbol.file.package);
        let file = package.file(symbol.file.index);
        match symbol.kind {
            SymbolKind::Class => package.class_name(symbol.file.index).into(),
            SymbolKind::ImplicitClass => file.framework().map_or("", |it| it.default_project_name()).into(),
            SymbolKind::ImplicitVariable if symbol.range().start == 0 => "this".into(),
            SymbolKind::ImplicitVariable => "self".into(),
            // The built-in function `type` cannot be declared under its own name.
            _ if symbol.is_built_in() => file.source.written(&symbol.range()).trim_end_matches('_').into(),
            _ => file.source.written(&symbol.range()).into(),
        }
    }

    pub(super) fn remember(&self, symbol: Symbol, declared: impl Into<Declared>) {
        self.declared.borrow_mut().insert(symbol, declared.into());
    }
}
