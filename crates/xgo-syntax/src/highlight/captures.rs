//! Runs a language's queries on a document, for its colours and its names.

use rayon::prelude::*;
use tree_sitter::Query;

use super::{
    injections, name_colours,
    span::{Capture, Span, flatten, sorted},
    theme::index_of,
};
use crate::{
    resolve::{self, Fact, Names},
    syntax::{Document, LONG_TEXT, fold_captures},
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
            let builtin = node_of(builtin).map(|node| node.start_byte() as u32);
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
    pub(super) fn for_only(document: &Document) -> Self {
        if document.text().len() >= LONG_TEXT { Self::Merged } else { Self::Separate }
    }
}

pub(super) fn spans_and_names(document: &Document, queries: Queries) -> (Vec<Span>, Names) {
    let (language, text) = (document.language(), document.text());
    let (compiled, injections) = (&language.compiled, || injections::usable_patterns(language));
    let parts = if queries == Queries::Merged {
        let merged = || language.compile(&[language.highlights, &language.locals.concat(), &injections()].concat());
        read(compiled.merged.get_or_init(merged), document)
    } else {
        let queries: [&(dyn Fn() -> _ + Sync); 3] = [
            &|| Some(compiled.highlights.get_or_init(|| language.compile(language.highlights))),
            &|| Some(language.locals_query()),
            &|| {
                (language.may_inject)(text).then(|| compiled.injections.get_or_init(|| language.compile(&injections())))
            },
        ];
        queries.par_iter().filter_map(|query| query()).flat_map_iter(|query| read(query, document)).collect()
    };
    let (captures, facts): (Vec<_>, Vec<_>) = parts.into_iter().unzip();
    let (mut captures, names) =
        rayon::join(|| sorted(captures.concat()), || Names::from_facts(facts.concat(), document));
    let links = names.links();
    let is_defined = |start: u32| links.binary_search_by_key(&(start as usize), |link| link.name.start).is_ok();
    captures.retain(|capture| !capture.builtin.is_some_and(is_defined));
    let mut spans = flatten(&captures, text);
    name_colours::apply(&mut spans, &links, text);
    (spans, names)
}
