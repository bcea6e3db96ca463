//! Finds the programs in folders, without those that are hidden or that Git ignores.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    io::{self, Read},
    path::{Path, PathBuf},
};

use super::{
    git::{Ignores, is_repository},
    source,
};
use crate::syntax::Language;

/// Returns each of `paths` that is not a folder, and the programs in each folder. A folder that cannot be read is
/// returned with its error.
pub(crate) fn find_programs(paths: &[impl AsRef<Path>], only: Option<&Language>) -> BTreeMap<PathBuf, io::Result<()>> {
    let mut search = Search { only, is_also_wanted: |_| false, found: BTreeMap::new(), folders_left: usize::MAX };
    for path in paths.iter().map(AsRef::as_ref) {
        if !source::is_standard_input(path) && path.is_dir() {
            search.add_folder(path);
        } else {
            search.found.insert(path.into(), Ok(()));
        }
    }
    search.found
}

/// Like [`find_programs`] for one folder, and also returns the other files that are wanted.
pub(crate) fn find_programs_and(
    folder: &Path,
    only: Option<&Language>,
    is_also_wanted: fn(&Path) -> bool,
) -> BTreeMap<PathBuf, io::Result<()>> {
    let mut search = Search { only, is_also_wanted, found: BTreeMap::new(), folders_left: usize::MAX };
    search.add_folder(folder);
    search.found
}

/// Like [`find_programs`] for one folder, but gives up after a while. An editor's folder may be the whole disk.
pub(crate) fn nearby_programs(folder: &Path) -> Vec<PathBuf> {
    let mut search = Search { only: None, is_also_wanted: |_| false, found: BTreeMap::new(), folders_left: 5000 };
    search.add_folder(folder);
    search.found.into_keys().collect()
}

struct Search<'a> {
    folders_left: usize,
    only: Option<&'a Language>,
    is_also_wanted: fn(&Path) -> bool,
    found: BTreeMap<PathBuf, io::Result<()>>,
}

impl Search<'_> {
    fn add_folder(&mut self, folder: &Path) {
        let (mut ignores, prefix) = Ignores::around(folder);
        self.walk(folder, &prefix, &mut ignores, false);
    }

    /// An ignored folder is entered only for the tracked files in it.
    fn walk(&mut self, folder: &Path, prefix: &[u8], ignores: &mut Ignores, is_folder_ignored: bool) {
        let Some(left) = self.folders_left.checked_sub(1) else { return };
        self.folders_left = left;
        let entries = match fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
            Ok(entries) => entries,
            Err(error) => return self.found.extend([(folder.into(), Err(error))]),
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
                self.found.extend(self.is_wanted(&path).then_some((path, Ok(()))));
            } else if is_repository(&path) {
                self.add_folder(&path);
            } else {
                self.walk(&path, &[&name[..], b"/"].concat(), ignores, is_ignored);
            }
        }
        ignores.leave();
    }

    fn is_wanted(&self, path: &Path) -> bool {
        // Reading a pipe or a device could wait for ever. A dangling link is reported as unreadable.
        if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            return false;
        }
        if (self.is_also_wanted)(path) {
            return true;
        }
        let language = if path.extension().is_some() { Language::for_path(path) } else { script_language(path) };
        language.is_some_and(|language| self.only.is_none_or(|only| only == language))
    }
}

fn script_language(path: &Path) -> Option<&'static Language> {
    let mut start = Vec::new();
    File::open(path).ok()?.take(256).read_to_end(&mut start).ok()?;
    Language::for_shebang(&start)
}
