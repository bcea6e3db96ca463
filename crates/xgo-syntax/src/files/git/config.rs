//! Reads the two settings of Git that decide which files it ignores.

use std::{
    env,
    path::{Path, PathBuf},
};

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
    /// Returns `None` if it is not certain which values Git would use.
    pub(super) fn read(repository_files: [PathBuf; 2]) -> Option<Self> {
        let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        if variable("GIT_CONFIG_COUNT").or(variable("GIT_CONFIG_PARAMETERS")).is_some() {
            return None;
        }
        let folder = variable("XDG_CONFIG_HOME").or(expand_home("~/.config")).map(|it| it.join("git"));
        let system = variable("GIT_CONFIG_SYSTEM").unwrap_or("/etc/gitconfig".into());
        let mut files = Vec::from_iter(variable("GIT_CONFIG_NOSYSTEM").is_none().then_some(system));
        match variable("GIT_CONFIG_GLOBAL") {
            Some(file) => files.push(file),
            None => files.extend(folder.iter().map(|it| it.join("config")).chain(expand_home("~/.gitconfig"))),
        }
        let mut settings = Self { excludes_file: folder.map(|it| it.join("ignore")), ignores_case: false };
        let mut files_left = MOST_FILES;
        files.iter().chain(&repository_files).try_for_each(|file| settings.add_file(file, &mut files_left))?;
        Some(settings)
    }

    fn add_file(&mut self, file: &Path, files_left: &mut usize) -> Option<()> {
        *files_left = files_left.checked_sub(1)?;
        let text = String::from_utf8(read_plain_file(file)?).ok()?;
        let mut section = String::new();
        for line in text.trim_start_matches('\u{FEFF}').replace("\\\r\n", "").replace("\\\n", "").lines() {
            let mut line = line.trim_start();
            if let Some(header) = line.strip_prefix('[') {
                let name;
                (name, line) = header.split_once(']')?;
                section = name.to_ascii_lowercase();
            }
            let (key, value) = line.split_once('=').unwrap_or((line, "true"));
            let included = || Some(file.parent()?.join(expand_home(&unquote(value)?)?));
            match (section.as_str(), key.trim().to_ascii_lowercase().as_str()) {
                ("core", "excludesfile") => self.excludes_file = Some(expand_home(&unquote(value)?)?),
                ("core", "ignorecase") => {
                    self.ignores_case = ["true", "yes", "on", "1"].contains(&&*unquote(value)?.to_ascii_lowercase());
                }
                ("include", "path") => self.add_file(&included()?, files_left)?,
                // The condition is not evaluated, so the file must make no difference.
                (section, "path") if section.starts_with("includeif") => {
                    let before = self.clone();
                    self.add_file(&included()?, files_left).filter(|()| *self == before)?;
                }
                _ => {}
            }
        }
        Some(())
    }
}

/// Removes the quotes and the comment from a value. Returns `None` for an escape that a path does not need.
fn unquote(value: &str) -> Option<String> {
    let (mut plain, mut is_quoted, mut kept) = (String::new(), false, 0);
    let mut characters = value.trim_start().chars();
    while let Some(character) = characters.next() {
        match character {
            '"' => is_quoted = !is_quoted,
            '#' | ';' if !is_quoted => break,
            '\\' => plain.push(characters.next().filter(|next| matches!(next, '\\' | '"'))?),
            _ => plain.push(character),
        }
        if is_quoted || !character.is_whitespace() {
            kept = plain.len();
        }
    }
    plain.truncate(kept);
    (!is_quoted).then_some(plain)
}

fn expand_home(path: &str) -> Option<PathBuf> {
    match path.strip_prefix("~/") {
        Some(rest) => Some(env::var_os("HOME").map(PathBuf::from).or_else(env::home_dir)?.join(rest)),
        None => (!path.starts_with(['~', '%'])).then(|| path.into()),
    }
}
