//! Calls with too few or too many arguments, and values that do not fit the variables that get them.

use std::ops::Range;

use super::{
    context::Context,
    problem::{Problem, Proposal},
};
use crate::{
    ide,
    languages::xgo::nodes::{Cast, Kind, LambdaExpression, parts},
    messages::{Message, Shortened, lists, names},
    semantic::{Assignment, Call, Callable, Operand, Reference, Site, Usage},
    text::Edit,
};

const ARGUMENT_COUNT: &str = "argument-count";
pub(super) const RESULT_COUNT: &str = "result-count";
const MOST_SIGNATURES: usize = 4;

pub(super) fn check(context: &mut Context<'_>) {
    for call in &context.analysis.calls {
        if let Some(problem) = check_arguments(context, call) {
            context.report(problem);
        }
    }
    for assignment in &context.analysis.uneven_assignments {
        if let Some(problem) = check_results(context, assignment) {
            context.report(problem);
        }
    }
    for list in &context.analysis.uneven_lists {
        let message = names::values_do_not_fit(list.values, list.variables);
        context.report(Problem::new(RESULT_COUNT, list.range.clone(), message).with_help(names::one_value_each()));
    }
}

/// Whether the callee certainly is what the model says, and its declaration is whole.
fn is_trusted(context: &Context<'_>, callee: &Range<usize>) -> bool {
    let name = context.analysis.reference_at(callee.start).filter(|name| name.range == *callee);
    let is_certain =
        |name: &Reference| name.lookup.is_certain && !(context.has_doubtful_types && depends_on_types(name));
    name.is_some_and(is_certain) && !context.damage.may_declare(context.written(callee))
}

/// A member, and the signature of a variable, follow from the type of something else.
fn depends_on_types(name: &Reference) -> bool {
    matches!(name.site, Site::Member { .. }) || !matches!(name.lookup.operand, Operand::Functions(_))
}

fn is_guess(context: &Context<'_>, functions: &[Callable]) -> bool {
    functions.iter().filter_map(|function| function.symbol).any(|symbol| context.is_stand_in(symbol))
}

fn signatures(context: &Context<'_>, name: &str, functions: &[Callable]) -> Message {
    let written = |function: &Callable| {
        // `area` may call the user's `Area`, and seeing that may be the whole answer.
        let declared =
            function.symbol.filter(|symbol| symbol.file.is_own()).map(|symbol| context.model.name_of(symbol));
        let shown = declared.as_deref().filter(|declared| declared.eq_ignore_ascii_case(name)).unwrap_or(name);
        names::code(&ide::signature_of(context.model, shown, function))
    };
    names::signature_is(
        name,
        lists::join(functions.iter().take(MOST_SIGNATURES).map(written), lists::either_code)
            .unwrap_or_else(|| names::code(name)),
    )
}

fn check_arguments(context: &Context<'_>, call: &Call) -> Option<Problem> {
    let count = call.count?;
    let may_fit = |function: &Callable| function.takes_types || function.signature.takes(count);
    if call.functions.iter().any(may_fit)
        || !is_trusted(context, &call.callee)
        || context.damage.touches(&call.arguments)
    {
        return None;
    }
    let name = context.written(&call.callee);
    let problem = lambda_without_comma(context, call, count).unwrap_or_else(|| {
        let message = if call.functions.iter().all(|function| count < function.signature.fewest_arguments()) {
            names::too_few_arguments(name)
        } else if call.functions.iter().all(|function| count > function.signature.fewest_arguments()) {
            names::too_many_arguments(name)
        } else {
            names::no_overload_takes(name, count)
        };
        Problem::new(ARGUMENT_COUNT, call.callee.clone(), message).with_help(signatures(context, name, &call.functions))
    });
    Some(Problem { is_guess: is_guess(context, &call.functions), ..problem })
}

/// In `onKey KeyUp => {`, the name is read as the parameter of the lambda.
fn lambda_without_comma(context: &Context<'_>, call: &Call, count: usize) -> Option<Problem> {
    let list = context.source.ancestors(&call.arguments).find(|node| Kind::of(*node) == Kind::ArgumentList)?;
    let parameters = LambdaExpression::cast(parts(list).pop()?)?.parameters()?;
    let [name] = parts(*parameters)[..] else { return None };
    let name = name.byte_range();
    if name != parameters.byte_range() || !call.functions.iter().any(|function| function.signature.takes(count + 1)) {
        return None;
    }
    let written = context.written(&name);
    let Site::Value { scope, .. } = context
        .analysis
        .references
        .iter()
        .rfind(|it| it.range.end <= name.start && matches!(it.site, Site::Value { .. }))?
        .site
    else {
        return None;
    };
    let is_local = context.analysis.locals_in(scope).any(|local| context.written(&local.symbol.range()) == written);
    if !is_local && !context.model.outer_value(context.file, scope, written, Usage::Value, false).is_found() {
        return None;
    }
    let mut problem = Problem::new("missing-comma", name.clone(), names::lambda_takes_name(written));
    problem.proposals.push(Proposal::new(names::insert(","), vec![Edit::new(name.end..name.end, ",")]));
    Some(problem.with_help(names::lambda_takes_name_help(written)))
}

/// `s.split` in lower case is a call, even without `()`. The name means nothing if that call needs arguments.
pub(super) fn function_without_arguments(context: &Context<'_>, reference: &Reference) -> Option<Problem> {
    let (model, name) = (context.model, context.written(&reference.range));
    let called = match &reference.site {
        Site::Value { scope, usage: Usage::Value } => model.outer_value(context.file, *scope, name, Usage::Call, false),
        Site::Member { operand, usage: Usage::Value } => model.select(context.file, operand, name, Usage::Call),
        _ => return None,
    };
    let Operand::Functions(functions) = &called.operand else { return None };
    let (range, end) = (reference.range.clone(), reference.range.end);
    let mut problem = Problem::new(ARGUMENT_COUNT, range, names::too_few_arguments(name));
    if functions.iter().any(|function| function.signature.takes(0)) {
        problem.message = names::needs_parentheses(name);
        problem.proposals.push(Proposal::new(names::insert("()"), vec![Edit::new(end..end, "()")]));
    }
    Some(Problem { is_guess: is_guess(context, functions), ..problem.with_help(signatures(context, name, functions)) })
}

fn check_results(context: &Context<'_>, assignment: &Assignment) -> Option<Problem> {
    let callee = context.analysis.reference_at(assignment.callee.start)?;
    let functions = match (&callee.lookup.operand, callee.symbol()) {
        (Operand::Functions(functions), _) => functions.clone(),
        (Operand::Results(_), Some(symbol)) => match context.model.operand_of(symbol) {
            Operand::Functions(functions) => functions,
            _ => return None,
        },
        _ => return None,
    };
    // The compiler may choose an overload by the number of results.
    let (name, [function]) = (context.written(&callee.range), &functions[..]) else { return None };
    let is_overloaded = function.symbol.is_none_or(|symbol| !context.model.name_of(symbol).eq_ignore_ascii_case(name));
    let results = function.signature.results.len();
    if is_overloaded || results == assignment.variables || !is_trusted(context, &callee.range) {
        return None;
    }
    let problem = Problem::new(
        RESULT_COUNT,
        callee.range.clone(),
        names::results_do_not_fit(Shortened(name), results, assignment.variables),
    );
    Some(Problem {
        is_guess: is_guess(context, &functions),
        ..problem.with_help(signatures(context, name, &functions))
    })
}
