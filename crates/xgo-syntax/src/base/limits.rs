//! The largest input that the crate takes.

/// The most bytes that an input may have.
pub const MAX_SIZE: usize = 64 << 20;

/// The most levels that a tree may have. A pair of brackets takes from one to ten.
pub const MAX_DEPTH: usize = 10_000;
