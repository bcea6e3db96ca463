//! A machine that exists only in memory.

use std::{
    collections::BTreeMap,
    ffi::OsString,
    path::{Path, PathBuf},
};

use super::system::{Entry, Stamp, System};
use crate::text::MAX_SIZE;

/// A [`System`] in memory. The default has no files and no variables.
///
/// ```
/// use std::path::Path;
/// use xgo_syntax::resolve::{MemorySystem, System};
///
/// let system = MemorySystem::default().with_file("/game/main.spx", "echo 1");
/// assert_eq!(system.list(Path::new("/game"))[0].name, "main.spx");
/// ```
#[derive(Debug, Clone, Default)]
pub struct MemorySystem {
    files: BTreeMap<PathBuf, (Vec<u8>, Stamp)>,
    links: BTreeMap<PathBuf, PathBuf>,
    variables: BTreeMap<String, OsString>,
}

impl MemorySystem {
    /// Adds or replaces a file. The folders above it then exist too.
    pub fn with_file(mut self, path: impl Into<PathBuf>, content: impl Into<Vec<u8>>) -> Self {
        let content = content.into();
        let stamp = Stamp::of(&content);
        self.files.insert(path.into(), (content, stamp));
        self
    }

    /// Adds a link. `target` is the full path of a file, and not of another link.
    pub fn with_link(mut self, path: impl Into<PathBuf>, target: impl Into<PathBuf>) -> Self {
        self.links.insert(path.into(), target.into());
        self
    }

    /// Sets an environment variable.
    pub fn with_variable(mut self, name: impl Into<String>, value: impl Into<OsString>) -> Self {
        self.variables.insert(name.into(), value.into());
        self
    }

    fn follow<'a>(&'a self, path: &'a Path) -> &'a Path {
        self.links.get(path).map_or(path, PathBuf::as_path)
    }
}

impl System for MemorySystem {
    fn read(&self, file: &Path) -> Option<Vec<u8>> {
        let (content, _) = self.files.get(self.follow(file))?;
        (content.len() <= MAX_SIZE).then(|| content.clone())
    }

    fn list(&self, folder: &Path) -> Vec<Entry> {
        let mut entries = Vec::new();
        for path in self.files.keys().chain(self.links.keys()) {
            let Ok(inside) = path.strip_prefix(folder) else { continue };
            let mut names = inside.iter();
            if let Some(name) = names.next() {
                entries.push(Entry { name: name.to_string_lossy().into_owned(), is_folder: names.next().is_some() });
            }
        }
        entries.sort();
        entries.dedup();
        entries
    }

    fn stamp(&self, file: &Path) -> Option<Stamp> {
        self.files.get(self.follow(file)).map(|(_, stamp)| *stamp)
    }

    fn variable(&self, name: &str) -> Option<OsString> {
        self.variables.get(name).cloned()
    }

    fn real_path(&self, path: &Path) -> Option<PathBuf> {
        let path = self.follow(path);
        self.files.keys().any(|file| file.starts_with(path)).then(|| path.to_owned())
    }
}
