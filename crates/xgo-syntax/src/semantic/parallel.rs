//! Reads the files of a package on all cores.

use std::{
    panic,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
    thread,
};

/// Returns the result for each item, in their order.
///
/// It does not use rayon, because the caller holds the lock of a model. A waiting thread of rayon takes other jobs, and
/// one of those could need the same lock.
pub(super) fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let take_items = || {
        let mut done = Vec::new();
        loop {
            let position = next.fetch_add(1, Relaxed);
            let Some(item) = items.get(position) else { return done };
            done.push((position, work(item)));
        }
    };
    if items.len() < 2 {
        return items.iter().map(&work).collect();
    }
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let mut done = thread::scope(|scope| {
        // If the system refuses a thread, the others do its work.
        let start = |_| thread::Builder::new().spawn_scoped(scope, take_items).ok();
        let helpers = Vec::from_iter((1..cores.min(items.len())).filter_map(start));
        let mut done = take_items();
        for helper in helpers {
            done.extend(helper.join().unwrap_or_else(|cause| panic::resume_unwind(cause)));
        }
        done
    });
    done.sort_unstable_by_key(|(position, _)| *position);
    done.into_iter().map(|(_, result)| result).collect()
}
