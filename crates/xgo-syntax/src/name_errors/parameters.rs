//! Parameters as other languages write them: `func add(a, b)` and `func add(int a, int b)`.
//!
//! XGo reads `a` and `b` as types in both. Their names must then give no further errors.

use tree_sitter::Node;

use super::{
    context::Context,
    guesses,
    problem::{Problem, Proposal},
};
use crate::{
    languages::xgo::nodes::{Cast, Kind, ParameterDeclaration, Typed, parts},
    messages::{Shortened, names},
    semantic::{Meaning, Reference, Scope, Site, spelling::is_exported},
    text::Edit,
};

const PARAMETER_FORM: &str = "parameter-form";
/// Only this many names are compared with all the types, because each comparison takes long in a large package.
const MOST_COMPARISONS: usize = 20;

pub(super) fn check(context: &mut Context<'_>) {
    let source = context.source.clone();
    let (mut checked_up_to, mut comparisons_left) = (0, MOST_COMPARISONS);
    for reference in &context.analysis.references {
        if !is_unknown_type(reference) || reference.range.start < checked_up_to {
            continue;
        }
        let Some(list) = source.ancestors(&reference.range).nth(2) else { continue };
        let Some(body) = body_for_parameters(list) else { continue };
        checked_up_to = list.end_byte();
        // The type may be declared on a line that has a syntax error.
        if context.damage.may_declare(source.written(&reference.range)) {
            continue;
        }
        let found =
            with_types_first(context, list).or_else(|| without_types(context, list, body, &mut comparisons_left));
        let Some(mut problem) = found else { continue };
        problem.is_guess = context.is_in_guessed_spx();
        context.report(problem);
        context.damage.add_words(source.written(&list.byte_range()));
    }
}

fn is_unknown_type(reference: &Reference) -> bool {
    matches!(reference.site, Site::Type(_)) && reference.lookup.meaning == Meaning::Nothing
}

fn is_unknown_type_at(context: &Context<'_>, node: Node<'_>) -> bool {
    Kind::of(node) == Kind::TypeIdentifier
        && context.analysis.reference_at(node.start_byte()).is_some_and(is_unknown_type)
}

/// Returns `None` unless `list` has the parameters of a function with a body.
fn body_for_parameters(list: Node<'_>) -> Option<Node<'_>> {
    let (parameters, body) = match Typed::of(list.parent()?) {
        Typed::FunctionDeclaration(function) => (function.parameters()?, function.body()?),
        Typed::MethodDeclaration(method) => (method.parameters()?, method.body()?),
        Typed::FuncLiteral(function) => (function.parameters()?, function.body()?),
        _ => return None,
    };
    if *parameters == list { Some(*body) } else { None }
}

fn declarations(list: Node<'_>) -> impl Iterator<Item = ParameterDeclaration<'_>> {
    parts(list).into_iter().filter_map(ParameterDeclaration::cast)
}

/// `(int a, string b)`.
fn with_types_first(context: &Context<'_>, list: Node<'_>) -> Option<Problem> {
    let mut edits = Vec::new();
    for parameter in declarations(list) {
        let ([first], Some(second)) = (&parameter.names()[..], parameter.ty()) else { continue };
        let ty = context.written(&first.byte_range());
        let is_type = context.model.global_type(context.file, ty).symbol().is_some_and(|it| it.kind.is_type());
        if is_type && is_unknown_type_at(context, second) {
            edits.push(Edit::new(parameter.byte_range(), format!("{} {ty}", context.written(&second.byte_range()))));
        }
    }
    let Edit { range, text: example } = edits.first()?.clone();
    let mut problem = Problem::new(PARAMETER_FORM, range, names::type_before_parameter());
    problem.proposals.push(Proposal::new(names::write(Shortened(&example)), edits));
    Some(problem.with_help(names::in_xgo_write(Shortened(&example))))
}

/// `(a, b)`. The body uses the name as a value, or it is not written like any type.
fn without_types(
    context: &Context<'_>,
    list: Node<'_>,
    body: Node<'_>,
    comparisons_left: &mut usize,
) -> Option<Problem> {
    let references = &context.analysis.references;
    let first_in_body = references.partition_point(|reference| reference.range.start < body.start_byte());
    let in_body = references[first_in_body..].iter().take_while(|reference| reference.range.end <= body.end_byte());
    let is_used = |name: &str| {
        in_body.clone().any(|it| matches!(it.site, Site::Value { .. }) && context.written(&it.range) == name)
    };
    let types = declarations(list).filter(|parameter| parameter.names().is_empty()).filter_map(|it| it.ty());
    let mut unknown = types.filter(|ty| is_unknown_type_at(context, *ty)).map(|ty| ty.byte_range());
    let mut may_be_type = |name: &str| {
        if is_exported(name) || *comparisons_left == 0 {
            return true;
        }
        *comparisons_left -= 1;
        !guesses::similar_names(context, &Site::Type(Scope::default()), name).is_empty()
    };
    let name = unknown.find(|range| is_used(context.written(range)) || !may_be_type(context.written(range)))?;
    let message = names::untyped_parameter(context.written(&name));
    Some(Problem::new(PARAMETER_FORM, name, message).with_help(names::untyped_parameter_help()))
}
