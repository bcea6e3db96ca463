//! Reads the two settings of Git that decide which files it ignores.

use std::{
    env,
    path::{Path, PathBuf},
};

use super::entries::{self, Entry, boolean};
use crate::files::source::read_plain_file;

/// This also ends a circle of includes.
const MOST_FILES: usize = 64;

#[derive(Default, Clone, PartialEq)]
pub(super) struct Settings {
    /// `core.excludesFile`
    pub(super) excludes_file: Option<PathBuf>,
    /// `core.ignoreCase`
    pub(super) ignores_case: bool,
}

impl Settings {
    /// `common` and `own` are Git's folders for the repository and for this work tree. Returns `None` if it is not
    /// certain which values Git would use.
    pub(super) fn read(common: &Path, own: &Path) -> Option<Self> {
        if filled_variable("GIT_CONFIG_COUNT").or(filled_variable("GIT_CONFIG_PARAMETERS")).is_some() {
            return None;
        }
        let user_folder = filled_variable("XDG_CONFIG_HOME").or(expand_home("~/.config")).map(|it| it.join("git"));
        let mut files = files_of_system_and_user(user_folder.as_deref())?;
        files.push(common.join("config"));
        if has_work_tree_config(&common.join("config"))? {
            files.push(own.join("config.worktree"));
        }
        let mut settings = Self { excludes_file: user_folder.map(|it| it.join("ignore")), ignores_case: false };
        let mut files_left = MOST_FILES;
        for file in &files {
            settings.add_file(file, &mut files_left)?;
        }
        Some(settings)
    }

    fn add_file(&mut self, file: &Path, files_left: &mut usize) -> Option<()> {
        *files_left = files_left.checked_sub(1)?;
        for Entry { name, value } in entries_of(file)? {
            let path = || expand_home(value.as_deref()?);
            match name.as_str() {
                "core.excludesfile" => self.excludes_file = Some(path()?),
                "core.ignorecase" => self.ignores_case = boolean(value.as_deref())?,
                "include.path" => self.add_file(&file.parent()?.join(path()?), files_left)?,
                // The condition is not evaluated, so the file must make no difference.
                _ if name.starts_with("includeif.") && name.ends_with(".path") => {
                    let before = self.clone();
                    self.add_file(&file.parent()?.join(path()?), files_left)?;
                    if *self != before {
                        return None;
                    }
                }
                _ => {}
            }
        }
        Some(())
    }
}

fn entries_of(file: &Path) -> Option<Vec<Entry>> {
    entries::read(&String::from_utf8(read_plain_file(file)?).ok()?)
}

fn filled_variable(name: &str) -> Option<PathBuf> {
    env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
}

/// A variable that is set replaces the usual files even if it is empty. It then names a file that does not exist.
fn files_of_system_and_user(user_folder: Option<&Path>) -> Option<Vec<PathBuf>> {
    let mut files = Vec::new();
    let no_system = env::var_os("GIT_CONFIG_NOSYSTEM").unwrap_or_default();
    if !boolean(Some(no_system.to_str()?))? {
        files.push(env::var_os("GIT_CONFIG_SYSTEM").unwrap_or("/etc/gitconfig".into()).into());
    }
    match env::var_os("GIT_CONFIG_GLOBAL") {
        Some(file) => files.push(file.into()),
        None => {
            files.extend(user_folder.map(|folder| folder.join("config")));
            files.extend(expand_home("~/.gitconfig"));
        }
    }
    Some(files)
}

/// Git takes extensions only from the repository's own file, and only if that states a version of the format.
fn has_work_tree_config(config: &Path) -> Option<bool> {
    let entries = entries_of(config)?;
    let last = |name| entries.iter().rfind(|entry| entry.name == name);
    match (last("core.repositoryformatversion"), last("extensions.worktreeconfig")) {
        (Some(_), Some(extension)) => boolean(extension.value.as_deref()),
        _ => Some(false),
    }
}

fn expand_home(path: &str) -> Option<PathBuf> {
    match path.strip_prefix("~/") {
        Some(rest) => Some(env::var_os("HOME").map(PathBuf::from).or_else(env::home_dir)?.join(rest)),
        None => (!path.starts_with(['~', '%'])).then(|| path.into()),
    }
}
