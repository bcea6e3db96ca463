//! Languages, documents, their trees, and their tokens.

mod brackets;
mod document;
mod index;
mod language;
mod parallel;
mod parse;
mod query;
mod token;
mod walk;

pub(crate) use self::{
    brackets::{Bracket, BracketMatcher, left_open},
    document::point_after,
    index::typed_index,
    parallel::{LONG_TEXT, side_by_side},
    parse::{parse, parser},
    query::fold_captures,
    token::{Class, LineId, Token, TokenId, Tokens},
    walk::walk_where,
};
pub use self::{
    document::Document,
    language::{FileKind, Language},
    walk::{Visit, has_faults, is_faulty, walk},
};
