//! Writes files so that a failure, or another program that writes too, loses nothing.

use std::{
    ffi::OsStr,
    fs,
    io::{self, Write},
    mem,
    path::Path,
    sync::RwLock,
};

use tempfile::NamedTempFile;

use crate::messages::{Message, files};

const DRAFT_PREFIX: &str = ".xgo-syntax-";
const DRAFT_SUFFIX: &str = ".tmp";

/// A thread holds this for reading while it has a draft on disk.
static DRAFTS: RwLock<()> = RwLock::new(());

/// Waits until no fix or page is half written, and makes every later write wait for ever.
///
/// Call it just before the process ends on Ctrl-C, so that no temporary file is left.
pub fn stop_writing() {
    mem::forget(DRAFTS.write());
}

/// Whether this is the name of a draft. A process that is killed may leave one.
pub(super) fn is_draft(name: &OsStr) -> bool {
    name.to_str().is_some_and(|name| name.starts_with(DRAFT_PREFIX) && name.ends_with(DRAFT_SUFFIX))
}

/// Writes `bytes` to a draft, which is a new hidden file beside `path`. If `finish` accepts it, the draft replaces `path`
/// in one step.
fn write_and_rename(
    path: &Path,
    bytes: &[u8],
    builder: &mut tempfile::Builder<'_, '_>,
    finish: impl FnOnce(&NamedTempFile) -> io::Result<()>,
) -> io::Result<()> {
    let _guard = DRAFTS.read();
    let mut draft = builder.prefix(DRAFT_PREFIX).suffix(DRAFT_SUFFIX).tempfile_in(path.parent().unwrap_or(path))?;
    draft.as_file_mut().write_all(bytes)?;
    finish(&draft)?;
    draft.persist(path).map_err(|failure| failure.error)?;
    Ok(())
}

/// Creates or replaces `path`. It gets the mode of any new file, so that a web server may read it.
pub(super) fn write_whole(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    write_and_rename(path, bytes, &mut builder, |_| Ok(()))
}

/// Puts `new` in the file that `path` leads to, if that still holds `old`.
pub(crate) fn replace_text(path: &Path, old: &str, new: &str) -> io::Result<()> {
    let refuse_if = |is_refused, cause: Message| if is_refused { Err(io::Error::other(cause)) } else { Ok(()) };
    let target = path.canonicalize()?;
    let metadata = target.metadata()?;
    refuse_if(!metadata.is_file(), files::not_ordinary())?;
    refuse_if(metadata.permissions().readonly(), files::read_only())?;
    // In a folder from someone else, a link may lead to any file of the user's.
    refuse_if(target.extension() != path.extension(), files::link_to_other_kind())?;

    write_and_rename(&target, new.as_bytes(), &mut tempfile::Builder::new(), |file| {
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, fchown};
            refuse_if(metadata.nlink() > 1, files::hard_links())?;
            fchown(file.as_file(), Some(metadata.uid()), Some(metadata.gid()))?;
        }
        file.as_file().set_permissions(metadata.permissions())?;
        file.as_file().sync_all()?;
        // If two paths lead to one file, it already has the new text.
        let current = fs::read(&target)?;
        refuse_if(current != old.as_bytes() && current != new.as_bytes(), files::changed_meanwhile())
    })
}
