//! Each language has one folder, with all the code that is specific to it. They import `base` and `machinery`.

#[cfg(feature = "berg")]
pub(crate) mod berg;
#[cfg(feature = "gentee")]
pub(crate) mod gentee;
pub(crate) mod guests;
#[cfg(feature = "stack_lang")]
pub(crate) mod stack_lang;
pub(crate) mod tpl;
pub(crate) mod xgo;
