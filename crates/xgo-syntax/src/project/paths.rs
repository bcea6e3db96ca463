//! Import paths, and the folders that they stand for.

use std::path::{Component, Path, PathBuf};

pub(super) const XGO_MODULE: &str = "github.com/goplus/xgo";

/// Whether `path` can be joined to a folder without leaving it, on any system.
pub(super) fn is_safe(path: &str) -> bool {
    let is_allowed = |letter: char| letter.is_alphanumeric() || "-._~+".contains(letter);
    let is_safe_element =
        |element: &str| !element.is_empty() && !element.ends_with('.') && element.chars().all(is_allowed);
    path.len() <= 1024 && path.split('/').all(is_safe_element)
}

/// Writes one of XGo's short import paths in full. For example, `c/os` is `github.com/goplus/lib/c/os`.
pub(super) fn expand_short_path(path: &str) -> String {
    match path.split_once('/') {
        Some(("xgo" | "gop", rest)) => format!("{XGO_MODULE}/{rest}"),
        Some(("c" | "py" | "cpp", _)) => format!("github.com/goplus/lib/{path}"),
        None if path == "c" || path == "py" => format!("github.com/goplus/lib/{path}"),
        _ => path.to_owned(),
    }
}

/// Returns the part of `import_path` below `module`. It is empty for the module's own package.
pub(super) fn below<'a>(module: &str, import_path: &'a str) -> Option<&'a str> {
    match import_path.strip_prefix(module)? {
        "" => Some(""),
        rest => rest.strip_prefix('/'),
    }
}

/// Joins a path that is written with `/`.
pub(super) fn join(folder: &Path, path: &str) -> PathBuf {
    let mut joined = folder.to_owned();
    joined.extend(path.split('/').filter(|element| !element.is_empty()));
    joined
}

/// Returns the way from `root` down to `folder`, written with `/`.
pub(super) fn relative(root: &Path, folder: &Path) -> Option<String> {
    let elements: Option<Vec<&str>> = folder.strip_prefix(root).ok()?.iter().map(|name| name.to_str()).collect();
    Some(elements?.join("/"))
}

/// Resolves a folder that a `go.mod` or `go.work` in `base` names. Like Go, this removes `..` without following links.
pub(super) fn resolve(base: &Path, written: &str) -> PathBuf {
    let mut resolved = PathBuf::new();
    for component in base.join(written).components() {
        if component == Component::ParentDir && resolved.file_name().is_some() {
            resolved.pop();
        } else {
            resolved.push(component);
        }
    }
    resolved
}

/// Returns the folder of a module in the module cache, where a capital such as `A` is written `!a`.
pub(super) fn in_cache(cache: &Path, module: &str, version: &str) -> Option<PathBuf> {
    if !is_safe(module) || !is_safe(version) || version.contains('/') {
        return None;
    }
    let mut escaped = String::new();
    for letter in format!("{module}@{version}").chars() {
        if letter.is_ascii_uppercase() {
            escaped.push('!');
        }
        escaped.push(letter.to_ascii_lowercase());
    }
    Some(join(cache, &escaped))
}

/// Returns the import path of a folder in the module cache.
pub(super) fn from_cache(cache: &Path, folder: &Path) -> Option<String> {
    let escaped = relative(cache, folder)?;
    let (module, after) = escaped.split_once('@')?;
    let package = after.find('/').map_or("", |slash| &after[slash..]);
    let mut path = String::new();
    let mut letters = module.chars();
    while let Some(letter) = letters.next() {
        path.push(if letter == '!' { letters.next()?.to_ascii_uppercase() } else { letter });
    }
    Some(path + package)
}
