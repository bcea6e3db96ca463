//! Paths with `*` or `?`, which the command expands on Windows.

messages! {
    "wildcards":

    /// A path with wildcards matches nothing.
    no_match(pattern: &str);
}
