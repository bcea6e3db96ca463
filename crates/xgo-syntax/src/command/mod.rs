//! The parts of the command. They use only the public items of the library.

pub mod allocator;
pub mod arguments;
pub mod check;
pub mod format;
pub mod interrupt;
pub mod locale;
pub mod output;
pub mod show;
pub mod wildcards;
