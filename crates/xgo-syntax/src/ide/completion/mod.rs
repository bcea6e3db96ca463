//! The words that may be typed at a place.

mod item;
mod keys;
mod new_names;
mod order;
mod place;

use std::ops::Range;

use rustc_hash::FxHashSet;

pub use self::item::Completion;
pub(crate) use self::item::keywords;
use self::{
    item::{all_items, item},
    keys::{fields_of_literal, keys_beside, keywords_of_call},
    new_names::{Expected, expected_at},
    place::Place,
};
use super::{
    cursor::{PLACEHOLDER, word_at},
    imports::{USUAL_PACKAGES, add_import, packages_named},
};
use crate::{
    semantic::{FileId, Meaning, Model, Operand, Reference, Site, Symbol, SymbolKind, spelling::likely_package_name},
    syntax::Language,
    text::is_word_character,
};

/// Finding a comment costs more than all the rest of an item, so only this many of the nearest items get theirs.
const MOST_COMMENTS: usize = 200;

/// Lists the words that can stand at `offset`, nearest first.
pub(crate) fn completions(model: &Model, file: FileId, offset: usize) -> Vec<Completion> {
    let source = model.source(file);
    let text = source.text();
    if !text.is_char_boundary(offset) {
        return Vec::new();
    }
    let word = word_at(text, offset);
    let before = &text[..word.start];
    if text[word.clone()].starts_with(|first: char| first.is_ascii_digit()) || is_after_number(before) {
        return Vec::new();
    }
    let Some(Place { model: typed, name, site }) = Place::of(model, file, &word, offset) else { return Vec::new() };
    let found = match expected_at(&typed.source(file), &name) {
        Expected::KnownName => items(&typed, file, &name, &site),
        Expected::NewName => Vec::new(),
        Expected::NewNameOrType => types_that_start_with(&typed, file, &site, &text[word.start..offset]),
    };
    // The list has needed hundreds of a framework's declarations, and the next one will need them again.
    model.learn_imports_from(&typed);
    found
}

fn is_after_number(before: &str) -> bool {
    let Some(operand) = before.strip_suffix('.') else { return false };
    let start = operand.trim_end_matches(is_word_character).len();
    operand[start..].starts_with(|first: char| first.is_ascii_digit()) && !operand[..start].ends_with('.')
}

/// Where a new name is more likely than a type, only what the user has started to type is offered.
fn types_that_start_with(model: &Model, file: FileId, site: &Site, start: &str) -> Vec<Completion> {
    let (Site::Type(scope) | Site::Value { scope, .. }) = *site else { return Vec::new() };
    if start.is_empty() {
        return Vec::new();
    }
    let mut visible = model.visible_at(file, &Site::Type(scope), &|word| word.starts_with(start));
    visible.retain(|it| it.name.starts_with(start) && !it.lookup.symbol().is_some_and(Symbol::is_built_in));
    visible.into_iter().map(|visible| item(model, visible, true)).collect()
}

fn items(model: &Model, file: FileId, name: &Range<usize>, site: &Site) -> Vec<Completion> {
    let mut found = Vec::new();
    if matches!(site, Site::Value { .. }) {
        found.extend(fields_of_literal(model, file, name));
        found.extend(keywords_of_call(model, file, name));
        // After `x: 1`, the next item needs a name too.
        let used = keys_beside(&model.source(file), name);
        if !found.is_empty() && !used.is_empty() {
            found.retain(|item| !used.contains(&item.word));
            return found;
        }
    }
    if matches!(site, Site::Label) {
        found.extend(labels(model, file, name));
    }
    let mut visible = model.visible_at(file, site, &|word| word != PLACEHOLDER);
    order::sort(&mut visible, model, file, name);
    found.extend(visible.into_iter().enumerate().map(|(rank, visible)| item(model, visible, rank < MOST_COMMENTS)));
    match site {
        Site::Value { .. } => found.extend(keywords(Language::xgo())),
        Site::Type(_) => found.extend(keywords(Language::xgo()).filter(|keyword| starts_type(&keyword.word))),
        _ => {}
    }
    found.extend(with_new_import(model, file, name, site));
    // A field and a variable may have one name, and `type` is both a function and a keyword.
    let mut seen = FxHashSet::default();
    found.retain(|item| seen.insert(item.word.clone()));
    found
}

/// The words that can be used after a package of Go's library has been imported. Each has that import as its edit.
fn with_new_import(model: &Model, file: FileId, name: &Range<usize>, site: &Site) -> Vec<Completion> {
    let source = model.source(file);
    if matches!(site, Site::Value { .. } | Site::Type(_)) {
        let package = |path: &str| Completion {
            detail: format!("import \"{path}\""),
            edits: vec![add_import(&source, path)],
            ..Completion::new(likely_package_name(path), "module")
        };
        let is_new = |path: &&str| source.outline.imports.iter().all(|import| import.path != *path);
        return USUAL_PACKAGES.into_iter().filter(is_new).map(package).collect();
    }
    let before_dot = model.analysis(file).reference_at(name.start.saturating_sub(1));
    let is_undeclared = |it: &&Reference| {
        matches!(it.site, Site::Value { .. } | Site::Type(_)) && it.lookup.meaning == Meaning::Nothing
    };
    let Some(package) = before_dot.filter(is_undeclared) else { return Vec::new() };
    let Some(path) = packages_named(model, source.written(&package.range)).into_iter().next() else {
        return Vec::new();
    };
    let operand = Operand::Package(model.import(&path, file.package));
    let site = match site {
        Site::Member { usage, .. } => Site::Member { operand, usage: *usage },
        Site::TypeOfPackage(_) => Site::TypeOfPackage(operand),
        _ => return Vec::new(),
    };
    let edits = vec![add_import(&source, &path)];
    all_items(model, file, &site).into_iter().map(|item| Completion { edits: edits.clone(), ..item }).collect()
}

fn starts_type(keyword: &str) -> bool {
    matches!(keyword, "chan" | "func" | "interface" | "map" | "struct")
}

fn labels(model: &Model, file: FileId, name: &Range<usize>) -> Vec<Completion> {
    let (analysis, source) = (model.analysis(file), model.source(file));
    // A body is recorded when it ends, so the first one around the name is the innermost.
    let Some(body) = analysis.bodies.iter().find(|body| body.range.contains(&name.start)) else { return Vec::new() };
    let is_label =
        |it: &&Reference| it.is_declaration() && it.symbol().is_some_and(|symbol| symbol.kind == SymbolKind::Label);
    let inside = analysis.references.iter().filter(|reference| body.range.contains(&reference.range.start));
    inside.filter(is_label).map(|label| Completion::new(source.written(&label.range), "label")).collect()
}
