//! Lists the files in a folder, without those that Git ignores.

use std::{
    collections::BTreeSet,
    io,
    path::{Component, Path, PathBuf},
    process::{Command, Stdio},
    sync::mpsc,
};

use ignore::WalkBuilder;

#[derive(Default)]
pub(super) struct Listing {
    /// Every entry that is not a folder, not hidden and not ignored.
    pub(super) files: BTreeSet<PathBuf>,
    pub(super) unreadable: Vec<(PathBuf, io::Error)>,
}

impl Listing {
    /// Each repository below `folder` is searched separately, because the outer ignore rules do not apply inside it.
    pub(super) fn add_folder(&mut self, folder: &Path) {
        let mut waiting = BTreeSet::from([folder.to_owned()]);
        while let Some(folder) = waiting.pop_first() {
            let is_in_repository = folder.canonicalize().is_ok_and(|path| path.ancestors().any(is_repository));
            waiting.extend(self.walk(&folder, is_in_repository));
            if is_in_repository {
                waiting.extend(self.add_tracked(&folder));
            }
        }
    }

    /// Lists the files below `folder`. Returns the nested repositories, which it does not enter.
    fn walk(&mut self, folder: &Path, is_in_repository: bool) -> Vec<PathBuf> {
        let (sender, repositories) = mpsc::channel();
        let mut walk = WalkBuilder::new(folder);
        walk.ignore(false).require_git(is_in_repository).parents(is_in_repository).git_global(is_in_repository);
        walk.filter_entry(move |entry| {
            let is_nested = entry.file_type().is_some_and(|it| it.is_dir()) && is_repository(entry.path());
            if is_nested {
                sender.send(entry.path().to_owned()).expect("the receiver outlives the walk");
            }
            !is_nested
        });
        for entry in walk.build() {
            match entry {
                Ok(entry) if entry.depth() == 0 || entry.file_type().is_some_and(|it| it.is_dir()) => {}
                Ok(entry) => self.files.extend([entry.into_path()]),
                Err(error) => self.unreadable.extend(unreadable(error, folder)),
            }
        }
        repositories.try_iter().collect()
    }

    /// Adds the tracked files, which Git never ignores even if a pattern matches them. Returns the submodules.
    fn add_tracked(&mut self, folder: &Path) -> Vec<PathBuf> {
        let mut submodules = Vec::new();
        for path in tracked(folder) {
            if self.files.contains(&path) {
                continue;
            }
            match path.symlink_metadata() {
                Ok(found) if found.is_dir() => submodules.extend(is_repository(&path).then_some(path)),
                Ok(_) => self.files.extend([path]),
                Err(error) if error.kind() == io::ErrorKind::PermissionDenied => self.unreadable.push((path, error)),
                // The file is in Git's index, but has been deleted.
                Err(_) => {}
            }
        }
        submodules
    }
}

fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists()
}

/// Returns the paths in Git's index that are not hidden, or none if Git is not installed or refuses the repository.
fn tracked(folder: &Path) -> Vec<PathBuf> {
    let mut git = Command::new("git");
    // Turn off `core.fsmonitor`, because the repository's own settings could use it to run any program.
    git.args(["-c", "core.fsmonitor=", "ls-files", "-z"]).current_dir(folder).stdin(Stdio::null());
    // Git sets these variables when it runs a hook. They would make every folder use that hook's repository.
    for variable in ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR"] {
        git.env_remove(variable);
    }
    let listed = git.output().map(|output| output.stdout).unwrap_or_default();
    let is_visible = |part| matches!(part, Component::Normal(name) if !name.as_encoded_bytes().starts_with(b"."));
    let names = listed.split(|&byte| byte == 0).filter(|name| !name.is_empty()).filter_map(path_from_bytes);
    names.filter(|name| name.components().all(is_visible)).map(|name| folder.join(name)).collect()
}

fn path_from_bytes(bytes: &[u8]) -> Option<&Path> {
    #[cfg(unix)]
    return Some(Path::new(<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes)));
    #[cfg(not(unix))]
    return str::from_utf8(bytes).ok().map(Path::new);
}

/// An invalid line in a `.gitignore` is not reported, because Git skips it too.
fn unreadable(error: ignore::Error, path: &Path) -> Option<(PathBuf, io::Error)> {
    match error {
        ignore::Error::WithPath { path, err } => unreadable(*err, &path),
        ignore::Error::WithDepth { err, .. } => unreadable(*err, path),
        other => other.into_io_error().map(|error| (path.into(), error)),
    }
}
