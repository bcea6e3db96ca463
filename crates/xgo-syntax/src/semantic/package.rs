//! The files of one folder, and which of them see each other's names.

use std::{path::PathBuf, sync::Arc};

use rustc_hash::FxHashMap;

use super::{
    index::{Entry, Index},
    outline::Owner,
    source_file::SourceFile,
    symbol::{FileIndex, PackageId, Symbol, SymbolKind},
    unread::UnreadFile,
};
use crate::{
    project::{ClassFile, ClassKind, FileRole, Framework, Frameworks, Toolchain},
    syntax::FileKind,
};

#[derive(Debug)]
pub(crate) struct Package {
    /// `None` for the built-in packages, and for a text that has not been saved.
    pub(crate) folder: Option<PathBuf>,
    pub(crate) files: Vec<PackageFile>,
    /// The files that are too large or too damaged to be parsed. A name that they mention may be declared there.
    pub(crate) unread: Vec<UnreadFile>,
    pub(super) index: Index,
}

#[derive(Debug)]
pub(crate) struct PackageFile {
    pub(crate) source: Arc<SourceFile>,
    pub(crate) role: FileRole,
    /// Whether other files see its names. They do not see `_draft.xgo`, or a Go file for another system.
    is_shared: bool,
    /// Whether it is one of several programs in the folder, each with its own top-level statements.
    pub(crate) is_separate_script: bool,
}

/// The files of which a package is made.
#[derive(Default)]
pub(crate) struct OwnFiles {
    pub(crate) sources: Vec<Arc<SourceFile>>,
    pub(crate) unread: Vec<UnreadFile>,
}

/// Whether the code of one file can use the names of another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sight {
    Sees,
    /// The other file is one of several scripts, and any of them may be compiled with this file.
    MaySee,
    Blind,
}

impl PackageFile {
    pub(crate) fn class(&self) -> Option<&ClassFile> {
        match &self.role {
            FileRole::Class(class) => Some(class),
            _ => None,
        }
    }

    pub(crate) fn framework(&self) -> Option<&Arc<Framework>> {
        self.class()?.framework.as_ref()
    }

    fn is_project_of(&self, framework: &Framework) -> bool {
        matches!(self.class(), Some(ClassFile { kind: ClassKind::Project, .. })) && self.has_framework(framework)
    }

    pub(super) fn has_framework(&self, framework: &Framework) -> bool {
        self.framework().is_some_and(|own| own.project_extension == framework.project_extension)
    }

    fn starts_program(&self) -> bool {
        match self.class() {
            None => self.source.has_entry_point(),
            Some(class) => {
                matches!(class.kind, ClassKind::Project) && !class.framework.as_ref().is_some_and(|it| it.is_test)
            }
        }
    }
}

impl Package {
    pub(crate) fn new(
        folder: Option<PathBuf>,
        OwnFiles { sources, unread }: OwnFiles,
        frameworks: &Frameworks,
        toolchain: &Toolchain,
    ) -> Self {
        let names = Vec::from_iter(sources.iter().map(|source| source.name.as_str()));
        let mut files = Vec::new();
        for source in &sources {
            let role = frameworks.role_of(&source.name, &names);
            let is_shared = match role {
                FileRole::Outside => false,
                FileRole::Go => toolchain.builds(&source.name, source.text()),
                FileRole::Plain | FileRole::Class(_) => true,
            };
            let mut source = source.clone();
            // A framework may have an extension of its own, which the parser of the file could not know.
            if matches!(role, FileRole::Class(_)) && !source.is_class() {
                source = Arc::new(SourceFile::new(source.name.clone(), source.document.with_kind(FileKind::Class)));
            }
            files.push(PackageFile { source, role, is_shared, is_separate_script: false });
        }
        mark_separate_scripts(&mut files);
        let mut package = Self { folder, files, unread, index: Index::default() };
        package.index = package.build_index();
        package
    }

    /// A package of one Go file that is a part of this crate.
    pub(super) fn built_in(source: SourceFile) -> Self {
        let file =
            PackageFile { source: source.into(), role: FileRole::Go, is_shared: true, is_separate_script: false };
        let mut package = Self { folder: None, files: vec![file], unread: Vec::new(), index: Index::default() };
        package.index = package.build_index();
        package
    }

    /// The files of an imported package have been chosen already, so all of them count.
    pub(super) fn imported(mut self) -> Self {
        for file in self.files.iter_mut().filter(|file| matches!(file.role, FileRole::Outside)) {
            (file.role, file.is_shared) = (FileRole::Go, true);
        }
        self
    }

    pub(crate) fn file(&self, index: FileIndex) -> &PackageFile {
        &self.files[index.get()]
    }

    pub(crate) fn indexes(&self) -> impl Iterator<Item = FileIndex> + use<> {
        (0..self.files.len()).map(FileIndex::new)
    }

    /// The path of a file. The built-in packages have none.
    pub(crate) fn path_of(&self, index: FileIndex) -> Option<PathBuf> {
        Some(self.folder.as_ref()?.join(&self.file(index).source.name))
    }

    /// The name under which it is imported.
    pub(crate) fn name(&self) -> &str {
        self.files.first().map_or("", |file| &file.source.outline.package)
    }

    pub(crate) fn sight(&self, viewer: FileIndex, other: FileIndex) -> Sight {
        if viewer == other {
            return Sight::Sees;
        }
        let (viewer, other) = (self.file(viewer), self.file(other));
        let is_outside = matches!(viewer.role, FileRole::Outside);
        if is_outside || !other.is_shared || viewer.source.outline.package != other.source.outline.package {
            return Sight::Blind;
        }
        match (viewer.is_separate_script, other.is_separate_script) {
            (_, false) => Sight::Sees,
            (false, true) => Sight::MaySee,
            (true, true) => Sight::Blind,
        }
    }

    /// The files that declare `name` at the top level, once for each declaration. `owner` is the type of a method.
    pub(crate) fn declarers(&self, owner: Option<&str>, name: &str) -> Vec<FileIndex> {
        self.entries(owner, name).iter().map(|entry| entry.file).collect()
    }

    /// The declarations of the own package that have exactly this name.
    pub(crate) fn declarations_of(&self, owner: Option<&str>, name: &str) -> Vec<Symbol> {
        let entries = self.entries(owner, name).iter().filter(|entry| !entry.is_derived && !entry.is_static);
        entries.map(|entry| entry.symbol(PackageId::OWN)).collect()
    }

    fn entries(&self, owner: Option<&str>, name: &str) -> &[Entry] {
        let table = owner.map_or(Some(&self.index.globals), |owner| self.index.members.get(owner));
        table.and_then(|table| table.get(name)).map_or(&[], Vec::as_slice)
    }

    /// The name of the class that has the fields and functions of this file. It is empty if the file's name is unknown.
    pub(crate) fn class_name(&self, file: FileIndex) -> &str {
        let Some(class) = self.file(file).class() else { return "" };
        match (&class.kind, &class.framework) {
            (ClassKind::Fragment, Some(framework)) => match self.project_file(file) {
                Some(project) => self.class_name(project),
                None => framework.default_project_name(),
            },
            _ => &class.name,
        }
    }

    /// The file of the project class that goes with this work class.
    pub(super) fn project_file(&self, work: FileIndex) -> Option<FileIndex> {
        let framework = self.file(work).framework()?;
        self.indexes().find(|&it| self.file(it).is_project_of(framework) && self.sight(work, it) == Sight::Sees)
    }

    fn build_index(&self) -> Index {
        let mut index = Index::default();
        let mut seen_frameworks = Vec::new();
        for position in self.indexes() {
            let file = self.file(position);
            let class_name = self.class_name(position);
            if file.class().is_some_and(|class| !matches!(class.kind, ClassKind::Fragment)) {
                index.add(None, class_name, Entry::new(SymbolKind::Class, position, 0..0));
            }
            if let Some(framework) = file.framework()
                && !seen_frameworks.contains(&&framework.project_extension)
            {
                seen_frameworks.push(&framework.project_extension);
                if !self.files.iter().any(|other| other.is_project_of(framework)) {
                    index.add(
                        None,
                        framework.default_project_name(),
                        Entry::new(SymbolKind::ImplicitClass, position, 0..0),
                    );
                }
            }
            // The fields of a class are found through its struct type.
            for declaration in file.source.outline.declarations.iter().filter(|it| !it.kind.is_field()) {
                let owner = match &declaration.owner {
                    Owner::Package => None,
                    Owner::Class => Some(class_name),
                    Owner::Type(name) => Some(file.source.written(name)),
                };
                let entry = Entry::new(declaration.kind, position, declaration.name.clone());
                let entry = Entry { is_static: declaration.is_static, ..entry };
                index.add(owner, file.source.written(&declaration.name), entry);
            }
        }
        index
    }
}

/// The compiler refuses two entry points in one package. So a folder with several is run one file at a time.
fn mark_separate_scripts(files: &mut [PackageFile]) {
    // A plain file with `func main` may start a class project, and so may the project of another framework.
    let group = |file: &PackageFile| file.framework().map(|framework| framework.project_extension.clone());
    let starters = Vec::from_iter((0..files.len()).filter(|&it| files[it].is_shared && files[it].starts_program()));
    let mut counts = FxHashMap::<_, usize>::default();
    for &starter in &starters {
        *counts.entry(group(&files[starter])).or_default() += 1;
    }
    for starter in starters {
        files[starter].is_separate_script = counts[&group(&files[starter])] > 1;
    }
}
