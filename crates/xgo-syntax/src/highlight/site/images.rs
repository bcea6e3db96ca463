//! The images of a project. A lesson holds those that it shows, so the site has only pages, each with its checksum.

use std::{
    collections::HashSet,
    path::{Path, PathBuf},
};

use base64::{Engine, engine::general_purpose::STANDARD};

use crate::files;

/// The images on one page have at most this many bytes together.
pub(super) const MOST_BYTES_ON_A_PAGE: usize = 8 << 20;

fn media_type(path: &Path) -> Option<&'static str> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "png" => Some("image/png"),
        "jpg" | "jpeg" => Some("image/jpeg"),
        "gif" => Some("image/gif"),
        "webp" => Some("image/webp"),
        // In an `img` element, a browser runs no script of an SVG file, and loads nothing for it.
        "svg" => Some("image/svg+xml"),
        _ => None,
    }
}

pub(super) fn is_image(path: &Path) -> bool {
    media_type(path).is_some()
}

pub(super) struct Images<'a> {
    pub(super) project: &'a Path,
    /// The images that are neither hidden nor ignored. A lesson can publish no other file.
    pub(super) paths: &'a HashSet<PathBuf>,
}

impl Images<'_> {
    /// Returns the image as a `data:` address, and takes its size from `bytes_left`.
    pub(super) fn embed(&self, path: &Path, bytes_left: &mut usize) -> Option<String> {
        if !self.paths.contains(path) {
            return None;
        }
        let on_disk = self.project.join(path);
        if files::size_of(&on_disk).ok()? > *bytes_left as u64 {
            return None;
        }
        let bytes = files::read_inside(self.project, &on_disk).ok()?;
        *bytes_left = bytes_left.checked_sub(bytes.len())?;
        Some(format!("data:{};base64,{}", media_type(path)?, STANDARD.encode(bytes)))
    }
}
