//! The bottom layer: texts, trees and findings. Nothing here depends on a particular language.

pub(crate) mod encoding;
pub(crate) mod error;
pub(crate) mod escape;
pub(crate) mod finding;
pub(crate) mod foreign;
pub(crate) mod limits;
pub(crate) mod malformed;
pub(crate) mod position;
pub(crate) mod printable;
pub mod source;
pub(crate) mod walk;
