//! The parts of the command. They use only the public items of the library.

pub mod allocator;
pub mod arguments;
pub mod check;
pub mod output;
pub mod show;
