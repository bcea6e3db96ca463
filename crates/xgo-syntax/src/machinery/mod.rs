//! What all languages share: the parsing, checking and colouring of a text. It imports only `base`.

pub(crate) mod analysis;
pub(crate) mod explain;
pub(crate) mod inspect;
pub(crate) mod language;
pub(crate) mod parse;
pub(crate) mod rules;
