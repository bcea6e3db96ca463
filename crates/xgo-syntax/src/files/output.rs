//! Writes the pages of a site into a folder that may also hold the user's own files.
//!
//! A page ends in a checksum of its path and its text. Only a file with the right checksum is replaced or removed, so a
//! page that the user has edited, copied or moved is safe too.

use std::{
    collections::HashSet,
    fs, io,
    path::{Path, PathBuf},
};

use super::{
    source,
    write::{is_draft, write_whole},
};
use crate::{messages::files, text::Error};

/// The checksum is FNV-1a. It leaves out each CR, because Git may add those.
fn last_line(relative: &Path, text: &[u8]) -> String {
    let path = relative.iter().flat_map(|part| part.as_encoded_bytes().iter().chain(b"/"));
    let bytes = path.chain(text).filter(|&&byte| byte != b'\r');
    let sum = bytes.fold(0xCBF2_9CE4_8422_2325_u64, |sum, &byte| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3));
    format!("<!-- xgo-syntax {sum:016x} -->")
}

pub(crate) struct Output<'a>(&'a Path);

impl<'a> Output<'a> {
    pub(crate) fn create(folder: &'a Path) -> io::Result<Self> {
        fs::create_dir_all(folder).map(|()| Self(folder))
    }

    /// Returns the bytes of a page that was written here and has not been changed.
    fn own_page(&self, relative: &Path) -> Option<Vec<u8>> {
        let path = self.0.join(relative);
        let bytes = path.symlink_metadata().is_ok_and(|it| it.is_file()).then(|| fs::read(&path).ok())??;
        let (text, last) =
            bytes.trim_ascii_end().split_at(bytes.trim_ascii_end().iter().rposition(|&it| it == b'\n')? + 1);
        (last == last_line(relative, text).as_bytes()).then_some(bytes)
    }

    /// `text` ends in a line end.
    pub(crate) fn write(&self, relative: &Path, mut text: String) -> io::Result<()> {
        let mut path = self.0.to_owned();
        for folder in relative.parent().into_iter().flatten() {
            path.push(folder);
            let created = fs::create_dir(&path);
            match path.symlink_metadata() {
                Ok(found) if found.is_dir() => {}
                Ok(_) => {
                    return Err(io::Error::other(files::not_a_folder(&path.to_string_lossy())));
                }
                Err(error) => return created.and(Err(error)),
            }
        }
        let path = self.0.join(relative);
        text = format!("{text}{}\n", last_line(relative, text.as_bytes()));
        match self.own_page(relative) {
            Some(old) if old == text.as_bytes() => Ok(()),
            None if path.symlink_metadata().is_ok() => Err(io::Error::other(files::not_our_page())),
            _ => write_whole(&path, text.as_bytes()),
        }
    }

    /// GitHub Pages drops folders such as `_todo`, unless the site has the file `.nojekyll`. That file would break a site
    /// that the user builds with Jekyll, so it is not added beside Jekyll's settings.
    pub(crate) fn turn_off_jekyll(&self) -> Result<(), (PathBuf, io::Error)> {
        let marker = self.0.join(".nojekyll");
        if marker.symlink_metadata().is_ok() || self.0.join("_config.yml").exists() {
            return Ok(());
        }
        write_whole(&marker, b"").map_err(|error| (marker, error))
    }

    /// Removes the pages below `relative` that are not in `kept`, the drafts of a run that was killed, and the folders
    /// that this leaves empty.
    pub(crate) fn remove_others(
        &self,
        relative: &Path,
        kept: &HashSet<&Path>,
        problems: &mut Vec<(PathBuf, io::Error)>,
    ) -> bool {
        let mut has_removed = false;
        for entry in fs::read_dir(self.0.join(relative)).into_iter().flatten().flatten() {
            let inner = relative.join(entry.file_name());
            if is_draft(&entry.file_name()) {
                has_removed |= fs::remove_file(entry.path()).is_ok();
            } else if entry.file_name().as_encoded_bytes().starts_with(b".") {
                continue;
            } else if entry.file_type().is_ok_and(|it| it.is_dir()) {
                has_removed |= self.remove_others(&inner, kept, problems) && fs::remove_dir(entry.path()).is_ok();
            } else if inner.extension().is_some_and(|it| it == "html")
                && !kept.contains(&*inner)
                && self.own_page(&inner).is_some()
            {
                problems.extend(fs::remove_file(entry.path()).err().map(|error| (entry.path(), error)));
                has_removed = true;
            }
        }
        has_removed
    }
}

/// Reads a file of a project that is to be published. A link out of the project could publish any file of the user's.
pub(crate) fn read_inside(project: &Path, path: &Path) -> Result<Vec<u8>, Error> {
    if path.is_symlink() && !path.canonicalize()?.starts_with(project.canonicalize()?) {
        return Err(io::Error::other(files::link_outside_project()).into());
    }
    source::read(path)
}
