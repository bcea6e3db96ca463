//! The disk as the editor sees it. An imported package is read from here.

use std::{
    collections::HashMap,
    ffi::OsString,
    path::{Path, PathBuf},
    sync::{Mutex, MutexGuard, PoisonError},
};

use ropey::Rope;

use crate::{
    files::Disk,
    project::{Entry, Stamp, System},
};

/// The text of an open file counts before the file on disk.
#[derive(Default)]
pub(super) struct DiskWithUnsaved(Mutex<OpenFiles>);

#[derive(Default)]
struct OpenFiles {
    texts: HashMap<PathBuf, (Rope, Stamp)>,
    change_count: u64,
}

impl DiskWithUnsaved {
    fn open_files(&self) -> MutexGuard<'_, OpenFiles> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn set(&self, path: PathBuf, text: &Rope) {
        let mut open = self.open_files();
        open.change_count += 1;
        let stamp = Stamp::of(open.change_count);
        open.texts.insert(path, (text.clone(), stamp));
    }

    pub(super) fn forget(&self, path: &Path) {
        self.open_files().texts.remove(path);
    }
}

impl System for DiskWithUnsaved {
    fn read(&self, file: &Path) -> Option<Vec<u8>> {
        let unsaved = self.open_files().texts.get(file).map(|(text, _)| String::from(text).into_bytes());
        unsaved.or_else(|| Disk.read(file))
    }

    fn stamp(&self, file: &Path) -> Option<Stamp> {
        let unsaved = self.open_files().texts.get(file).map(|(_, stamp)| *stamp);
        unsaved.or_else(|| Disk.stamp(file))
    }

    fn list(&self, folder: &Path) -> Vec<Entry> {
        Disk.list(folder)
    }

    fn variable(&self, name: &str) -> Option<OsString> {
        Disk.variable(name)
    }

    fn real_path(&self, path: &Path) -> Option<PathBuf> {
        Disk.real_path(path)
    }
}
