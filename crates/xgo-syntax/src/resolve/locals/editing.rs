//! Hover and completion.

use std::collections::HashSet;

use super::scopes::Locals;
use crate::{
    ide::{self, Completion, Description},
    syntax::Document,
};

impl Locals {
    pub(crate) fn describe(&self, document: &Document, offset: usize) -> Option<Description> {
        let (range, definition) = self.name_at(offset)?;
        let (code, comment) = ide::declaration_at(document, &definition.name)?;
        Some(Description { range, code, comment, value_type: None })
    }

    pub(crate) fn completions(&self, document: &Document, offset: usize) -> Vec<Completion> {
        let (text, language) = (document.text(), document.language());
        if !text.is_char_boundary(offset) || is_in_text(document, offset) {
            return Vec::new();
        }
        let start = ide::word_at(text, offset).start;
        if text[..start].ends_with('.') || text[start..].starts_with(|first: char| first.is_ascii_digit()) {
            return Vec::new();
        }
        let mut found = Vec::new();
        for definition in self.definitions.iter().rev() {
            if definition.name.end <= start && start < definition.scope_end {
                found.push(Completion::new(&text[definition.name.clone()], "variable"));
            }
        }
        for (kind, words) in language.built_in_names {
            found.extend(words.iter().map(|word| Completion::new(*word, kind)));
        }
        found.extend(ide::keywords(language));
        let mut seen = HashSet::new();
        found.retain(|item| seen.insert(item.word.clone()));
        found
    }
}

fn is_in_text(document: &Document, offset: usize) -> bool {
    let node = document.tree().root_node().descendant_for_byte_range(offset.saturating_sub(1), offset);
    node.is_some_and(|node| is_text(node.kind()))
}

/// Whether a kind of node is a comment, a string or a part of a string.
pub(super) fn is_text(kind: &str) -> bool {
    kind.ends_with("comment") || kind.ends_with("content") || kind.contains("string") || matches!(kind, "\"" | "`")
}
