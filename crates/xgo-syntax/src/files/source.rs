//! Reads source files and decodes them.

use std::{
    fs::{self, File},
    io::{self, Read},
    path::Path,
};

use crate::text::{Error, refuse_too_large};
pub use crate::text::{
    MAX_SIZE,
    decode::{decode, decode_in},
};

/// Reads a file, or standard input for `-`. It stops with an error as soon as the input exceeds [`MAX_SIZE`].
pub fn read(path: &Path) -> Result<Vec<u8>, Error> {
    let input: Box<dyn Read> =
        if is_standard_input(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    input.take(MAX_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    refuse_too_large(&bytes)?;
    Ok(bytes)
}

/// Returns the name to show for `path` in a message.
pub fn name(path: &Path) -> std::borrow::Cow<'_, str> {
    if is_standard_input(path) { "<stdin>".into() } else { path.to_string_lossy() }
}

pub(crate) fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// A file that does not exist counts as empty. A pipe or a device is not read, because that could take for ever.
pub(super) fn read_plain_file(path: &Path) -> Option<Vec<u8>> {
    match fs::metadata(path) {
        Err(error) => matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory).then(Vec::new),
        Ok(found) if found.len() == 0 => Some(Vec::new()),
        Ok(found) => found.is_file().then(|| read(path).ok())?,
    }
}
