//! What the URI of a document says about its file.

use std::path::{Path, PathBuf};

use gen_lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use url::Url;

const ESCAPED_IN_NAMES: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_').remove(b'~');

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Folder {
    /// The document has never been saved.
    None,
    /// A folder that this machine can name. On Windows, that includes `\\server\share`.
    Local(PathBuf),
    /// The URI of a folder that only the editor can read.
    Remote(String),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Address {
    pub(super) folder: Folder,
    /// The name of the file, which gives its language and kind even if the folder is out of reach.
    pub(super) name: String,
}

impl Address {
    pub(super) fn of(uri: &Uri) -> Self {
        let Some(url) = parse(uri) else {
            let (folder, name) = uri.as_ref().rsplit_once('/').unwrap_or(("", uri.as_ref()));
            return Self { folder: Folder::Remote(folder.into()), name: decode(name) };
        };
        let name = decode(url.path().rsplit('/').next().unwrap_or_default());
        // Neovim calls a buffer without a name `file://`.
        if url.scheme() == "untitled" || name.is_empty() {
            return Self { folder: Folder::None, name };
        }
        let folder = match local_path(uri).as_deref().and_then(Path::parent) {
            Some(folder) => Folder::Local(folder.into()),
            None => Folder::Remote(url.join(".").unwrap_or(url).into()),
        };
        Self { folder, name }
    }

    /// The same address without symbolic links in its folder, so that two ways to one folder compare equal.
    pub(super) fn canonical(&self) -> Self {
        let folder = match &self.folder {
            Folder::Local(path) => Folder::Local(path.canonicalize().unwrap_or_else(|_| path.clone())),
            other => other.clone(),
        };
        Self { folder, name: self.name.clone() }
    }

    /// The file on disk that the address leads to, after all symbolic links. It need not exist yet.
    pub(super) fn real_path(&self) -> Option<PathBuf> {
        let Folder::Local(folder) = self.canonical().folder else { return None };
        let path = folder.join(&self.name);
        Some(path.canonicalize().unwrap_or(path))
    }
}

fn decode(part: &str) -> String {
    percent_decode_str(part).decode_utf8_lossy().into()
}

fn parse(uri: &Uri) -> Option<Url> {
    // Some editors on Windows put the host of `\\server\share` in the path.
    match uri.as_ref().strip_prefix("file:////") {
        Some(rest) if cfg!(windows) => Url::parse(&format!("file://{}", rest.trim_start_matches('/'))).ok(),
        _ => Url::parse(uri.as_ref()).ok(),
    }
}

/// Returns `None` unless this machine has a path for `uri`.
pub(super) fn local_path(uri: &Uri) -> Option<PathBuf> {
    let url = parse(uri)?;
    if url.scheme() == "file" { url.to_file_path().ok() } else { None }
}

pub(super) fn uri_of(path: &Path) -> Option<Uri> {
    Url::from_file_path(path).ok().map(|url| url.as_str().into())
}

/// The URI of the file `name` in the folder of `uri`. The folder keeps the spelling that the editor knows.
pub(super) fn sibling(uri: &Uri, name: &str) -> Uri {
    let folder = uri.as_ref().rsplit_once('/').map_or("", |(folder, _)| folder);
    format!("{folder}/{}", utf8_percent_encode(name, ESCAPED_IN_NAMES)).into()
}

#[test]
fn hosts_and_drive_letters_are_read() {
    for (uri, on_windows, elsewhere) in [
        ("file://server/share/my%20game/Cat.spx", Some(r"\\server\share\my game"), None),
        ("file://wsl.localhost/Ubuntu/game/Cat.spx", Some(r"\\wsl.localhost\Ubuntu\game"), None),
        ("file://wsl%24/Ubuntu/game/Cat.spx", Some(r"\\wsl$\Ubuntu\game"), None),
        ("file:///c%3A/game/Cat.spx", Some(r"c:\game"), Some("/c:/game")),
        ("file:///C:/game/%43at.spx", Some(r"C:\game"), Some("/C:/game")),
        ("FILE://localhost/game/Cat.spx", None, Some("/game")),
        ("file:/game/Cat.spx", None, Some("/game")),
        ("vscode-vfs://github/game/Cat.spx?ref=main", None, None),
    ] {
        let Address { folder, name } = Address::of(&uri.into());
        assert_eq!(name, "Cat.spx");
        match if cfg!(windows) { on_windows } else { elsewhere } {
            Some(path) => assert_eq!(folder, Folder::Local(path.into()), "{uri}"),
            None => assert!(matches!(folder, Folder::Remote(_)), "{uri}"),
        }
    }
    for uri in ["untitled:Untitled-1", "file://"] {
        assert_eq!(Address::of(&uri.into()).folder, Folder::None);
    }
}
