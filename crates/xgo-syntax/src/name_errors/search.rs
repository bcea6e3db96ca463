//! Runs all the rules on one file.

use super::{
    calls, class_fields,
    context::{Context, Request},
    declarations, habits, jumps, parameters,
    problem::Problem,
    returns, unknown, unused,
};
use crate::{
    project::FileRole,
    semantic::{FileId, Model},
};

/// Nobody reads the fixes of more errors, and each costs a trial.
const MOST_WITH_PROPOSALS: usize = 50;

/// Go's own tools check a Go file. Of any other file outside the package, it is not known what it sees.
pub(crate) fn can_be_checked(model: &Model, file: FileId) -> bool {
    matches!(model.own().file(file.index).role, FileRole::Plain | FileRole::Class(_))
}

/// Returns the problems of a file, in the order of the text. Their proposals have not been tried.
pub(crate) fn problems(model: &Model, request: &Request) -> Vec<Problem> {
    search(Context::new(model, request, MOST_WITH_PROPOSALS))
}

pub(super) fn problems_without_proposals(model: &Model, request: &Request) -> Vec<Problem> {
    search(Context::new(model, request, 0))
}

fn search(mut context: Context<'_>) -> Vec<Problem> {
    // These three find declarations that the model does not see. Their names must give no further errors.
    class_fields::check(&mut context);
    habits::check_declarations(&mut context);
    parameters::check(&mut context);

    let unknown_names = unknown::check(&mut context);
    if !context.damage.is_spread {
        declarations::check(&mut context);
        jumps::check(&mut context);
        calls::check(&mut context);
        returns::check(&mut context);
        // A trial must see each variable that its proposal leaves unused.
        let is_trial = context.most_with_proposals == 0;
        unused::check(&mut context, if is_trial { &[] } else { &unknown_names });
    }
    context.problems.sort_by_key(|problem| problem.range.start);
    context.problems
}
