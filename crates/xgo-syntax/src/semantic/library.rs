//! Reads imported packages, and keeps them from one edit to the next.

use std::{
    fmt,
    path::{Path, PathBuf},
    sync::{Arc, LazyLock, Mutex, PoisonError},
};

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    package::{OwnFiles, Package},
    parallel::in_parallel,
    source_file::SourceFile,
    unread::UnreadFile,
};
use crate::{
    messages::Locale,
    project::{FileRole, Location, MemorySystem, Module, SPX_3, Stamp, System, Toolchain, parse_declarations},
    syntax::{Document, FileKind, Language},
    text::decode::decode,
};

/// A neighbour or an imported file is parsed whole only up to this size, so that it cannot delay an answer for long.
pub(crate) const LARGEST_WHOLE_FILE: usize = 500_000;

pub(super) static BUILT_IN: LazyLock<Arc<Package>> = LazyLock::new(|| built_in(include_str!("builtins/xgo.go.txt")));
static SPX: LazyLock<Arc<Package>> = LazyLock::new(|| built_in(include_str!("builtins/spx.go.txt")));
static MATH: LazyLock<Arc<Package>> = LazyLock::new(|| built_in(include_str!("builtins/math.go.txt")));

fn built_in(text: &str) -> Arc<Package> {
    let document = Document::new(Language::xgo(), FileKind::Unknown, text).expect("the text is small");
    Arc::new(Package::built_in(SourceFile::new("built-in.go".into(), document)))
}

/// Our own list of the names of a package, for a pupil who has not installed it.
pub(super) fn stand_in(import_path: &str) -> Option<Arc<Package>> {
    match import_path {
        SPX_3 => Some(SPX.clone()),
        "math" => Some(MATH.clone()),
        _ => None,
    }
}

/// The packages that programs import. Each is read when a name first depends on it, and is then kept.
///
/// It finds them as Go's tools do, but it starts no program and downloads nothing.
pub struct Library {
    system: Arc<dyn System>,
    toolchain: Toolchain,
    locale: Locale,
    packages: Mutex<FxHashMap<PathBuf, Loaded>>,
}

#[derive(Clone)]
struct Loaded {
    /// The files as they were when they were read. It is empty for a folder that never changes.
    stamps: Vec<(String, Option<Stamp>)>,
    package: Option<Arc<Package>>,
}

impl Library {
    /// A library of the packages on this system, such as the [disk](crate::Disk).
    pub fn new(system: Arc<dyn System>) -> Arc<Self> {
        Self::in_locale(system, Locale::English)
    }

    /// Like [`new`](Self::new), but the help of the built-in names is in the words of `locale`.
    pub fn in_locale(system: Arc<dyn System>, locale: Locale) -> Arc<Self> {
        Arc::new(Self { toolchain: Toolchain::find(&*system), system, locale, packages: Mutex::default() })
    }

    /// A library without Go. It has only the built-in names, and those of spx 3.
    pub fn empty() -> Arc<Self> {
        static EMPTY: LazyLock<Arc<Library>> = LazyLock::new(|| Library::new(Arc::new(MemorySystem::default())));
        EMPTY.clone()
    }

    pub(crate) fn system(&self) -> &dyn System {
        &*self.system
    }

    pub(crate) fn locale(&self) -> Locale {
        self.locale
    }

    pub(crate) fn toolchain(&self) -> &Toolchain {
        &self.toolchain
    }

    pub(crate) fn module_of(&self, folder: Option<&Path>) -> Module {
        Module::of(self.system(), &self.toolchain, folder)
    }

    /// Returns `None` if the folder has no file that an import could use.
    pub(super) fn package(&self, location: &Location) -> Option<Arc<Package>> {
        let lock = || self.packages.lock().unwrap_or_else(PoisonError::into_inner);
        let mut stamps = Vec::new();
        if location.can_change {
            let stamp = |name: String| (name.clone(), self.system.stamp(&location.folder.join(name)));
            stamps.extend(self.file_names(&location.folder).into_iter().map(stamp));
        }
        if let Some(known) = lock().get(&location.folder).filter(|known| known.stamps == stamps) {
            return known.package.clone();
        }
        let package = self.read_package(&location.folder).map(Arc::new);
        // A package that is missing now may be installed later.
        if package.is_some() || location.can_change {
            lock().insert(location.folder.clone(), Loaded { stamps, package: package.clone() });
        }
        package
    }

    fn file_names(&self, folder: &Path) -> Vec<String> {
        let entries = self.system.list(folder).into_iter();
        let is_test = |name: &str| name.rsplit_once('.').is_some_and(|(stem, _)| stem.ends_with("_test"));
        entries.filter(|entry| !entry.is_folder && !is_test(&entry.name)).map(|entry| entry.name).collect()
    }

    fn read_text(&self, folder: &Path, name: &str) -> Result<String, UnreadFile> {
        let text = self.system.read(&folder.join(name)).and_then(|bytes| decode(&bytes).ok());
        text.ok_or_else(|| UnreadFile::new(name, None))
    }

    /// Reads the files of a folder with their bodies, tests too. It leaves out those with the names in `known`.
    pub(crate) fn read_own_files(&self, folder: &Path, known: &[&str]) -> OwnFiles {
        let (entries, module) = (self.system.list(folder), self.module_of(Some(folder)));
        let all = Vec::from_iter(entries.iter().filter(|entry| !entry.is_folder).map(|entry| entry.name.as_str()));
        let known = FxHashSet::from_iter(known);
        let is_wanted =
            |name: &&&str| !known.contains(name) && module.frameworks().role_of(name, &all) != FileRole::Outside;
        let wanted = Vec::from_iter(all.iter().filter(is_wanted));
        let mut files = OwnFiles::default();
        for file in in_parallel(&wanted, |name| parse_unless_huge(name, self.read_text(folder, name)?)) {
            match file {
                Ok(source) => files.sources.push(Arc::new(source)),
                Err(unread) => files.unread.push(unread),
            }
        }
        files
    }

    fn read_package(&self, folder: &Path) -> Option<Package> {
        let module = self.module_of(Some(folder));
        let mut files = OwnFiles::default();
        for file in
            in_parallel(&self.imported_file_names(folder, &module), |name| self.read_imported_file(folder, name))
        {
            match file {
                Ok(None) => {}
                Ok(Some(source)) if matches!(&*source.outline.package, "main" | "documentation") => {}
                Ok(Some(source)) => {
                    if source.root().has_error() {
                        files.unread.push(UnreadFile::new(&source.name, Some(source.text().into())));
                    }
                    files.sources.push(Arc::new(source));
                }
                Err(unread) => files.unread.push(unread),
            }
        }
        if files.sources.is_empty() {
            return None;
        }
        Some(Package::new(Some(folder.into()), files, module.frameworks(), &self.toolchain).imported())
    }

    /// The files that an import of this folder may use, as far as their names tell.
    fn imported_file_names(&self, folder: &Path, module: &Module) -> Vec<String> {
        let names = self.file_names(folder);
        let all = Vec::from_iter(names.iter().map(String::as_str));
        let role_of = |name: &str| module.frameworks().role_of(name, &all);
        let has_xgo = all.iter().any(|name| matches!(role_of(name), FileRole::Plain | FileRole::Class(_)));
        let is_used = |name: &&String| match role_of(name) {
            // The compiler's output counts only where its sources are not there.
            FileRole::Outside => !has_xgo && name.ends_with("_autogen.go"),
            FileRole::Go => self.toolchain.builds_name(name),
            FileRole::Plain | FileRole::Class(_) => true,
        };
        names.iter().filter(is_used).cloned().collect()
    }

    /// Returns `Ok(None)` for a Go file that is not built on this system.
    fn read_imported_file(&self, folder: &Path, name: &str) -> Result<Option<SourceFile>, UnreadFile> {
        let text = self.read_text(folder, name)?;
        if !name.ends_with(".go") {
            return parse_unless_huge(name, text).map(Some);
        }
        if self.toolchain.builds(name, &text) { go_declarations(name, text).map(Some) } else { Ok(None) }
    }
}

impl fmt::Debug for Library {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Library").finish_non_exhaustive()
    }
}

fn go_declarations(name: &str, text: String) -> Result<SourceFile, UnreadFile> {
    match parse_declarations(text.clone()) {
        Some(document) => Ok(SourceFile::without_bodies(name.into(), document)),
        None => Err(UnreadFile::new(name, Some(text))),
    }
}

fn parse_unless_huge(name: &str, text: String) -> Result<SourceFile, UnreadFile> {
    if text.len() > LARGEST_WHOLE_FILE { Err(UnreadFile::new(name, Some(text))) } else { parse_own_file(name, text) }
}

/// Parses a file that the user has not opened. Of a large Go file it parses only the declarations, if that saves enough.
pub(crate) fn parse_own_file(name: &str, text: String) -> Result<SourceFile, UnreadFile> {
    if name.ends_with(".go")
        && text.len() > LARGEST_WHOLE_FILE
        && let Some(document) = parse_declarations(text.clone())
    {
        return Ok(SourceFile::without_bodies(name.into(), document));
    }
    match Document::new(Language::xgo(), FileKind::for_path(Path::new(name)), text) {
        Ok(document) => Ok(SourceFile::new(name.into(), document)),
        Err(_) => Err(UnreadFile::new(name, None)),
    }
}

#[test]
fn each_help_of_a_built_in_has_each_language() {
    use std::collections::BTreeSet;

    let mut comments = BTreeSet::new();
    for package in [&BUILT_IN, &SPX, &MATH] {
        let lines = package.files[0].source.text().lines().skip_while(|line| !line.starts_with("package "));
        let marked = Vec::from_iter(lines.map(|line| line.trim().strip_prefix("// ")));
        // A comment of two lines would be looked up as one text.
        assert!(!marked.windows(2).any(|pair| pair[0].is_some() && pair[1].is_some()));
        comments.extend(marked.into_iter().flatten());
    }
    for translations in Locale::all().iter().filter_map(|locale| crate::messages::builtins::translations(*locale)) {
        let translated = BTreeSet::from_iter(translations.keys().map(String::as_str));
        assert_eq!(Vec::from_iter(comments.difference(&translated)), [&""; 0], "builtins.toml lacks these");
        assert_eq!(Vec::from_iter(translated.difference(&comments)), [&""; 0], "no built-in has these comments");
    }
}
