//! Reads `go.mod` and `go.work`.
//!
//! The crate `gomod-parser` drops the comment that marks a class framework, and gives nothing for a damaged file.

use std::path::{Path, PathBuf};

use super::{
    mod_syntax::{Directive, directives},
    paths,
    system::{System, is_file, read_text},
};

/// What a `go.mod` or `go.work` says. Of a damaged file, it holds the lines that could be read.
#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct GoMod {
    /// The folder of the file.
    pub root: PathBuf,
    pub module: Option<String>,
    /// Such as `1.24.0`.
    pub go: Option<String>,
    /// Such as `1.24.2`.
    pub toolchain: Option<String>,
    pub requirements: Vec<Requirement>,
    pub replacements: Vec<Replacement>,
    /// The folders of a workspace's modules.
    pub uses: Vec<PathBuf>,
    pub is_damaged: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Requirement {
    pub module: String,
    pub version: String,
    /// Whether it is marked `//xgo:class` or `//gop:class`.
    pub is_framework: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Replacement {
    pub module: String,
    /// `None` replaces every version.
    pub version: Option<String>,
    pub target: Target,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Target {
    Folder(PathBuf),
    Module { module: String, version: String },
}

impl GoMod {
    /// Reads the file called `name` in `folder`, or in the nearest folder above it that has one.
    pub(super) fn nearest(system: &dyn System, folder: &Path, name: &str) -> Option<Self> {
        folder.ancestors().find_map(|folder| Self::read(system, &folder.join(name)))
    }

    pub(super) fn read(system: &dyn System, file: &Path) -> Option<Self> {
        let mut parsed = Self { root: file.parent()?.to_owned(), ..Self::default() };
        let Some(text) = read_text(system, file) else {
            return is_file(system, file).then_some(Self { is_damaged: true, ..parsed });
        };
        let (lines, is_damaged) = directives(&text);
        parsed.is_damaged = is_damaged;
        for line in &lines {
            if parsed.add(line).is_none() {
                parsed.is_damaged = true;
            }
        }
        Some(parsed)
    }

    /// Returns `None` if the line makes no sense.
    fn add(&mut self, line: &Directive<'_>) -> Option<()> {
        match (line.verb, &line.arguments[..]) {
            ("module", [path]) => self.module = Some(path.to_string()),
            ("go", [version]) => self.go = Some(version.to_string()),
            ("toolchain", [name]) => self.toolchain = name.strip_prefix("go").map(str::to_owned),
            ("use", [folder]) => self.uses.push(paths::resolve(&self.root, folder)),
            ("require", [module, version]) if paths::is_safe(module) && version.starts_with('v') => {
                let is_framework = line.comment.contains("xgo:class") || line.comment.contains("gop:class");
                let (module, version) = (module.to_string(), version.to_string());
                self.requirements.push(Requirement { module, version, is_framework });
            }
            ("replace", [module, "=>", target @ ..]) => self.replace(module, None, target)?,
            ("replace", [module, version, "=>", target @ ..]) => self.replace(module, Some(version), target)?,
            ("exclude" | "retract" | "godebug" | "tool" | "ignore", _) => {}
            _ => return None,
        }
        Some(())
    }

    fn replace(&mut self, module: &str, version: Option<&str>, target: &[&str]) -> Option<()> {
        let target = match target {
            [folder] => Target::Folder(paths::resolve(&self.root, folder)),
            [module, version] => Target::Module { module: module.to_string(), version: version.to_string() },
            _ => return None,
        };
        self.replacements.push(Replacement { module: module.to_owned(), version: version.map(str::to_owned), target });
        Some(())
    }

    /// A replacement of this very version wins over one of all versions.
    pub(super) fn replacement_of(&self, required: &Requirement) -> Option<&Target> {
        let find = |version: Option<&str>| {
            self.replacements.iter().rfind(|it| it.module == required.module && it.version.as_deref() == version)
        };
        Some(&find(Some(&required.version)).or_else(|| find(None))?.target)
    }
}

/// Returns a key that sorts versions such as `v1.2.3-rc.1` or `1.24` from old to new.
pub(super) fn version_order(version: &str) -> ([u64; 3], bool, &str) {
    let version = version.trim_start_matches('v').trim_end_matches("+incompatible");
    let end = version.find(|letter: char| !letter.is_ascii_digit() && letter != '.').unwrap_or(version.len());
    let (release, pre_release) = version.split_at(end);
    let mut numbers = [0; 3];
    for (number, written) in numbers.iter_mut().zip(release.split('.')) {
        *number = written.parse().unwrap_or(0);
    }
    (numbers, pre_release.is_empty(), pre_release)
}
