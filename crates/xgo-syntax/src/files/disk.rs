//! The real files and environment.

use std::{
    env,
    ffi::OsString,
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

use super::source;
use crate::{
    project::{Entry, Stamp, System},
    text::MAX_SIZE,
};

/// Some file systems round times to this, so a file that is newer may change again and keep its time.
pub(super) const CLOCK_STEP: Duration = Duration::from_secs(2);

/// The [`System`] on which this program runs.
#[derive(Debug, Clone, Copy, Default)]
pub struct Disk;

impl System for Disk {
    fn read(&self, file: &Path) -> Option<Vec<u8>> {
        let metadata = fs::metadata(file).ok()?;
        if !metadata.is_file() || metadata.len() > MAX_SIZE as u64 {
            return None;
        }
        // Some of the kernel's files claim to be empty, and never end.
        if metadata.len() == 0 {
            return Some(Vec::new());
        }
        // With the dot, a file called `-` is not taken for standard input.
        source::read(&Path::new(".").join(file)).ok()
    }

    fn list(&self, folder: &Path) -> Vec<Entry> {
        let mut entries = Vec::new();
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            let (Ok(name), Ok(kind)) = (entry.file_name().into_string(), entry.file_type()) else { continue };
            let is_folder = if kind.is_symlink() { entry.path().is_dir() } else { kind.is_dir() };
            entries.push(Entry { name, is_folder });
        }
        entries.sort();
        entries
    }

    fn stamp(&self, file: &Path) -> Option<Stamp> {
        let metadata = fs::metadata(file).ok().filter(fs::Metadata::is_file)?;
        let time = metadata.modified().ok();
        let age = time.map(|time| time.elapsed().unwrap_or_else(|ahead| ahead.duration()));
        if age.is_some_and(|age| age > CLOCK_STEP) {
            Some(Stamp::of((time, metadata.len())))
        } else {
            Some(Stamp::of(self.read(file)))
        }
    }

    fn variable(&self, name: &str) -> Option<OsString> {
        env::var_os(name)
    }

    fn real_path(&self, path: &Path) -> Option<PathBuf> {
        let real = fs::canonicalize(path).ok()?;
        // Windows answers `\\?\C:\x`, which editors do not take for `C:\x`.
        match real.to_str().and_then(|text| text.strip_prefix(r"\\?\")) {
            Some(plain) if plain.get(1..2) == Some(":") => Some(plain.into()),
            _ => Some(real),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quick_change_of_the_same_length_changes_the_stamp() {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("a.go");
        fs::write(&file, "one").unwrap();
        let before = Disk.stamp(&file).unwrap();
        fs::write(&file, "two").unwrap();
        assert_ne!(Disk.stamp(&file).unwrap(), before);
        assert_eq!(Disk.read(&file).unwrap(), b"two");
        assert_eq!((Disk.read(folder.path()), Disk.stamp(folder.path())), (None, None));
    }

    #[cfg(unix)]
    #[test]
    fn links_are_followed() {
        let folder = tempfile::tempdir().unwrap();
        std::os::unix::fs::symlink(folder.path(), folder.path().join("b")).unwrap();
        fs::write(folder.path().join("a"), "").unwrap();
        let expected = [Entry { name: "a".into(), is_folder: false }, Entry { name: "b".into(), is_folder: true }];
        assert_eq!(Disk.list(folder.path()), expected);
        assert_eq!(Disk.real_path(&folder.path().join("b")), Disk.real_path(folder.path()));
    }
}
