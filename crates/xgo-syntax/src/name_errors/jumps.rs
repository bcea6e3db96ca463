//! A label that is not declared, and a `break` or `continue` with nothing to leave.

use tree_sitter::Node;

use super::{
    context::Context,
    guesses,
    problem::{Problem, Proposal},
    uses::Uses,
};
use crate::{
    languages::xgo::nodes::Kind,
    messages::names,
    semantic::{Meaning, Reference, Scope, Site, SymbolKind, Type, Usage},
    text::Edit,
};

pub(super) fn check(context: &mut Context<'_>) {
    check_labels(context);
    let source = context.source.clone();
    for (keyword, kind) in [("break", Kind::BreakStatement), ("continue", Kind::ContinueStatement)] {
        // Searching the text is faster than walking the tree.
        for (start, _) in source.text().match_indices(keyword) {
            let range = start..start + keyword.len();
            let statement =
                source.ancestors(&range).take(2).find(|node| Kind::of(*node) == kind && node.start_byte() == start);
            let Some(statement) = statement else { continue };
            if !may_have_target(context, statement) {
                let message = if kind == Kind::BreakStatement {
                    names::break_outside_loop()
                } else {
                    names::continue_outside_loop()
                };
                context.report(Problem::new("misplaced-jump", range, message).with_help(names::leave_with_return()));
            } else if is_read_as_name(context, statement, keyword) {
                let end = statement.end_byte();
                let mut problem = Problem::new("jump-before-brace", range, names::jump_read_as_name(keyword));
                problem.proposals.push(Proposal::new(names::insert(";"), vec![Edit::new(end..end, ";")]));
                context.report(problem.with_help(names::jump_read_as_name_help(keyword)));
            }
        }
    }
}

/// Unlike Go's, XGo's parser takes the `break` of `if done { break }` for the name of a command.
fn is_read_as_name(context: &Context<'_>, jump: Node<'_>, keyword: &str) -> bool {
    let (model, file) = (context.model, context.file);
    if !context.source.text()[jump.end_byte()..].trim_start_matches([' ', '\t']).starts_with('}') {
        return false;
    }
    let receiver = model.class_of(file);
    let takes_any_command = receiver.is_some_and(|class| model.hook(file, &Type::named(class), "Exec").is_some());
    let command = model.outer_value(file, Scope { nearest: None, receiver }, keyword, Usage::Call, false);
    command.meaning == Meaning::Nothing && !takes_any_command
}

fn may_have_target(context: &Context<'_>, jump: Node<'_>) -> bool {
    let mut inner = jump;
    while let Some(outer) = inner.parent() {
        let is_damaged_head = || context.damage.touches(&(outer.start_byte()..outer.start_byte()));
        match Kind::of(outer) {
            Kind::ForStatement | Kind::Error => return true,
            // A framework may run a trailing block as a loop.
            Kind::CommandCall if Kind::of(inner) == Kind::Block => return true,
            Kind::ExpressionSwitchStatement | Kind::TypeSwitchStatement | Kind::SelectStatement
                if Kind::of(jump) == Kind::BreakStatement =>
            {
                return true;
            }
            // `while ok {` was meant as a loop.
            Kind::Block if is_damaged_head() => return true,
            Kind::FuncLiteral | Kind::LambdaExpression => return false,
            _ => inner = outer,
        }
    }
    false
}

fn check_labels(context: &mut Context<'_>) {
    let references = &context.analysis.references;
    let is_unknown = |it: &&Reference| matches!(it.site, Site::Label) && it.lookup.meaning == Meaning::Nothing;
    for jump in references.iter().filter(is_unknown) {
        let name = context.written(&jump.range).to_owned();
        if context.damage.may_declare(&name) {
            continue;
        }
        let mut problem = Problem::new("unknown-label", jump.range.clone(), names::unknown_label(&name));
        if context.wants_proposals() {
            let is_label =
                |it: &&Reference| it.is_declaration() && it.symbol().is_some_and(|it| it.kind == SymbolKind::Label);
            let labels = references.iter().filter(is_label).map(|label| context.written(&label.range));
            let mut similar =
                Vec::from_iter(labels.filter(|label| *label != name && guesses::distance(&name, label).is_some()));
            similar.sort_unstable();
            similar.dedup();
            let uses = Uses { name, first: jump, ranges: vec![jump.range.clone()] };
            problem.proposals.extend(similar.into_iter().map(|label| guesses::did_you_mean(&uses, label)));
        }
        context.report(problem);
    }
}
