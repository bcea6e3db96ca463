//! Each language has one folder, with all the code that is specific to it.

#[cfg(feature = "berg")]
mod berg;
#[cfg(feature = "gentee")]
mod gentee;
mod injected;
mod registry;
#[cfg(feature = "stack_lang")]
mod stack_lang;
mod tpl;
pub(crate) mod xgo;
