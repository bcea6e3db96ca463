//! The files around a program.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use super::source::read_plain_file;
use crate::project::{FileRole, Frameworks};

/// The name of a file, without its folder.
pub(crate) fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}

/// Returns the XGo and Go files in `folder`, in order. As for the compiler, it does not matter what Git ignores.
pub(crate) fn package_files(folder: &Path, frameworks: &Frameworks) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    let owned_names = Vec::from_iter(paths.iter().map(|path| name_of(path)));
    let names = Vec::from_iter(owned_names.iter().map(String::as_str));
    paths.retain(|path| frameworks.role_of(&name_of(path), &names) != FileRole::Outside && !path.is_dir());
    paths.sort();
    Ok(paths)
}

/// Returns the texts in which spx describes the stage of the game in `folder`, such as `assets/index.json`.
pub(crate) fn assets(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.filter_map(|entry| String::from_utf8(read_plain_file(&entry.path().join("index.json"))?).ok()).collect()
}
