//! Decides which files Git ignores. Where that is not certain, a file is not ignored.
//!
//! Git itself is never started, because a repository's own settings can make it run any program. The patterns are
//! matched by gitoxide. Its crates for the index and the settings would add 50 crates to the build, so the little that
//! is needed from those files is read here.

mod config;
mod entries;
mod index;

use std::{
    collections::BTreeSet,
    path::{Path, PathBuf},
};

use gix_ignore::glob::{Pattern, pattern::Case, wildmatch::Mode};

use super::source::read_plain_file;
use config::Settings;

/// The patterns of one file. They apply to paths without their first `base` bytes.
struct List {
    base: usize,
    patterns: Vec<Pattern>,
}

/// The rules in one repository, or in a folder outside all repositories. Paths start at its root, and use `/`.
#[derive(Default)]
pub(super) struct Ignores {
    /// Later lists override earlier ones.
    lists: Vec<List>,
    /// `None` if the tracked files are not known.
    tracked: Option<BTreeSet<Vec<u8>>>,
    ignores_case: bool,
}

impl Ignores {
    /// Returns the rules that apply in `folder`, without its own `.gitignore`, and the path of `folder` in them.
    pub(super) fn around(folder: &Path) -> (Self, Vec<u8>) {
        let folder = folder.canonicalize().unwrap_or_else(|_| folder.into());
        let Some(root) = folder.ancestors().find(|it| is_repository(it)) else {
            return (Self { tracked: Some(BTreeSet::new()), ..Self::default() }, Vec::new());
        };
        let mut ignores = Self::of_repository(root).unwrap_or_default();
        let (mut above, mut prefix) = (root.to_owned(), Vec::new());
        for name in folder.iter().skip(root.iter().count()) {
            ignores.enter(&above, &prefix);
            above.push(name);
            prefix.extend(name.as_encoded_bytes().iter().chain(b"/"));
        }
        (ignores, prefix)
    }

    fn of_repository(root: &Path) -> Option<Self> {
        // In a submodule or a second work tree, `.git` is a file that names the real folder.
        let named_in = |file: PathBuf, prefix: &str| {
            let text = String::from_utf8(read_plain_file(&file)?).ok()?;
            Some(file.parent()?.join(text.strip_prefix(prefix)?.trim_end()))
        };
        let own =
            Some(root.join(".git")).filter(|it| it.is_dir()).or_else(|| named_in(root.join(".git"), "gitdir: "))?;
        let common = named_in(own.join("commondir"), "")?;
        own.join("HEAD").exists().then_some(())?;

        let settings = Settings::read(&common, &own).unwrap_or_default();
        let mut ignores = Self { ignores_case: settings.ignores_case, ..Self::default() };
        let index = read_plain_file(&own.join("index"))?;
        let paths = if index.is_empty() { Vec::new() } else { index::paths(&index)? };
        ignores.tracked = Some(paths.iter().map(|path| ignores.folded(path)).collect());
        for file in settings.excludes_file.map(|it| root.join(it)).into_iter().chain([common.join("info/exclude")]) {
            ignores.add_list(&file, 0);
        }
        Some(ignores)
    }

    fn folded(&self, path: &[u8]) -> Vec<u8> {
        if self.ignores_case { path.to_ascii_lowercase() } else { path.into() }
    }

    fn add_list(&mut self, file: &Path, base: usize) {
        let bytes = if file.is_symlink() && file.ends_with(".gitignore") { None } else { read_plain_file(file) };
        let patterns = gix_ignore::parse(&bytes.unwrap_or_default(), false).map(|(pattern, ..)| pattern).collect();
        self.lists.push(List { base, patterns });
    }

    /// Adds the `.gitignore` of `folder`, whose path with a final `/` is `prefix`.
    pub(super) fn enter(&mut self, folder: &Path, prefix: &[u8]) {
        self.add_list(&folder.join(".gitignore"), prefix.len());
    }

    pub(super) fn leave(&mut self) {
        self.lists.pop();
    }

    pub(super) fn matches(&self, path: &[u8], is_folder: bool) -> bool {
        let case = if self.ignores_case { Case::Fold } else { Case::Sensitive };
        let last_match = self.lists.iter().rev().find_map(|list| {
            let path = &path[list.base..];
            let name = path.iter().rposition(|&byte| byte == b'/').map(|slash| slash + 1);
            list.patterns.iter().rev().find(|pattern| {
                pattern.matches_repo_relative_path(
                    path.into(),
                    name,
                    Some(is_folder),
                    case,
                    Mode::NO_MATCH_SLASH_LITERAL,
                )
            })
        });
        last_match.is_some_and(|pattern| !pattern.is_negative())
    }

    /// Whether Git may track `path`, or a file below it.
    pub(super) fn may_track(&self, path: &[u8]) -> bool {
        let Some(tracked) = &self.tracked else { return true };
        let path = self.folded(path);
        let as_folder = [&path[..], b"/"].concat();
        // A sparse index has one entry, which ends in `/`, for a whole folder.
        let mut folders = (0..path.len()).filter(|&end| path[end] == b'/').map(|end| &path[..=end]);
        tracked.contains(&path)
            || tracked.range(as_folder.clone()..).next().is_some_and(|next| next.starts_with(&as_folder))
            || folders.any(|folder| tracked.contains(folder))
    }
}

pub(super) fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists()
}
