//! The limits on the size and depth of an input.

/// The maximum size of an input, in bytes.
pub const MAX_SIZE: usize = 64 << 20;

/// The maximum depth of a tree. A pair of brackets adds between one and ten levels.
pub const MAX_DEPTH: usize = 10_000;
