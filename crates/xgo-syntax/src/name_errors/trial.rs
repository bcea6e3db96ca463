//! Makes each proposal on a copy of the package. It becomes a fix if its error goes, and its lines get no new one.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{
    context::Request,
    damage::{errors_in_tree, whole_lines},
    problem::{Problem, Proposal, UNUSED_VARIABLE},
    search::problems_without_proposals,
    unknown::UNKNOWN_MEMBER,
};
use crate::{
    semantic::{Model, SourceFile},
    text::Edit,
};

const MOST_FIXES: usize = 3;
/// A trial resolves the whole file again. So the trials for one file may take this many bytes in all.
const MOST_WORK: usize = 8_000_000;

/// The problems that show only after a proposal has been made. The fewer they are, the better it fits.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Uncovered {
    errors: usize,
    unused_variables: usize,
}

/// The number of bytes that the trials for these problems would resolve.
pub(crate) fn work_of_trials(model: &Model, request: &Request, problems: &[Problem]) -> usize {
    model.source(request.file).text().len() * problems.iter().map(|problem| problem.proposals.len()).sum::<usize>()
}

/// Gives each problem its fixes. It ends early if `should_stop` returns true.
pub(crate) fn try_fixes(model: &Model, request: &Request, problems: &mut [Problem], should_stop: &dyn Fn() -> bool) {
    let mut trials_left = MOST_WORK / model.source(request.file).text().len().max(1);
    for index in 0..problems.len() {
        let mut passed = Vec::new();
        for proposal in std::mem::take(&mut problems[index].proposals) {
            if trials_left == 0 || should_stop() {
                break;
            }
            trials_left -= 1;
            if let Some(uncovered) = try_proposal(model, request, problems, &problems[index], &proposal) {
                passed.push((uncovered, proposal));
            }
        }
        passed.sort_by_key(|(uncovered, _)| *uncovered);
        let fewest_errors = passed.first().map_or(0, |(uncovered, _)| uncovered.errors);
        passed.retain(|(uncovered, _)| uncovered.errors == fewest_errors);
        problems[index].fixes = passed.into_iter().map(|(_, proposal)| proposal).take(MOST_FIXES).collect();
    }
}

/// Returns `None` if the proposal fails.
fn try_proposal(
    model: &Model,
    request: &Request,
    before: &[Problem],
    target: &Problem,
    proposal: &Proposal,
) -> Option<Uncovered> {
    let (old, edits) = (model.source(request.file), &proposal.edits);
    let new = SourceFile::new(old.name.clone(), old.document.with_edits(edits).ok()?);
    if errors_in_tree(&new).len() > errors_in_tree(&old).len() {
        return None;
    }
    let changed_lines = whole_lines(new.text(), edits.iter().map(|edit| inserted_range(edit, edits)).collect());
    let syntax_errors = request.syntax_errors.iter().map(|error| moved(error.start, edits)..moved(error.end, edits));
    let request = Request { syntax_errors: syntax_errors.collect(), ..request.clone() };
    let changed = model.with_files([(request.file, new)]);

    let identity = |problem: &Problem| (problem.code, moved(problem.range.start, edits));
    let others = FxHashSet::from_iter(before.iter().filter(|other| other.range != target.range).map(identity));
    let mut uncovered = Uncovered::default();
    for problem in problems_without_proposals(&changed, &request) {
        let start = problem.range.start;
        if others.contains(&(problem.code, start)) {
            continue;
        }
        let is_on_changed_line = changed_lines.iter().any(|line| line.contains(&start));
        let is_allowed = match problem.code {
            UNUSED_VARIABLE => !(proposal.must_be_used && is_on_changed_line),
            UNKNOWN_MEMBER if proposal.may_uncover_members => true,
            _ => !is_on_changed_line && (problem.code, start) != identity(target),
        };
        if !is_allowed {
            return None;
        }
        if problem.code == UNUSED_VARIABLE {
            uncovered.unused_variables += 1;
        } else {
            uncovered.errors += 1;
        }
    }
    Some(uncovered)
}

/// Where the text that starts at `offset` is after the edits.
fn moved(offset: usize, edits: &[Edit]) -> usize {
    let earlier = edits.iter().take_while(|edit| edit.range.end <= offset);
    earlier.fold(offset, |offset, edit| offset + edit.text.len() - edit.range.len())
}

fn inserted_range(edit: &Edit, edits: &[Edit]) -> Range<usize> {
    let end = moved(edit.range.end, edits);
    end - edit.text.len()..end
}
