//! Languages, documents and their trees.

mod document;
mod language;
mod parse;
mod query;
mod walk;

pub use self::{
    document::Document,
    language::{FileKind, Language},
    walk::{Visit, has_faults, is_faulty, walk},
};
pub(crate) use self::{
    parse::{parse, parser},
    query::{LONG_TEXT, fold_captures},
    walk::walk_where,
};
