//! Shares the work on a long text between cores.

/// On a shorter text, starting a thread or compiling a query takes longer than the work itself.
pub(crate) const LONG_TEXT: usize = 32_000;

/// Does two jobs that each walk the whole tree of `text`. If the text is long, they run at the same time.
pub(crate) fn side_by_side<A: Send, B: Send>(
    text: &str,
    one: impl FnOnce() -> A + Send,
    other: impl FnOnce() -> B + Send,
) -> (A, B) {
    if text.len() < LONG_TEXT { (one(), other()) } else { rayon::join(one, other) }
}
