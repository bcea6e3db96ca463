//! Finds the package that a name may stand for, and adds its import to a file.

use tree_sitter::Node;

use super::comments::start_with_comments;
use crate::{
    languages::xgo::nodes::{ImportSpec, Kind, parts},
    semantic::{Model, SourceFile, specs, spelling::likely_package_name},
    text::{Edit, line_before, line_end},
};

/// The packages of Go's library that beginners use. Completion offers them, and they are known even without Go.
pub(super) const USUAL_PACKAGES: [&str; 16] = [
    "bufio",
    "bytes",
    "encoding/json",
    "errors",
    "fmt",
    "io",
    "maps",
    "math",
    "math/rand",
    "os",
    "slices",
    "sort",
    "strconv",
    "strings",
    "sync",
    "time",
];

/// The import paths of the packages in Go's library that have this name, the most usual first.
pub(crate) fn packages_named(model: &Model, name: &str) -> Vec<String> {
    let installed = model.module().standard_packages_named(model.library().system(), name);
    if !installed.is_empty() {
        return installed;
    }
    USUAL_PACKAGES.iter().filter(|path| likely_package_name(path) == name).map(|path| path.to_string()).collect()
}

/// Adds the import of a package of Go's library, in its sorted place.
pub(crate) fn add_import(source: &SourceFile, path: &str) -> Edit {
    let items = parts(source.root());
    let declarations = Vec::from_iter(items.iter().copied().filter(|item| Kind::of(*item) == Kind::ImportDeclaration));
    let in_group = declarations.iter().find_map(|declaration| add_to_group(source, *declaration, path));
    in_group.or_else(|| add_beside(source, &declarations, path)).unwrap_or_else(|| add_first(source, &items, path))
}

fn path_of<'a>(source: &'a SourceFile, spec: ImportSpec<'_>) -> &'a str {
    spec.path().map_or("", |literal| source.written(&literal.byte_range()).trim_matches(['"', '`']))
}

/// The packages of Go's library come before all others.
fn comes_after(other: &str, path: &str) -> bool {
    other > path || other.split('/').next().is_some_and(|host| host.contains('.'))
}

/// The start of the line after a node.
fn next_line(text: &str, node: Node<'_>) -> Option<usize> {
    text[node.end_byte()..].find('\n').map(|length| node.end_byte() + length + 1)
}

fn add_to_group(source: &SourceFile, declaration: Node<'_>, path: &str) -> Option<Edit> {
    let text = source.text();
    let list = parts(declaration).pop().filter(|list| Kind::of(*list) == Kind::ImportSpecList)?;
    let imports = Vec::from_iter(specs::<ImportSpec<'_>>(declaration));
    let place = match imports.iter().take_while(|spec| !comes_after(path_of(source, **spec), path)).last() {
        Some(earlier) => next_line(text, **earlier)?,
        None => list.start_byte() + text[list.start_byte()..].find('\n')? + 1,
    };
    if place >= list.end_byte() {
        return None;
    }
    let indentation = match imports.first().map(|first| line_before(text, first.start_byte())) {
        Some(before) if before.trim().is_empty() => before,
        _ => "\t",
    };
    Some(Edit::new(place..place, format!("{indentation}\"{path}\"{}", line_end(text))))
}

fn add_beside(source: &SourceFile, declarations: &[Node<'_>], path: &str) -> Option<Edit> {
    let is_earlier =
        |declaration: &&Node<'_>| specs(**declaration).all(|spec| !comes_after(path_of(source, spec), path));
    let place = match declarations.iter().take_while(is_earlier).last() {
        Some(earlier) => next_line(source.text(), *earlier)?,
        None => start_with_comments(source, *declarations.first()?)?,
    };
    Some(Edit::new(place..place, format!("import \"{path}\"{}", line_end(source.text()))))
}

fn add_first(source: &SourceFile, items: &[Node<'_>], path: &str) -> Edit {
    let first = items.iter().find(|item| Kind::of(**item) != Kind::PackageClause);
    let place =
        first.map_or(source.text().len(), |item| start_with_comments(source, *item).unwrap_or(item.start_byte()));
    Edit::new(place..place, format!("import \"{path}\"{}", line_end(source.text()).repeat(2)))
}
