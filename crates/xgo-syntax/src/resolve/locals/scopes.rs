//! Links each name to the nearest definition above it whose scope has not ended.

use std::{cmp::Reverse, collections::HashMap, ops::Range};

use tree_sitter::{Query, QueryMatch};

use crate::syntax::{Document, fold_captures};

/// The names of one file.
#[derive(Debug, Clone)]
pub(crate) struct Locals {
    /// The names that have a definition, in the order of the text. A definition is one of them too.
    names: Vec<Name>,
    pub(super) definitions: Vec<Definition>,
}

#[derive(Debug, Clone)]
struct Name {
    range: Range<usize>,
    definition: DefinitionId,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct DefinitionId(usize);

#[derive(Debug, Clone)]
pub(super) struct Definition {
    pub(super) name: Range<usize>,
    pub(super) scope_end: usize,
}

/// What the query says about a node. If it says several things about one name, the first of these counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Mark {
    Scope,
    Definition,
    /// A name from which all definitions are hidden, such as that of a field.
    Isolated,
    Reference,
}

impl Locals {
    pub(crate) fn of(document: &Document) -> Self {
        let mut locals = Self { names: Vec::new(), definitions: Vec::new() };
        let mut scope_ends: Vec<usize> = Vec::new();
        let mut visible: HashMap<&str, Vec<DefinitionId>> = HashMap::new();
        for (range, mark) in marks(document) {
            while scope_ends.pop_if(|end| *end <= range.start).is_some() {}
            if mark == Mark::Scope {
                scope_ends.push(range.end);
                continue;
            }
            let namesakes = visible.entry(&document.text()[range.clone()]).or_default();
            while namesakes.pop_if(|id| locals.definitions[id.0].scope_end <= range.start).is_some() {}
            if mark == Mark::Definition {
                namesakes.push(DefinitionId(locals.definitions.len()));
                let scope_end = scope_ends.last().copied().unwrap_or(usize::MAX);
                locals.definitions.push(Definition { name: range.clone(), scope_end });
            }
            if let Some(&definition) = namesakes.last()
                && mark != Mark::Isolated
            {
                locals.names.push(Name { range, definition });
            }
        }
        locals
    }

    /// Each name with the name that defines it, in the order of the text.
    pub(crate) fn links(&self) -> impl Iterator<Item = (Range<usize>, Range<usize>)> {
        self.names.iter().map(|name| (name.range.clone(), self.definitions[name.definition.0].name.clone()))
    }

    /// Finds the name that contains `offset`, or else the one that ends there, as it does before a cursor.
    fn find(&self, offset: usize) -> Option<&Name> {
        let before = &self.names[..self.names.partition_point(|name| name.range.start <= offset)];
        before.last().filter(|name| offset <= name.range.end)
    }

    pub(super) fn name_at(&self, offset: usize) -> Option<(Range<usize>, &Definition)> {
        self.find(offset).map(|name| (name.range.clone(), &self.definitions[name.definition.0]))
    }

    pub(crate) fn definition(&self, offset: usize) -> Option<Range<usize>> {
        self.name_at(offset).map(|(_, definition)| definition.name.clone())
    }

    pub(crate) fn references(&self, offset: usize) -> impl Iterator<Item = Range<usize>> {
        let wanted = self.find(offset).map(|name| name.definition);
        self.names.iter().filter(move |name| Some(name.definition) == wanted).map(|name| name.range.clone())
    }
}

/// Runs the query. Outer nodes come first, and each name has one mark.
fn marks(document: &Document) -> Vec<(Range<usize>, Mark)> {
    let query = document.language().locals_query();
    let parts = fold_captures(query, document, |marks: &mut Vec<_>, found, capture| {
        let mark = match query.capture_names()[capture.index as usize] {
            "local.scope" if hides_outer_names(query, found) => Mark::Isolated,
            "local.scope" => Mark::Scope,
            "local.definition" => Mark::Definition,
            "local.reference" => Mark::Reference,
            _ => return,
        };
        marks.push((capture.node.byte_range(), mark));
    });
    let mut marks = parts.concat();
    marks.retain(|(range, _)| !range.is_empty());
    marks.sort_by_key(|(range, mark)| (range.start, Reverse(range.end), *mark));
    marks.dedup_by(|later, first| later.0 == first.0 && first.1 != Mark::Scope);
    marks
}

/// Whether the pattern has `(#set! local.scope-inherits false)`.
fn hides_outer_names(query: &Query, found: &QueryMatch<'_, '_>) -> bool {
    let mut settings = query.property_settings(found.pattern_index).iter();
    settings.any(|setting| &*setting.key == "local.scope-inherits" && setting.value.as_deref() == Some("false"))
}
