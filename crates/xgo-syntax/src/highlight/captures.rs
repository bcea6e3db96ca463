//! Runs a language's queries on a document, and joins their colours with those of its names.

use std::num::NonZeroU32;

use rayon::prelude::*;
use tree_sitter::Query;

use super::{
    injections, name_colours,
    span::{Capture, Span, flatten},
    theme::index_of,
};
use crate::{
    resolve::{self, KnownName, NameKind},
    syntax::{Document, LONG_TEXT, Language, fold_captures},
};

/// The queries for highlights and for injections use different capture names, so this reads each, or both as one.
fn read(query: &Query, document: &Document) -> Vec<Vec<Capture>> {
    let text = document.text();
    let names: Vec<_> = query.capture_names().iter().map(|name| index_of(name)).collect();
    let [builtin, content, tag] =
        ["function.builtin", "injection.content", "injection.language"].map(|it| query.capture_index_for_name(it));
    fold_captures(query, document, |captures: &mut Vec<_>, found, capture| {
        let node_of = |wanted| found.captures().iter().find(|it| Some(it.index) == wanted).map(|it| it.node);
        if let Some(name) = names[capture.index as usize] {
            let builtin = node_of(builtin).and_then(|node| NonZeroU32::new(node.end_byte() as u32));
            captures.push(Capture::new(capture.node.byte_range(), name, found.pattern_index, builtin));
        } else if Some(capture.index) == content {
            let mut settings = query.property_settings(found.pattern_index).iter();
            let set = || settings.find(|setting| &*setting.key == "injection.language")?.value.as_deref();
            let language = node_of(tag).map(|tag| &text[tag.byte_range()]).or_else(set).unwrap_or_default();
            injections::add(captures, language, text, capture.node.byte_range());
        }
    })
}

/// One walk of a tree is faster than two, but two queries compile faster than one, because they do so in parallel.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Queries {
    Merged,
    Separate,
}

impl Queries {
    pub(super) fn for_only(document: &Document) -> Self {
        Self::for_text(document.language(), document.text())
    }

    pub(super) fn for_text(language: &Language, text: &str) -> Self {
        if text.len() >= LONG_TEXT && (language.may_inject)(text) { Self::Merged } else { Self::Separate }
    }

    /// The query that has the highlights.
    pub(super) fn main_query(self, language: &Language) -> &Query {
        let both = || [language.highlights, &injections::usable_patterns(language)].concat();
        match self {
            Self::Merged => language.compiled.merged.get_or_init(|| language.compile(&both())),
            Self::Separate => language.compiled.highlights.get_or_init(|| language.compile(language.highlights)),
        }
    }
}

/// Returns the captures in sorted parts, which follow each other in the text.
fn read_all(document: &Document, queries: Queries) -> Vec<Vec<Capture>> {
    let language = document.language();
    let read_main = || read(queries.main_query(language), document);
    let mut parts = if queries == Queries::Separate && (language.may_inject)(document.text()) {
        let compile = || language.compile(&injections::usable_patterns(language));
        let (main, injected) =
            rayon::join(read_main, || read(language.compiled.injections.get_or_init(compile), document));
        vec![[main.concat(), injected.concat()].concat()]
    } else {
        read_main()
    };
    parts.par_iter_mut().for_each(|captures| captures.sort_unstable());
    parts
}

fn join(parts: &[Vec<Capture>], names: &[KnownName], text: &str) -> Vec<Span> {
    // A program may declare its own `make`. What the query makes of that call is then wrong.
    let is_declared = |end: NonZeroU32| {
        let found = names.binary_search_by_key(&(end.get() as usize), |name| name.range.end);
        found.is_ok_and(|index| names[index].kind != NameKind::BuiltIn)
    };
    let mut spans = flatten(parts.iter().flatten().filter(|capture| !capture.builtin.is_some_and(is_declared)), text);
    name_colours::apply(&mut spans, names);
    spans
}

/// Colours a document whose names are known already.
pub(super) fn spans_with(document: &Document, names: &[KnownName], queries: Queries) -> Vec<Span> {
    join(&read_all(document, queries), names, document.text())
}

/// Colours a document on its own.
pub(super) fn spans_and_names(document: &Document, queries: Queries) -> (Vec<Span>, Vec<KnownName>) {
    let (names, parts) = rayon::join(|| resolve::names_of(document), || read_all(document, queries));
    (join(&parts, &names, document.text()), names)
}
