//! Tries repairs on the whole document. One that passed in its section may still break a statement outside it.

use super::{
    budget::{self, Budget, Effort},
    repairer::Repair,
    search::MOST_FIXES,
    trial::{Broken, ErrorId},
};

/// For the repairs of one rank. A repair that is left untried is dropped.
const MOST_TRIALS: usize = 12;

/// `repairs` has a list for each error, best first. The first repairs of all errors are tried together, and so on.
pub(super) fn keep_confirmed(
    whole: &Broken<'_>,
    repairs: &mut [Vec<Repair>],
    effort: Effort,
    should_stop: &dyn Fn() -> bool,
) {
    // A later rank comes first, so that removing a repair does not change the rank of one that is still to be tried.
    for rank in (0..MOST_FIXES).rev() {
        if should_stop() {
            return;
        }
        let of_rank = Vec::from_iter(whole.error_ids().filter_map(|error| Some((error, repairs[error].get(rank)?))));
        let mut trials_left = match effort {
            Effort::Fixed => MOST_TRIALS.min(1 + budget::FOR_THE_SEARCH / whole.weight),
            // Enough to halve the list down to one bad repair.
            Effort::WhileFixesAreSafe => MOST_TRIALS + 2 * of_rank.len().max(1).ilog2() as usize,
        };
        let passed = confirmed(whole, &of_rank, &mut trials_left);
        for error in whole.error_ids() {
            if rank < repairs[error].len() && passed.binary_search(&error).is_err() {
                repairs[error].remove(rank);
            }
        }
    }
}

/// Tries the repairs together, and if that fails, each half of them. Returns the errors whose repair passed, in order.
fn confirmed(whole: &Broken<'_>, repairs: &[(ErrorId, &Repair)], trials_left: &mut usize) -> Vec<ErrorId> {
    if repairs.is_empty() || *trials_left == 0 {
        return Vec::new();
    }
    *trials_left -= 1;
    if pass_together(whole, repairs) {
        return repairs.iter().map(|(error, _)| *error).collect();
    }
    if repairs.len() == 1 {
        return Vec::new();
    }
    let (first_half, second_half) = repairs.split_at(repairs.len().div_ceil(2));
    let mut passed = confirmed(whole, first_half, trials_left);
    passed.extend(confirmed(whole, second_half, trials_left));
    passed
}

fn pass_together(whole: &Broken<'_>, repairs: &[(ErrorId, &Repair)]) -> bool {
    let (mut edits, mut targets) = (Vec::new(), Vec::new());
    for (error, repair) in repairs {
        edits.extend(repair.fix.edits.iter().cloned());
        targets.push(*error);
        targets.extend(&repair.also_mended);
    }
    edits.sort_by_key(|edit| edit.range.start);
    targets.sort_unstable();
    // These trials are counted, so no budget pays for them.
    whole.try_edits(&edits, &targets, &Budget::new(0, &|| false)).is_some()
}
