//! A file on disk that belongs to the package of an open file.

use std::{
    path::Path,
    sync::{Arc, OnceLock},
};

use crate::{
    files,
    resolve::File,
    semantic::{LARGEST_WHOLE_FILE, UnreadFile, parse_own_file, spelling::capitalised},
};

pub(super) enum Neighbour {
    Parsed(Arc<File>),
    /// It is nearly always generated, and may take seconds to parse. So it is parsed only when a request needs it.
    Large {
        unread: UnreadFile,
        file: OnceLock<Option<Arc<File>>>,
    },
}

fn parse(name: &str, text: String) -> Option<Arc<File>> {
    Some(Arc::new(File::of_source(Arc::new(parse_own_file(name, text).ok()?))))
}

impl Neighbour {
    pub(super) fn new(path: &Path, text: String) -> Option<Self> {
        let name = files::name_of(path);
        if text.len() > LARGEST_WHOLE_FILE {
            return Some(Self::Large { unread: UnreadFile::new(&name, Some(text)), file: OnceLock::new() });
        }
        parse(&name, text).map(Self::Parsed)
    }

    /// Parses a large file if it may have this name. Returns whether that has been done just now.
    pub(super) fn parse_for(&self, name: &str) -> bool {
        let Self::Large { unread, file } = self else { return false };
        let is_mentioned = unread.may_mention(name) || capitalised(name).is_some_and(|it| unread.may_mention(&it));
        is_mentioned
            && file.get().is_none()
            && file.set(unread.text().and_then(|text| parse(&unread.name, text.into()))).is_ok()
    }

    pub(super) fn file(&self) -> Result<Arc<File>, UnreadFile> {
        match self {
            Self::Parsed(file) => Ok(file.clone()),
            Self::Large { unread, file } => file.get().cloned().flatten().ok_or_else(|| unread.clone()),
        }
    }
}
