//! Runs a language's queries on a document, for its colours and its names.

use std::num::NonZeroU32;

use rayon::prelude::*;
use tree_sitter::Query;

use super::{
    injections, name_colours,
    span::{Capture, Span, flatten},
    theme::index_of,
};
use crate::{
    resolve::{self, Fact, Names},
    syntax::{Document, LONG_TEXT, Language, fold_captures},
};

/// The three queries use different capture names, so this reads each of them, or all of them as one.
fn read(query: &Query, document: &Document) -> Vec<(Vec<Capture>, Vec<Fact>)> {
    let text = document.text();
    let names: Vec<_> = query.capture_names().iter().map(|name| index_of(name)).collect();
    let [builtin, content, tag] =
        ["function.builtin", "injection.content", "injection.language"].map(|it| query.capture_index_for_name(it));
    let read_fact = resolve::fact_reader(query, text);
    fold_captures(query, document, |(captures, facts): &mut (Vec<_>, Vec<_>), found, capture| {
        let node_of = |wanted| found.captures().iter().find(|it| Some(it.index) == wanted).map(|it| it.node);
        if let Some(name) = names[capture.index as usize] {
            let builtin = node_of(builtin).and_then(|node| NonZeroU32::new(node.end_byte() as u32));
            captures.push(Capture::new(capture.node.byte_range(), name, found.pattern_index, builtin));
        } else if Some(capture.index) == content {
            let set = || query.property_settings(found.pattern_index).first()?.value.as_deref();
            let language = node_of(tag).map(|tag| &text[tag.byte_range()]).or_else(set).unwrap_or_default();
            injections::add(captures, language, text, capture.node.byte_range());
        } else {
            facts.extend(read_fact(found, capture));
        }
    })
}

/// One walk of a tree is faster than three, but three queries compile faster than one, because they do so in parallel.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Queries {
    Merged,
    Separate,
}

impl Queries {
    pub(super) fn for_only(text: &str) -> Self {
        if text.len() >= LONG_TEXT { Self::Merged } else { Self::Separate }
    }
}

pub(super) fn merged_query(language: &Language) -> &Query {
    let source = || [language.highlights, &language.locals.concat(), &injections::usable_patterns(language)].concat();
    language.compiled.merged.get_or_init(|| language.compile(&source()))
}

/// Returns the captures in parts, which follow each other in the text, and the facts.
fn read_all(document: &Document, queries: Queries) -> (Vec<Vec<Capture>>, Vec<Vec<Fact>>) {
    let (language, compiled) = (document.language(), &document.language().compiled);
    if queries == Queries::Merged {
        return read(merged_query(language), document).into_iter().unzip();
    }
    let injections = || language.compile(&injections::usable_patterns(language));
    let queries: [&(dyn Fn() -> _ + Sync); 3] = [
        &|| Some(compiled.highlights.get_or_init(|| language.compile(language.highlights))),
        &|| Some(language.locals_query()),
        &|| (language.may_inject)(document.text()).then(|| compiled.injections.get_or_init(injections)),
    ];
    let (captures, facts): (Vec<_>, _) =
        queries.par_iter().filter_map(|query| query()).flat_map_iter(|query| read(query, document)).unzip();
    (vec![captures.concat()], facts)
}

pub(super) fn spans_and_names(document: &Document, queries: Queries) -> (Vec<Span>, Names) {
    let (mut parts, facts) = read_all(document, queries);
    let sort = || parts.par_iter_mut().for_each(|captures| captures.sort_unstable());
    let (names, ()) = rayon::join(|| Names::from_facts(facts.concat(), document), sort);
    let links = names.links();
    let is_defined = |end: NonZeroU32| links.binary_search_by_key(&(end.get() as usize), |it| it.name.end).is_ok();
    let captures = parts.iter().flatten().filter(|capture| !capture.builtin.is_some_and(is_defined));
    let mut spans = flatten(captures, document.text());
    name_colours::apply(&mut spans, &links, document.text());
    (spans, names)
}
