//! Writes files so that a failure, or another program that writes too, loses nothing.

use std::{
    fs,
    io::{self, Write},
    path::Path,
};

use tempfile::NamedTempFile;

/// Writes `bytes` to a new hidden file in the folder of `path`. Renaming it then replaces `path` in one step.
fn write_beside(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let mut file = NamedTempFile::new_in(path.parent().unwrap_or(path))?;
    file.write_all(bytes)?;
    Ok(file)
}

/// Puts `new` in the file that `path` leads to, if that still holds `old`.
pub(crate) fn replace_text(path: &Path, old: &str, new: &str) -> io::Result<()> {
    let refuse_if = |is_refused, cause: &str| if is_refused { Err(io::Error::other(cause)) } else { Ok(()) };
    let target = path.canonicalize()?;
    let metadata = target.metadata()?;
    refuse_if(!metadata.is_file(), "it is not an ordinary file")?;
    refuse_if(metadata.permissions().readonly(), "it is read-only")?;
    // In a folder from someone else, a link may lead to any file of the user's.
    refuse_if(target.extension() != path.extension(), "it is a link to another kind of file")?;

    let file = write_beside(&target, new.as_bytes())?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        refuse_if(metadata.nlink() > 1, "it has several hard links, which would be separated")?;
        fchown(file.as_file(), Some(metadata.uid()), Some(metadata.gid()))?;
    }
    file.as_file().set_permissions(metadata.permissions())?;
    file.as_file().sync_all()?;
    // If two paths lead to one file, it already has the new text.
    let current = fs::read(&target)?;
    refuse_if(current != old.as_bytes() && current != new.as_bytes(), "it was changed by another program")?;
    file.persist(&target).map(drop).map_err(|failure| failure.error)
}
