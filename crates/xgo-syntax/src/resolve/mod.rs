//! Finds the definitions of names, and the symbols of a file, from the tree alone.

mod facts;
mod scopes;
mod symbols;

pub use symbols::{Symbol, symbols_of};

pub(crate) use self::{
    facts::{Definition, Fact, reader as fact_reader},
    scopes::Link,
};
use crate::syntax::{Document, fold_captures};

/// Links each name that has a definition in the document, in the order of the text.
pub(crate) fn links(document: &Document) -> Vec<Link> {
    let query = document.language().locals_query();
    let read = fact_reader(query, document.text());
    let facts = fold_captures(query, document, |facts: &mut Vec<_>, found, capture| facts.extend(read(found, capture)));
    links_from(facts.concat(), document)
}

pub(crate) fn links_from(facts: Vec<Fact>, document: &Document) -> Vec<Link> {
    scopes::resolve(facts::in_order(facts, document), document.text())
}
