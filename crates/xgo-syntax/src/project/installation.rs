//! Finds where Go and XGo are installed, on Linux, macOS and Windows.

use std::path::{Path, PathBuf};

use super::{
    paths,
    system::{System, is_file, text_variable},
};

/// Where Go is, seen from the folder above a `bin/go`: Go's own layout, Homebrew, Debian, Fedora, conda, and PyPI's
/// wrapper on Windows.
const GO_BESIDE_PROGRAM: &[&str] = &["", "libexec", "lib/go", "lib/golang", "go", "Lib/site-packages/go"];

/// An editor that is started from the desktop often has a shorter `PATH` than the shell.
const USUAL_GO_ROOTS: &[&str] = &[
    "/usr/local/go",
    "/opt/homebrew/opt/go/libexec",
    "/usr/local/opt/go/libexec",
    "/usr/lib/go",
    "/usr/lib/golang",
    "/snap/go/current",
];

pub(super) struct Machine<'a> {
    pub system: &'a dyn System,
    /// As `GOOS` names it.
    pub os: &'a str,
}

impl Machine<'_> {
    fn folder(&self, variable: &str) -> Option<PathBuf> {
        self.system.variable(variable).filter(|value| !value.is_empty()).map(PathBuf::from)
    }

    pub(super) fn home(&self) -> Option<PathBuf> {
        self.folder(if self.os == "windows" { "USERPROFILE" } else { "HOME" })
    }

    /// The file that `go env -w` writes.
    pub(super) fn settings_file(&self) -> Option<PathBuf> {
        if let Some(file) = self.folder("GOENV") {
            return (file.as_os_str() != "off").then_some(file);
        }
        let settings = match self.os {
            "windows" => self.folder("AppData")?,
            "darwin" => self.home()?.join("Library/Application Support"),
            _ => self.folder("XDG_CONFIG_HOME").or_else(|| Some(self.home()?.join(".config")))?,
        };
        Some(settings.join("go").join("env"))
    }

    /// Splits a list such as `PATH`. Like Go, it leaves out relative folders.
    pub(super) fn folders_in(&self, list: &str) -> Vec<PathBuf> {
        let separator = if self.os == "windows" { ';' } else { ':' };
        list.split(separator).map(|it| PathBuf::from(it.trim_matches('"'))).filter(|it| it.has_root()).collect()
    }

    pub(super) fn programs(&self, name: &str) -> Vec<PathBuf> {
        let file_name = if self.os == "windows" { format!("{name}.exe") } else { name.to_owned() };
        let folders = self.folders_in(&text_variable(self.system, "PATH").unwrap_or_default());
        folders.iter().map(|folder| folder.join(&file_name)).filter(|file| is_file(self.system, file)).collect()
    }

    /// The folders above the one that holds `program`, with and without following links.
    fn prefixes(&self, program: &Path) -> Vec<PathBuf> {
        let real = self.system.real_path(program);
        real.as_deref().into_iter().chain([program]).filter_map(|it| Some(it.parent()?.parent()?.to_owned())).collect()
    }

    /// `setting` is the value of `GOROOT`.
    pub(super) fn go_root(&self, setting: Option<String>) -> Option<PathBuf> {
        if let Some(root) = setting.map(PathBuf::from)
            && !self.system.list(&root.join("src")).is_empty()
        {
            return Some(root);
        }
        let mut candidates = Vec::new();
        for program in self.programs("go") {
            candidates.extend(self.go_roots_near(&program));
        }
        if self.os == "windows" {
            candidates.extend(self.folder("ProgramFiles").map(|folder| folder.join("Go")));
        } else {
            candidates.extend(USUAL_GO_ROOTS.iter().map(PathBuf::from));
        }
        candidates.into_iter().find(|root| is_go_root(self.system, root))
    }

    fn go_roots_near(&self, program: &Path) -> Vec<PathBuf> {
        // A snap's program is a link to snap itself, which would lead to another Go in `/usr`.
        if program.ends_with("snap/bin/go") {
            return program.ancestors().nth(2).map(|snap| snap.join("go/current")).into_iter().collect();
        }
        let mut roots = Vec::new();
        for prefix in self.prefixes(program) {
            roots.extend(GO_BESIDE_PROGRAM.iter().map(|inner| paths::join(&prefix, inner)));
            let libraries = prefix.join("lib");
            let pythons = self.system.list(&libraries).into_iter().filter(|entry| entry.name.starts_with("python3"));
            roots.extend(pythons.map(|python| libraries.join(python.name).join("site-packages/go")));
        }
        roots
    }

    pub(super) fn xgo_root(&self) -> Option<PathBuf> {
        let mut settings = ["XGOROOT", "GOPROOT"].iter().filter_map(|name| self.folder(name));
        if let Some(root) = settings.find(|root| is_file(self.system, &root.join("go.mod"))) {
            return Some(root);
        }
        let mut candidates = Vec::new();
        for program in ["xgo", "gop"].iter().flat_map(|name| self.programs(name)) {
            for prefix in self.prefixes(&program) {
                candidates.extend(["", "libexec", "lib/xgo"].map(|inner| paths::join(&prefix, inner)));
            }
        }
        candidates.extend(self.home().map(|home| home.join("xgo")));
        candidates.into_iter().find(|root| {
            let has_command = |name| !self.system.list(&root.join("cmd").join(name)).is_empty();
            is_file(self.system, &root.join("go.mod")) && (has_command("xgo") || has_command("gop"))
        })
    }
}

pub(super) fn is_go_root(system: &dyn System, root: &Path) -> bool {
    !system.list(&root.join("src").join("fmt")).is_empty()
}
