//! The fields that may be set by name: the keys of a literal, and the keyword arguments of a call.

use std::ops::Range;

use tree_sitter::Node;

use super::item::{Completion, all_items};
use crate::{
    ide::{
        cursor::{follows_keyword, with_text},
        signatures::{call_around, is_whole_argument},
    },
    languages::xgo::nodes::{Cast, KeyedElement, Kind, parts},
    semantic::{FileId, Model, Site, SourceFile},
};

/// In `Point{x`, the name may be a value or the start of `x: 1`.
pub(super) fn fields_of_literal(model: &Model, file: FileId, name: &Range<usize>) -> Vec<Completion> {
    let kinds = Vec::from_iter(model.source(file).ancestors(name).skip(1).take(2).map(Kind::of));
    if !matches!(kinds[..], [Kind::LiteralElement, Kind::LiteralValue | Kind::MapLiteral]) {
        return Vec::new();
    }
    let Some(keyed) = with_text(model, file, name.end..name.end, ": 0") else { return Vec::new() };
    match keyed.analysis(file).reference_at(name.start).map(|reference| &reference.site) {
        Some(site @ Site::Key { literal, .. }) if !literal.is_unknown() => all_items(&keyed, file, site),
        _ => Vec::new(),
    }
}

/// In `play "a", lo`, the name may be a value or the start of `loop = true`.
pub(super) fn keywords_of_call(model: &Model, file: FileId, name: &Range<usize>) -> Vec<Completion> {
    let source = model.source(file);
    // After another keyword argument, a name alone is a syntax error.
    let keyed = if follows_keyword(source.text(), name.start) {
        with_text(model, file, name.end..name.end, " = 0")
    } else {
        None
    };
    let model = keyed.as_ref().unwrap_or(model);
    if !is_whole_argument(&source, name) && keyed.is_none() {
        return Vec::new();
    }
    let Some((call, position)) = call_around(model, file, name.start) else { return Vec::new() };
    let mut found = Vec::new();
    for function in call.functions.iter() {
        let signature = &function.signature;
        let fixed = &signature.parameters[..signature.parameters.len() - usize::from(signature.is_variadic)];
        if let Some(last) = fixed.last()
            && position + 1 >= fixed.len()
        {
            found.extend(all_items(model, file, &Site::Keyword(last.ty.clone())));
        }
    }
    found
}

/// The keys that the literal around a name has already.
pub(super) fn keys_beside(source: &SourceFile, name: &Range<usize>) -> Vec<String> {
    let is_list = |node: &Node<'_>| matches!(Kind::of(*node), Kind::LiteralValue | Kind::MapLiteral);
    let items = source.ancestors(name).nth(2).filter(is_list).map(parts).unwrap_or_default();
    let keys = items.into_iter().filter_map(|item| KeyedElement::cast(item)?.key());
    keys.map(|key| source.written(&key.byte_range()).to_owned()).collect()
}
