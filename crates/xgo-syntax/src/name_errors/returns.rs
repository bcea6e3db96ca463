//! A `return` with too few or too many values, and a function that can end without one.

use tree_sitter::Node;

use super::{calls::RESULT_COUNT, context::Context, problem::Problem};
use crate::{
    languages::xgo::nodes::{Cast, ForClause, Kind, Typed, parts},
    messages::names,
    semantic::{Body, PackageId, Signature},
    syntax::walk_where,
};

pub(super) fn check(context: &mut Context<'_>) {
    let source = context.source.clone();
    for body in &context.analysis.bodies {
        let Some(signature) = &body.signature else { continue };
        // The line of the `{` has the results.
        if context.damage.touches(&(body.range.start..body.range.start)) {
            continue;
        }
        let is_lambda =
            || source.ancestors(&body.range).nth(1).is_some_and(|it| Kind::of(it) == Kind::LambdaExpression);
        if context.has_doubtful_types && is_lambda() {
            continue;
        }
        check_values(context, body, signature);
        if signature.results.is_empty() || context.damage.touches(&body.range) {
            continue;
        }
        let block = source.node_at(&body.range).filter(|node| Kind::of(*node) == Kind::Block);
        if block.is_some_and(|block| !always_leaves(context, block)) {
            let problem = Problem::new("missing-return", body.range.end - 1..body.range.end, names::missing_return());
            context.report(problem.with_help(names::missing_return_help(&results(context, signature))));
        }
    }
}

fn results(context: &Context<'_>, signature: &Signature) -> String {
    context.model.writer(PackageId::OWN).results(signature).trim_start().into()
}

fn check_values(context: &mut Context<'_>, body: &Body, signature: &Signature) {
    let wanted = signature.results.len();
    let are_named = signature.results.first().is_some_and(|result| !result.name.is_empty());
    for statement in &body.returns {
        let Some(given) = statement.count else { continue };
        // A syntax error above it may have been the head of the function that it belongs to.
        let is_in_doubt = context.damage.touches(&(body.range.start..statement.range.end));
        if given == wanted || (given == 0 && are_named) || is_in_doubt {
            continue;
        }
        let message =
            if given < wanted { names::too_few_results(given, wanted) } else { names::too_many_results(given, wanted) };
        let keyword = statement.range.start..statement.range.start + "return".len();
        let help = if wanted == 0 { names::returns_nothing() } else { names::returns(&results(context, signature)) };
        context.report(Problem::new(RESULT_COUNT, keyword, message).with_help(help));
    }
}

/// Whether a block ends in a terminating statement, as Go's specification defines it.
fn always_leaves(context: &Context<'_>, block: Node<'_>) -> bool {
    let mut must_leave = vec![block];
    while let Some(statement) = must_leave.pop() {
        match Typed::of(statement) {
            Typed::ReturnStatement(_) | Typed::GotoStatement(_) | Typed::FallthroughStatement(_) => {}
            Typed::ExpressionStatement(_) if is_panic(context, statement) => {}
            Typed::ForStatement(_) if is_endless(statement) && !is_left_by_break(context, statement) => {}
            Typed::IfStatement(choice) => match (choice.consequence(), choice.alternative()) {
                (Some(consequence), Some(alternative)) => must_leave.extend([*consequence, alternative]),
                _ => return false,
            },
            Typed::ExpressionSwitchStatement(_) | Typed::TypeSwitchStatement(_) | Typed::SelectStatement(_) => {
                let cases = Vec::from_iter(parts(statement).into_iter().filter(|part| Kind::of(*part).is_case()));
                let has_default = cases.iter().any(|case| Kind::of(*case) == Kind::DefaultCase);
                if (!has_default && Kind::of(statement) != Kind::SelectStatement)
                    || is_left_by_break(context, statement)
                {
                    return false;
                }
                must_leave.extend(cases);
            }
            _ if has_statements(Kind::of(statement)) => {
                match parts(statement).into_iter().rfind(|part| Kind::of(*part) != Kind::EmptyStatement) {
                    Some(last) => must_leave.push(last),
                    None => return false,
                }
            }
            _ => return false,
        }
    }
    true
}

fn has_statements(kind: Kind) -> bool {
    kind.is_case() || matches!(kind, Kind::Block | Kind::StatementList | Kind::LabeledStatement)
}

fn is_panic(context: &Context<'_>, statement: Node<'_>) -> bool {
    let written = context.written(&statement.byte_range()).trim_start_matches(['(', ' ']);
    written.strip_prefix("panic").is_some_and(|rest| rest.starts_with(['(', ' ', '\t']))
}

fn is_endless(statement: Node<'_>) -> bool {
    match parts(statement)[..] {
        [_body] => true,
        [clause, _body] => ForClause::cast(clause).is_some_and(|clause| clause.condition().is_none()),
        _ => false,
    }
}

fn is_left_by_break(context: &Context<'_>, statement: Node<'_>) -> bool {
    let labelled = statement.parent().filter(|parent| Kind::of(*parent) == Kind::LabeledStatement);
    let own_label = labelled.and_then(|parent| parts(parent).first().map(|label| context.written(&label.byte_range())));
    let breaks = |is_entered: fn(Kind) -> bool| {
        let nodes = walk_where(statement, move |visit| visit.node == statement || is_entered(Kind::of(visit.node)));
        let breaks = nodes.map(|visit| visit.node).filter(|node| Kind::of(*node) == Kind::BreakStatement);
        breaks.map(|jump| parts(jump).pop().map(|label| context.written(&label.byte_range())))
    };
    let passes_break_on = |kind: Kind| has_statements(kind) || kind == Kind::IfStatement;
    let is_in_same_function =
        |kind: Kind| has_statements(kind) || (kind.is_statement() && kind != Kind::ExpressionStatement);
    breaks(passes_break_on).any(|label| label.is_none())
        || (own_label.is_some() && breaks(is_in_same_function).any(|label| label == own_label))
}
