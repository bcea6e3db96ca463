//! Finds out what can stand at the cursor, by putting a placeholder there. The line is often not finished.

use std::ops::Range;

use crate::{
    ide::cursor::{PLACEHOLDER, is_in_text, with_text},
    semantic::{FileId, Model, Reference, Site, Usage},
    text::{first_word, line_before},
};

pub(super) struct Place {
    /// In this model, the placeholder stands for the word that is being typed.
    pub(super) model: Model,
    /// The bytes of the placeholder.
    pub(super) name: Range<usize>,
    pub(super) site: Site,
}

impl Place {
    /// Returns `None` where no name can stand, as in a comment.
    pub(super) fn of(model: &Model, file: FileId, word: &Range<usize>, offset: usize) -> Option<Self> {
        let source = model.source(file);
        let before = line_before(source.text(), word.start);
        let after = source.text()[word.end..].lines().next().unwrap_or_default();
        let name = word.start..word.start + PLACEHOLDER.len();
        // The start of a name may be a keyword, as `go` is of `goal`, and an empty name gives a broken tree.
        let typed_with = |ending: &str| with_text(model, file, word.clone(), &format!("{PLACEHOLDER}{ending}"));
        let place_with = |ending: &str| {
            let model = typed_with(ending)?;
            Some(Self { site: site_at(&model, file, &name)?, model, name: name.clone() })
        };

        if let Some(place) = end_of_interpolation(before, after).and_then(place_with) {
            return Some(place);
        }
        if is_in_text(&source, offset) {
            return None;
        }
        if lacks_block(before, after)
            && let Some(place) = place_with(" {}")
            && !is_in_error(&place.model, file, &name)
        {
            return Some(place);
        }
        let typed = typed_with("")?;
        if let Some(site) = site_at(&typed, file, &name) {
            return Some(Self { model: typed, name, site });
        }
        if before.ends_with(['.', '$']) {
            return None;
        }
        Some(Self { site: guessed_site(&typed, file, &name)?, model: typed, name })
    }
}

/// What is missing after the word in `"${name` or `"${name"`. Few editors close a bracket inside a string.
fn end_of_interpolation(before: &str, after: &str) -> Option<&'static str> {
    let (_, code) = before.rsplit_once("${")?;
    if code.contains(['}', '"']) {
        return None;
    }
    match after.chars().find(|character| matches!(character, '}' | '"' | '$')) {
        Some('}') => None,
        Some(_) => Some("}"),
        None => Some("}\""),
    }
}

fn lacks_block(before: &str, after: &str) -> bool {
    let is_header = matches!(first_word(before.trim_start()), "for" | "if" | "switch");
    is_header && !before.contains('{') && after.trim().is_empty()
}

fn is_in_error(model: &Model, file: FileId, name: &Range<usize>) -> bool {
    model.source(file).ancestors(name).any(|node| node.is_error())
}

fn site_at(model: &Model, file: FileId, name: &Range<usize>) -> Option<Site> {
    let reference = model.analysis(file).reference_at(name.start)?;
    if reference.range == *name { Some(reference.site.clone()) } else { None }
}

/// If the parser has skipped the name, the scope of the nearest name above it is the best guess.
fn guessed_site(model: &Model, file: FileId, name: &Range<usize>) -> Option<Site> {
    if !is_in_error(model, file, name) {
        return None;
    }
    let scope_of = |reference: &Reference| match reference.site {
        Site::Value { scope, .. } | Site::Type(scope) => Some(scope),
        _ => None,
    };
    let references = &model.analysis(file).references;
    let mut above = references.iter().rev().skip_while(|reference| reference.range.start > name.start);
    Some(Site::Value { scope: above.find_map(scope_of).unwrap_or_default(), usage: Usage::Value })
}
