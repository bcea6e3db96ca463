//! Limits the work for fixes. The unit is roughly the work of parsing and checking one byte.

use std::cell::Cell;

/// The search for slips has a fixed budget for a file. It is enough for about twenty of them.
pub(super) const FOR_THE_SEARCH: usize = 1_500_000;
/// What any parse takes, however little has changed.
pub(super) const START_UP: usize = 400;

/// Candidates that need no search take only a trial or two, so their budget grows with the file.
pub(super) fn for_known_candidates(text: &str) -> usize {
    const FOR_A_BYTE: usize = 100;
    FOR_THE_SEARCH + FOR_A_BYTE * text.len()
}

/// How long the search goes on in a file that is full of errors.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// One budget, because someone waits for the report.
    Fixed,
    /// A new budget after each safe fix, so that one pass over the file finds them all.
    WhileFixesAreSafe,
}

pub(super) struct Budget<'a> {
    left: Cell<usize>,
    should_stop: &'a dyn Fn() -> bool,
}

impl<'a> Budget<'a> {
    pub(super) fn new(work: usize, should_stop: &'a dyn Fn() -> bool) -> Self {
        Self { left: Cell::new(work), should_stop }
    }

    pub(super) fn spend(&self, work: usize) {
        self.left.set(self.left.get().saturating_sub(work));
    }

    pub(super) fn refill(&self, work: usize) {
        self.left.set(work);
    }

    pub(super) fn allows(&self, work: usize) -> bool {
        self.left.get() > work && !(self.should_stop)()
    }

    pub(super) fn is_spent(&self) -> bool {
        !self.allows(START_UP)
    }
}
