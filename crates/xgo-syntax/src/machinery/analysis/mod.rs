//! Colours a text and resolves its names: the work that `highlight` and `names` share.
//!
//! tree-sitter-highlight does not expose its tree, so resolving names and checking the limits need a second parse. To
//! win back that time, a long text is cut into pieces between top-level items, which are processed on all cores.

mod captures;
mod facts;
mod recolour;
mod scopes;
pub(crate) mod theme;

use std::ops::Range;

use rayon::prelude::*;
use tree_sitter::{Query, Tree};

pub(crate) use captures::Injected;
pub use captures::Span;

use super::{language::Language, parse::parse};
use crate::base::{
    error::Error,
    source,
    walk::{Visit, is_faulty, walk_where},
};
use facts::Fact;

/// The minimum length of a piece, in bytes. A tree of this size fits in a processor's cache.
const PIECE: usize = 16_000;

pub(crate) struct Analysis {
    pub(crate) spans: Vec<Span>,
    /// Each name that the file defines, in order, and where it is defined.
    pub(crate) links: Vec<(Range<usize>, Range<usize>)>,
}

fn locals(language: &Language) -> &Query {
    language.compiled.locals.get_or_init(|| {
        let mut query = Query::new(language.grammar(), &language.locals.concat()).expect("the tests compile it");
        // These scopes stop editors from mistaking a field for a variable. Here the field's own capture does that.
        for pattern in 0..query.pattern_count() {
            if query.property_settings(pattern).iter().any(|setting| &*setting.key == "local.scope-inherits") {
                query.disable_pattern(pattern);
            }
        }
        query
    })
}

/// Cuts after every `PIECE` bytes, at the next line that is only a `}`. Such a line usually ends a top-level item.
fn guess_pieces(text: &str) -> Vec<Range<usize>> {
    let mut pieces = Vec::new();
    let (mut start, mut end) = (0, 0);
    for line in text.split_inclusive('\n') {
        end += line.len();
        if end - start >= PIECE && matches!(line, "}\n" | "}\r\n") && end < text.len() {
            pieces.push(start..end);
            start = end;
        }
    }
    pieces.push(start..text.len());
    pieces
}

struct Piece {
    spans: Vec<Span>,
    facts: Vec<Fact>,
}

fn read_piece(language: &Language, injected: Injected, tree: Tree, text: &str, offset: usize) -> Piece {
    let (spans, facts) = rayon::join(
        || captures::of(language, injected, text, offset),
        move || facts::of(locals(language), &tree, text, offset),
    );
    Piece { spans, facts }
}

/// A cut inside brackets leaves an error in the piece before it. A cut inside a string or comment leaves it unclosed.
fn may_be_cut_wrongly(tree: &Tree) -> bool {
    let root = tree.root_node();
    let reaches_end = |visit: &Visit<'_>| visit.node.end_byte() == root.end_byte();
    root.has_error() || walk_where(root, reaches_end).filter(reaches_end).any(|it| is_faulty(it.node))
}

fn read_in_pieces(language: &Language, injected: Injected, text: &str) -> Option<Vec<Piece>> {
    let ranges = (language.can_be_cut).then(|| guess_pieces(text)).filter(|ranges| ranges.len() > 1)?;
    let read = |range: Range<usize>| {
        let (piece, is_last) = (&text[range.clone()], range.end == text.len());
        let tree = parse(language.grammar(), piece).ok().filter(|tree| is_last || !may_be_cut_wrongly(tree))?;
        Some(read_piece(language, injected, tree, piece, range.start))
    };
    ranges.into_par_iter().map(read).collect()
}

pub(crate) fn of(language: &Language, injected: Injected, text: &str) -> Result<Analysis, Error> {
    source::refuse_too_large(text.as_bytes())?;
    let mut spans: Vec<Span> = Vec::new();
    let mut facts = Vec::new();
    let pieces = match read_in_pieces(language, injected, text) {
        Some(pieces) => pieces,
        None => vec![read_piece(language, injected, parse(language.grammar(), text)?, text, 0)],
    };
    for piece in pieces {
        // White space on both sides of a cut is one span.
        let joined = spans.pop_if(|last| piece.spans.first().is_some_and(|first| first.capture == last.capture));
        let first = spans.len();
        spans.extend(piece.spans);
        if let Some(joined) = joined {
            spans[first].range.start = joined.range.start;
        }
        facts.push(piece.facts);
    }
    let mut links = scopes::resolve(facts.into_iter().flatten(), text);
    recolour::apply(&mut spans, &mut links, text);
    Ok(Analysis { spans, links: links.into_iter().map(|link| (link.name, link.definition)).collect() })
}
