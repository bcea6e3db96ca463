//! Each text that a user reads, as a value: an identifier and typed arguments, which are worded last.
//!
//! A topic has one Rust file, `NAME.rs`, which declares a function for each of its messages. Their wording is in
//! `en/NAME.ftl` and `zh/NAME.ftl`, in the format of [Project Fluent](https://projectfluent.org).

#[macro_use]
mod declare;
#[cfg(test)]
pub(crate) mod agreement;
mod catalogue;
mod locale;
mod message;

// The topics.
pub(crate) mod advice;
#[cfg(feature = "berg")]
pub(crate) mod berg;
pub(crate) mod builtins;
/// The command is a crate of its own, so this topic is public. It may change in any version.
#[doc(hidden)]
pub mod command;
pub(crate) mod files;
pub(crate) mod fixes;
/// Public for the command too.
#[doc(hidden)]
pub mod formatting;
#[cfg(feature = "gentee")]
pub(crate) mod gentee;
pub(crate) mod input;
pub(crate) mod lists;
pub(crate) mod literals;
pub(crate) mod mistakes;
pub(crate) mod names;
pub(crate) mod order;
pub(crate) mod pages;
pub(crate) mod renaming;
pub(crate) mod report;
pub(crate) mod restrictions;
pub(crate) mod server;
#[cfg(feature = "stack_lang")]
pub(crate) mod stack_lang;
pub(crate) mod syntax;
pub(crate) mod system;
pub(crate) mod tpl;
pub mod wildcards;

pub(crate) use self::message::{CodePoint, LineAt, Shortened};
pub use self::{locale::Locale, message::Message};
