//! What the address of a link or an image in a lesson points at.

use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;
use url::Url;

/// A link with any other scheme, such as `javascript:`, could run code or open a file of the reader's.
const SAFE_SCHEMES: [&str; 3] = ["http", "https", "mailto"];

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Target {
    Web(String),
    /// A path that starts in the project, and the text after its `#`. The file may not exist.
    Project(PathBuf, String),
    Refused,
}

impl Target {
    /// As on GitHub, an address starts in the lesson's folder, or in the project if it starts with `/`.
    pub(super) fn of(address: &str, folder: &Path) -> Self {
        let absolute = if address.starts_with("//") { format!("https:{address}") } else { address.into() };
        if let Ok(url) = Url::parse(&absolute) {
            return if SAFE_SCHEMES.contains(&url.scheme()) { Self::Web(url.into()) } else { Self::Refused };
        }
        let (address, fragment) = address.split_once('#').unwrap_or((address, ""));
        let (address, _query) = address.split_once('?').unwrap_or((address, ""));
        let mut path = if address.starts_with('/') { PathBuf::new() } else { folder.to_owned() };
        for part in percent_decode_str(address).decode_utf8_lossy().split('/') {
            match part {
                "" | "." => {}
                ".." if path.pop() => {}
                ".." => return Self::Refused,
                name => path.push(name),
            }
        }
        Self::Project(path, fragment.into())
    }
}

#[test]
fn an_address_leads_to_the_web_or_into_the_project() {
    let target = |address| Target::of(address, Path::new("a/b"));
    let inside = |path: &str, fragment: &str| Target::Project(path.into(), fragment.into());
    assert_eq!(target("./my%20cat.spx?raw=1#L3"), inside("a/b/my cat.spx", "L3"));
    assert_eq!(target("../c/"), inside("a/c", ""));
    assert_eq!(target("/main.xgo"), inside("main.xgo", ""));
    assert_eq!(target("#top"), inside("a/b", "top"));
    assert_eq!(target("//a.example/p"), Target::Web("https://a.example/p".into()));
    for address in ["../../../up", "javascript:f()", " JaVa\tScript:f()", "data:text/html,a", "file:///a", "vbscript:a"]
    {
        assert_eq!(target(address), Target::Refused, "{address}");
    }
}
