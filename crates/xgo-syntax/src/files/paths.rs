//! What the disk says about a path.

use std::{
    fs, io,
    path::{self, Path, PathBuf},
};

use super::disk::Disk;
use crate::project::System;

pub(crate) fn is_folder(path: &Path) -> io::Result<bool> {
    Ok(fs::metadata(path)?.is_dir())
}

pub(crate) fn size_of(file: &Path) -> io::Result<u64> {
    Ok(fs::metadata(file)?.len())
}

/// The absolute path without symbolic links.
pub(crate) fn canonical(path: &Path) -> io::Result<PathBuf> {
    fs::canonicalize(path)
}

/// The absolute folder of a file, which need not exist. Two paths to one folder give the same result.
pub(crate) fn folder_of(file: &Path) -> PathBuf {
    let absolute = path::absolute(file).unwrap_or_else(|_| file.into());
    let folder = absolute.parent().unwrap_or(&absolute);
    Disk.real_path(folder).unwrap_or_else(|| folder.into())
}
