//! The one way in which a project reaches files and the environment.

use std::{
    ffi::OsString,
    hash::{DefaultHasher, Hash, Hasher},
    path::{Path, PathBuf},
};

/// The files and environment variables of a machine.
///
/// Tests, unsaved text or a browser can stand in for the disk by implementing this.
pub trait System: Send + Sync {
    /// Returns the bytes of a plain file. A pipe, a device or a file over [`MAX_SIZE`](crate::source::MAX_SIZE) gives
    /// `None`.
    fn read(&self, file: &Path) -> Option<Vec<u8>>;

    /// Returns what `folder` holds, sorted by name. Links are followed. A folder that cannot be read is empty.
    fn list(&self, folder: &Path) -> Vec<Entry>;

    /// Returns a value that changes when the file does, or `None` if it is not a plain file.
    fn stamp(&self, file: &Path) -> Option<Stamp>;

    /// Returns the value of an environment variable.
    fn variable(&self, name: &str) -> Option<OsString>;

    /// Returns the absolute path with all links resolved, or `None` if nothing is there.
    fn real_path(&self, path: &Path) -> Option<PathBuf>;
}

/// A file or folder inside a folder.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry {
    /// The name, without the folder's path.
    pub name: String,
    /// Whether it is a folder, or a link to one.
    pub is_folder: bool,
}

/// One state of a file. If two stamps of a file are equal, the file has not changed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Stamp(u64);

impl Stamp {
    /// Makes a stamp from anything that changes with the file, such as its text, or its time and length.
    pub fn of(state: impl Hash) -> Self {
        let mut hasher = DefaultHasher::new();
        state.hash(&mut hasher);
        Self(hasher.finish())
    }
}

pub(super) fn is_file(system: &dyn System, path: &Path) -> bool {
    system.stamp(path).is_some()
}

pub(super) fn read_text(system: &dyn System, file: &Path) -> Option<String> {
    Some(String::from_utf8_lossy(&system.read(file)?).into_owned())
}

/// As for Go's tools, an empty variable counts as not set.
pub(super) fn text_variable(system: &dyn System, name: &str) -> Option<String> {
    system.variable(name)?.into_string().ok().filter(|value| !value.is_empty())
}
