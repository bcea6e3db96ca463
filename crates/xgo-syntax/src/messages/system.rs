//! The usual errors of the operating system. `text` is the system's own wording, which is mostly English.

use std::io::{self, ErrorKind};

use super::{lists, message::Message};

messages! {
    "system":

    not_found(text: &str);
    permission_denied(text: &str);
    is_a_folder(text: &str);
    not_a_folder(text: &str);
    disk_is_full(text: &str);
    disk_is_read_only(text: &str);
}

pub(crate) fn error(error: &io::Error) -> Message {
    let message = match error.kind() {
        ErrorKind::NotFound => not_found,
        ErrorKind::PermissionDenied => permission_denied,
        ErrorKind::IsADirectory => is_a_folder,
        ErrorKind::NotADirectory => not_a_folder,
        ErrorKind::StorageFull => disk_is_full,
        ErrorKind::ReadOnlyFilesystem => disk_is_read_only,
        _ => lists::verbatim,
    };
    message(&error.to_string())
}
