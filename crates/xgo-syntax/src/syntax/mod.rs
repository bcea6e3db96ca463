//! Languages, documents, their trees, and their tokens.

mod brackets;
mod document;
mod index;
mod language;
mod parse;
mod query;
mod token;
mod walk;

pub(crate) use self::{
    brackets::{Bracket, BracketMatcher, left_open},
    document::point_after,
    index::typed_index,
    parse::{parse, parser},
    query::{LONG_TEXT, fold_captures},
    token::{Class, LineId, Token, TokenId, Tokens},
    walk::walk_where,
};
pub use self::{
    document::Document,
    language::{FileKind, Language},
    walk::{Visit, has_faults, is_faulty, walk},
};
