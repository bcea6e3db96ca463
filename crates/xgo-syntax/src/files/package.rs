//! Finds the files that belong to the package in one folder.

use std::{
    fs,
    path::{Path, PathBuf},
};

use super::source::read_plain_file;
use crate::{languages::xgo::classes, syntax::Language};

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

pub(crate) fn is_package_file(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    classes::is_in_package(&name) && (classes::is_go(&name) || Language::for_path(path) == Some(Language::xgo()))
}

/// Returns the XGo and Go files in `folder`, in order. As for the compiler, it does not matter what Git ignores.
pub(crate) fn package_files(folder: &Path) -> Vec<PathBuf> {
    let mut paths = Vec::from_iter(entries(folder).filter(|path| is_package_file(path) && !path.is_dir()));
    paths.sort();
    paths
}

/// Returns the texts in which spx describes the stage of the game in `folder`, such as `assets/index.json`.
pub(crate) fn assets(folder: &Path) -> Vec<String> {
    entries(folder).filter_map(|inner| String::from_utf8(read_plain_file(&inner.join("index.json"))?).ok()).collect()
}
