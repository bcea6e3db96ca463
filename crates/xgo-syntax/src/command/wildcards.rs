//! Expands `*` and `?` in paths. A Unix shell does that, but `cmd` and PowerShell leave it to each program.

use std::path::{Path, PathBuf};

use glob::MatchOptions;
use xgo_syntax::messages::{Message, wildcards};

/// The start of a path such as `\\?\C:\game`. Its `?` is no wildcard.
const VERBATIM_PREFIX: &str = r"\\?\";

/// As in a Unix shell, a wildcard skips hidden files. As everywhere on Windows, case does not matter.
const OPTIONS: MatchOptions =
    MatchOptions { case_sensitive: false, require_literal_separator: true, require_literal_leading_dot: true };

/// Replaces each path that has wildcards by its matches, in the order of their names.
pub fn expand(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Message> {
    let mut expanded = Vec::new();
    for path in paths {
        let Some(pattern) = pattern_of(path) else {
            expanded.push(path.clone());
            continue;
        };
        let matches = matches_of(&pattern);
        if matches.is_empty() {
            return Err(wildcards::no_match(&path.to_string_lossy()));
        }
        expanded.extend(matches);
    }
    Ok(expanded)
}

/// Windows forbids `*` and `?` in a name, but not brackets. So `Cat[1].spx` means only itself.
fn pattern_of(path: &Path) -> Option<String> {
    let text = path.to_str()?;
    if !text.strip_prefix(VERBATIM_PREFIX).unwrap_or(text).contains(['*', '?']) {
        return None;
    }
    Some(text.replace('[', "[[]"))
}

/// A folder that cannot be read counts as a match, so that the command reports it.
fn matches_of(pattern: &str) -> Vec<PathBuf> {
    let Ok(entries) = glob::glob_with(pattern, OPTIONS) else { return Vec::new() };
    entries.map(|entry| entry.unwrap_or_else(|error| error.path().into())).collect()
}

#[test]
fn only_stars_and_question_marks_are_wildcards() {
    let folder = tempfile::Builder::new().prefix("game[1]").tempdir().unwrap();
    let paths = |names: &[&str]| Vec::from_iter(names.iter().map(|name| folder.path().join(name)));
    for path in paths(&["Cat1.spx", "Cat[1].spx", "猫.SPX", ".hidden.spx", "rules.xgo"]) {
        std::fs::write(path, "").unwrap();
    }
    for (given, expected) in [
        (&["*.spx"][..], &["Cat1.spx", "Cat[1].spx", "猫.SPX"][..]),
        (&["rules.*", "?.spx"], &["rules.xgo", "猫.SPX"]),
        (&["Cat[1].*"], &["Cat[1].spx"]),
        (&["Cat[1].spx", "missing.spx"], &["Cat[1].spx", "missing.spx"]),
    ] {
        assert_eq!(expand(&paths(given)).unwrap(), paths(expected));
    }
    let refusal = expand(&paths(&["*.spx", "*.gox"])).unwrap_err().to_string();
    assert!(refusal.starts_with("no file or folder matches") && refusal.ends_with("*.gox`"), "{refusal}");
}
