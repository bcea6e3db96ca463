//! Renames a name, or refuses. A query knows little, so the new name must not be in use anywhere near.

use std::ops::Range;

use super::{editing::is_text, scopes::Locals};
use crate::{
    ide,
    messages::{Message, renaming},
    syntax::{Document, has_faults, walk},
    text::Edit,
};

/// A document, and the name of its file.
#[derive(Clone, Copy)]
pub(crate) struct Named<'a> {
    pub(crate) name: &'a str,
    pub(crate) document: &'a Document,
}

impl Locals {
    pub(crate) fn prepare_rename(&self, file: Named<'_>, offset: usize) -> Result<Range<usize>, Message> {
        let (range, definition) = self.name_at(offset).ok_or_else(renaming::no_known_name_here)?;
        let (text, tree) = (file.document.text(), file.document.tree());
        let name = &text[range.clone()];
        if has_faults(tree) {
            return Err(renaming::syntax_error(file.name, name));
        }
        // Such a word may be a key that means this name, or an argument that is passed to it by name.
        let unresolved =
            words_spelt(file, name).find(|start| self.name_at(*start).is_none() && *start < definition.scope_end);
        match unresolved {
            Some(start) if start > definition.name.start => Err(renaming::unknown_word(name, place(file, start))),
            _ => Ok(range),
        }
    }

    pub(crate) fn rename(&self, file: Named<'_>, offset: usize, new: &str) -> Result<Vec<Edit>, Message> {
        let document = file.document;
        let old = &document.text()[self.prepare_rename(file, offset)?];
        ide::check_spelling(document.language(), new)?;
        if new == old {
            return Ok(Vec::new());
        }
        let uses = Vec::from_iter(self.references(offset));
        if let Some(start) = words_spelt(file, new).find(|start| self.may_clash(*start, offset)) {
            return Err(renaming::would_hide(new, place(file, start)));
        }
        let edits = Vec::from_iter(uses.into_iter().map(|range| Edit::new(range, new)));
        match document.with_edits(&edits) {
            Ok(renamed)
                if !has_faults(renamed.tree()) && Self::of(&renamed).links().count() == self.links().count() =>
            {
                Ok(edits)
            }
            _ => Err(renaming::cannot_stand_here(new)),
        }
    }

    /// Whether the word at `other` is in the scope of the name at `offset`, or is a name that is visible there.
    fn may_clash(&self, other: usize, offset: usize) -> bool {
        let Some((_, own)) = self.name_at(offset) else { return false };
        let other_end = self.name_at(other).map_or(other, |(_, definition)| definition.scope_end);
        other < own.scope_end && own.name.start < other_end
    }
}

/// The start of each token with this spelling, unless it is text or follows a dot.
fn words_spelt<'a>(file: Named<'a>, name: &'a str) -> impl Iterator<Item = usize> {
    let text = file.document.text();
    let nodes = walk(file.document.tree().root_node()).map(|visit| visit.node);
    let tokens =
        nodes.filter(move |node| node.child_count() == 0 && &text[node.byte_range()] == name && !is_text(node.kind()));
    tokens.map(|token| token.start_byte()).filter(|start| !text[..*start].ends_with('.'))
}

fn place(file: Named<'_>, offset: usize) -> Message {
    ide::place_in(file.name, file.document.text(), offset)
}
