//! Go's standard library.

use std::{
    path::{Path, PathBuf},
    sync::OnceLock,
};

use super::{
    paths,
    system::{Entry, System},
};

/// The library has no deeper package. The limit also ends a circle of links.
const MAX_DEPTH: usize = 4;

/// These win over other packages of the same name and depth.
const MOST_USUAL: &[&str] = &["math/rand", "text/template", "text/scanner", "runtime/pprof"];

#[derive(Debug)]
pub(super) struct Library {
    /// `$GOROOT/src`
    pub sources: PathBuf,
    packages: OnceLock<Vec<String>>,
}

impl PartialEq for Library {
    fn eq(&self, other: &Self) -> bool {
        self.sources == other.sources
    }
}

impl Library {
    pub(super) fn new(go_root: &Path) -> Self {
        Self { sources: go_root.join("src"), packages: OnceLock::new() }
    }

    pub(super) fn find(&self, system: &dyn System, import_path: &str, importer: Option<&Path>) -> Option<PathBuf> {
        let has_host = import_path.split('/').next().is_some_and(|first| first.contains('.'));
        let folder = if !has_host {
            paths::join(&self.sources, import_path)
        } else if importer?.starts_with(self.sources.join("cmd")) {
            paths::join(&self.sources.join("cmd").join("vendor"), import_path)
        } else if importer?.starts_with(&self.sources) {
            paths::join(&self.sources.join("vendor"), import_path)
        } else {
            return None;
        };
        system.list(&folder).iter().any(is_go_source).then_some(folder)
    }

    pub(super) fn import_path_of(&self, folder: &Path) -> Option<String> {
        let path = paths::relative(&self.sources, folder)?;
        Some(path.rsplit("vendor/").next()?.to_owned())
    }

    /// The import paths that any program may use, sorted. The folders are listed only once.
    pub(super) fn packages(&self, system: &dyn System) -> &[String] {
        self.packages.get_or_init(|| {
            let mut found = Vec::new();
            self.collect(system, &mut Vec::new(), &mut found);
            found.sort();
            found
        })
    }

    fn collect(&self, system: &dyn System, elements: &mut Vec<String>, found: &mut Vec<String>) {
        let path = elements.join("/");
        let entries = system.list(&paths::join(&self.sources, &path));
        if !path.is_empty() && entries.iter().any(is_go_source) {
            found.push(path);
        }
        for Entry { name, is_folder } in entries {
            let is_private = name.starts_with(['_', '.'])
                || matches!(name.as_str(), "internal" | "vendor" | "cmd" | "testdata" | "builtin");
            if is_folder && !is_private && elements.len() < MAX_DEPTH {
                elements.push(name);
                self.collect(system, elements, found);
                elements.pop();
            }
        }
    }

    pub(super) fn packages_named(&self, system: &dyn System, name: &str) -> Vec<String> {
        let mut found: Vec<_> =
            self.packages(system).iter().filter(|path| package_name(path) == name).cloned().collect();
        found.sort_by_key(|path| (path.matches('/').count(), !MOST_USUAL.contains(&path.as_str())));
        found
    }
}

fn is_go_source(entry: &Entry) -> bool {
    !entry.is_folder && entry.name.ends_with(".go") && !entry.name.ends_with("_test.go")
}

/// `math/rand/v2` is called `rand`.
fn package_name(import_path: &str) -> &str {
    let is_version = |element: &str| element.strip_prefix('v').is_some_and(|number| number.parse::<u32>().is_ok());
    import_path.rsplit('/').find(|element| !is_version(element)).unwrap_or(import_path)
}
