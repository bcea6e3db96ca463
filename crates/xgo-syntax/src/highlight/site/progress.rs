//! Counts the steps of a run, on any thread.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub(super) struct Progress<'a> {
    report: &'a (dyn Fn(usize, usize) + Sync),
    done: AtomicUsize,
    all: AtomicUsize,
}

impl<'a> Progress<'a> {
    pub(super) fn new(report: &'a (dyn Fn(usize, usize) + Sync)) -> Self {
        Self { report, done: AtomicUsize::new(0), all: AtomicUsize::new(0) }
    }

    /// It takes one step to read a program, and one to write its page.
    pub(super) fn expect_programs(&self, count: usize) {
        self.all.store(2 * count, Relaxed);
    }

    pub(super) fn step(&self) {
        (self.report)(self.done.fetch_add(1, Relaxed) + 1, self.all.load(Relaxed));
    }
}
