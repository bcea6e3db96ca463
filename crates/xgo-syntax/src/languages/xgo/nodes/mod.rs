//! XGo's nodes as Rust types, so that a node or field that the grammar renames no longer compiles here.
//!
//! `scripts/generate-nodes.js` writes one type for each kind of node, with one method for each field. Every method
//! returns an `Option` or a list, because any child can be missing in a program that is being typed.

mod access;
#[rustfmt::skip]
#[allow(clippy::enum_variant_names, reason = "the grammar has a field named `field`")]
mod generated_kinds;
#[rustfmt::skip]
#[allow(dead_code, reason = "it has every node and field of the grammar")]
mod generated_nodes;
mod groups;

pub(crate) use self::{
    access::{Cast, parts, token},
    generated_kinds::{Field, Kind},
    generated_nodes::*,
};
