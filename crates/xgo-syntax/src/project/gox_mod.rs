//! Reads `gox.mod`, or its older name `gop.mod`, in which a module declares class frameworks.

use std::path::Path;

use super::{
    framework::{Framework, Work},
    mod_syntax::{Directive, directives},
    system::{System, is_file, read_text},
};

#[derive(Debug, Default)]
pub(super) struct GoxMod {
    /// A damaged file gives none, since a lost line could change what the others mean.
    pub frameworks: Vec<Framework>,
    pub is_damaged: bool,
}

impl GoxMod {
    pub(super) fn read(system: &dyn System, folder: &Path) -> Option<Self> {
        let file = ["gox.mod", "gop.mod"].iter().map(|name| folder.join(name)).find(|file| is_file(system, file))?;
        Some(match read_text(system, &file).as_deref().and_then(parse) {
            Some(frameworks) => Self { frameworks, is_damaged: false },
            None => Self { frameworks: Vec::new(), is_damaged: true },
        })
    }
}

fn parse(text: &str) -> Option<Vec<Framework>> {
    let (lines, is_damaged) = directives(text);
    if is_damaged {
        return None;
    }
    let mut frameworks = Vec::new();
    for Directive { verb, arguments, .. } in &lines {
        match (*verb, &arguments[..]) {
            ("project", _) => frameworks.push(project(arguments)?),
            ("class", _) => frameworks.last_mut()?.add_work(work(arguments)?),
            ("import", [path]) => frameworks.last_mut()?.imports.push((None, path.to_string())),
            ("import", [name, path]) => frameworks.last_mut()?.imports.push((Some(name.to_string()), path.to_string())),
            ("import", _) => return None,
            ("autolambda", _) => frameworks.last_mut()?.auto_lambdas.extend(auto_lambdas(arguments)?),
            // XGo skips the lines that it does not know.
            _ => {}
        }
    }
    Some(frameworks)
}

/// `project [-flat] [EXTENSION BASE] PACKAGE...`
fn project(arguments: &[&str]) -> Option<Framework> {
    let (is_flat, arguments) = match arguments {
        ["-flat", rest @ ..] => (true, rest),
        _ => (false, arguments),
    };
    let first = arguments.first().filter(|first| !first.starts_with('-'))?;
    let framework = match (extension(first), arguments) {
        (None, packages) => Framework::new("", "", packages),
        (Some(extension), [_, base, packages @ ..]) if !packages.is_empty() => {
            Framework::new(extension, type_name(base)?, packages)
        }
        _ => return None,
    };
    Some(Framework { is_flat, ..framework })
}

/// `class [-embed] [-prefix=PREFIX] EXTENSION BASE [PROTOTYPE]`
fn work(arguments: &[&str]) -> Option<Work> {
    let (flags, rest) = arguments.split_at(arguments.iter().position(|word| !word.starts_with('-'))?);
    let mut work = Work::new(extension(rest[0])?, type_name(rest.get(1)?)?);
    for flag in flags {
        match *flag {
            "-embed" => work.is_field_of_project = true,
            _ => work.prefix = flag.strip_prefix("-prefix=")?.to_owned(),
        }
    }
    Some(work)
}

/// `autolambda NAME(COUNT), ...`
fn auto_lambdas(arguments: &[&str]) -> Option<Vec<(String, usize)>> {
    let entry = |words: &[&str]| match words {
        [name, "(", count, ")"] => Some((name.to_string(), count.parse().ok()?)),
        _ => None,
    };
    arguments.split(|word| *word == ",").map(entry).collect()
}

/// `*.spx`, `main.spx` and `.spx` all name the extension `.spx`.
fn extension(pattern: &str) -> Option<&str> {
    let extension = pattern.strip_prefix('*').or_else(|| pattern.strip_prefix("main")).unwrap_or(pattern);
    (extension.len() > 1 && extension.starts_with(['.', '_'])).then_some(extension)
}

fn type_name(written: &str) -> Option<&str> {
    let name = written.strip_prefix('*').unwrap_or(written);
    (!name.is_empty() && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_')).then_some(name)
}
