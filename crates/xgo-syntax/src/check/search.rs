//! Lists the files in a folder, without those that are hidden or that Git ignores.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs, io,
    path::{Path, PathBuf},
};

use super::git::{Ignores, is_repository};

#[derive(Default)]
pub(super) struct Listing {
    pub(super) files: BTreeSet<PathBuf>,
    pub(super) unreadable: BTreeMap<PathBuf, io::Error>,
}

impl Listing {
    pub(super) fn add_folder(&mut self, folder: &Path) {
        let (mut ignores, prefix) = Ignores::around(folder);
        self.walk(folder, &prefix, &mut ignores, false);
    }

    /// An ignored folder is entered only for the tracked files in it.
    fn walk(&mut self, folder: &Path, prefix: &[u8], ignores: &mut Ignores, is_folder_ignored: bool) {
        let entries = match fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
            Ok(entries) => entries,
            Err(error) => return self.unreadable.extend([(folder.into(), error)]),
        };
        ignores.enter(folder, prefix);
        for entry in entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")) {
            let is_folder = entry.file_type().is_ok_and(|it| it.is_dir());
            let (path, name) = (entry.path(), [prefix, entry.file_name().as_encoded_bytes()].concat());
            let is_ignored = is_folder_ignored || ignores.matches(&name, is_folder);
            if is_ignored && !ignores.may_track(&name) {
                continue;
            }
            if !is_folder {
                self.files.insert(path);
            } else if is_repository(&path) {
                self.add_folder(&path);
            } else {
                self.walk(&path, &[&name[..], b"/"].concat(), ignores, is_ignored);
            }
        }
        ignores.leave();
    }
}
