//! Names that certainly mean nothing: `ecko 1`, `cart.itmes`, and `strings.split` without its import.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use tree_sitter::Node;

use super::{
    calls,
    context::Context,
    guesses, habits, owners,
    problem::{Problem, Proposal},
    setters,
    uses::Uses,
};
use crate::{
    ide,
    languages::xgo::nodes::{Kind, parts, token},
    messages::{Message, names},
    semantic::{Meaning, Operand, PackageId, Site, Type, Usage, spelling},
    text::Edit,
};

pub(super) const UNKNOWN_MEMBER: &str = "unknown-member";
const MISSING_IMPORT: &str = "missing-import";
const UNKNOWN_NAME: &str = "unknown-name";
const CLASS_METHODS: [&str; 4] = ["Main", "MainEntry", "Classfname", "Classclone"];

/// Returns the wrong names that have no dot before them.
pub(super) fn check(context: &mut Context<'_>) -> Vec<String> {
    let (mut plain_names, mut last_operator) = (Vec::new(), None);
    for uses in wrong_names(context) {
        let problem = match &uses.first.site {
            Site::Value { .. } | Site::Type(_) => {
                plain_names.push(uses.name.clone());
                // In `a, b = f()` one operator is wrong, and not two names.
                let operator = assignment_operator(context, &uses.first.range);
                if operator.is_some() && std::mem::replace(&mut last_operator, operator.clone()) == operator {
                    continue;
                }
                plain_name(context, &uses, operator)
            }
            Site::Member { .. } | Site::TypeOfPackage(_) | Site::Key { .. } | Site::Keyword(_) => {
                member(context, &uses)
            }
            Site::Label | Site::Declaration => None,
        };
        problem.into_iter().for_each(|problem| context.report(problem));
    }
    plain_names
}

fn wrong_names<'a>(context: &Context<'a>) -> Vec<Uses<'a>> {
    let references = &context.analysis.references;
    // If a block may end in the wrong place, a name may only seem to be outside the scope of its declaration.
    let mut maybe_in_scope = FxHashSet::default();
    if context.damage.is_spread {
        let declarations = references.iter().filter(|reference| reference.is_declaration());
        maybe_in_scope.extend(declarations.map(|reference| context.written(&reference.range).to_lowercase()));
    }
    let (mut all, mut positions) = (Vec::<Uses<'a>>::new(), FxHashMap::default());
    for reference in references.iter().filter(|reference| reference.lookup.meaning == Meaning::Nothing) {
        let name = context.written(&reference.range);
        let owner = owner_of(context, &reference.site).unwrap_or_default();
        let may_be_imported =
            context.source.text()[reference.range.end..].starts_with('.') && context.damage.may_declare("import");
        let is_in_doubt = match reference.site {
            // jumps.rs reports a label.
            Site::Label => true,
            // The compiler does not look up the names in a list of overloads, or the `T` of `func T.name()`, at once.
            Site::Value { usage: Usage::Go, .. } | Site::Member { usage: Usage::Go, .. } => true,
            Site::Type(_) if is_owner_of_static_member(context, &reference.range) => true,
            Site::Value { .. } | Site::Type(_) => may_be_imported || maybe_in_scope.contains(&name.to_lowercase()),
            _ => context.damage.is_spread || context.has_doubtful_types,
        };
        if is_in_doubt || context.damage.may_declare(name) || may_be_generated(name, &reference.site) {
            continue;
        }
        let position = *positions.entry((owner, name)).or_insert(all.len());
        match all.get_mut(position) {
            Some(uses) => uses.ranges.push(reference.range.clone()),
            None => all.push(Uses { name: name.into(), first: reference, ranges: vec![reference.range.clone()] }),
        }
    }
    all
}

fn is_owner_of_static_member(context: &Context<'_>, name: &Range<usize>) -> bool {
    context.source.outline.is_static_at(name.end + ".".len())
}

/// The compiler declares some names itself: `add__0` for an overload, `XGo_Add` for `+`, and `Main` in a class.
fn may_be_generated(name: &str, site: &Site) -> bool {
    let is_of_class =
        CLASS_METHODS.iter().any(|method| method.eq_ignore_ascii_case(name)) && !matches!(site, Site::Type(_));
    is_of_class || name == "_" || spelling::is_for_compiler(name) || spelling::overloaded_name(name).is_some()
}

/// The package or the type that lacks a member, as a program writes it.
fn owner_of(context: &Context<'_>, site: &Site) -> Option<String> {
    let model = context.model;
    let ty = match site {
        Site::Member { operand: Operand::Package(package), .. } | Site::TypeOfPackage(Operand::Package(package)) => {
            return Some(model.package((*package)?).name().into());
        }
        Site::Member { operand: Operand::Value(ty) | Operand::Type(ty), .. }
        | Site::Key { literal: ty, .. }
        | Site::Keyword(ty) => ty,
        _ => return None,
    };
    let ty = match ty {
        Type::Pointer(element) => element,
        other => other,
    };
    Some(model.writer(PackageId::OWN).ty(&ty.clone().for_variable()))
}

fn plain_name(context: &Context<'_>, uses: &Uses<'_>, operator: Option<Range<usize>>) -> Option<Problem> {
    let (name, range) = (uses.name.as_str(), uses.first.range.clone());
    if let Some(problem) = calls::function_without_arguments(context, uses.first) {
        return Some(problem);
    }
    let mut problem = match missing_import(context, uses) {
        Some(problem) => problem,
        None => Problem::new(UNKNOWN_NAME, range, unknown_name_message(uses)),
    };
    problem.is_guess = context.is_in_guessed_spx();
    if problem.code == UNKNOWN_NAME {
        problem.help = match operator {
            Some(_) => Some(names::declare_first(name)),
            None if context.source.is_embedded_at(&uses.first.range) => Some(names::field_needs_type(name)),
            None => declared_elsewhere(context, uses).or_else(|| changed_in_place(context, uses)),
        };
    }
    if !context.wants_proposals() || problem.code == MISSING_IMPORT {
        return Some(problem);
    }
    let mut others = owners::proposals(context, uses);
    others.extend(habits::for_name(context, uses));
    others.extend(guesses::proposals(context, uses));
    if let Some(operator) = operator {
        let is_used_again = uses.ranges.len() > 1;
        let declare = Proposal::new(names::replace("=", ":="), vec![Edit::new(operator, ":=")]);
        let declare = Proposal { must_be_used: is_used_again, ..declare.with_help(names::declare_with_colon(name)) };
        // A name that is written only once is more likely to be misspelt than new.
        others.insert(if is_used_again { 0 } else { others.len() }, declare);
    }
    problem.proposals.extend(setters::proposal(context, uses));
    problem.proposals.extend(others);
    Some(problem)
}

fn unknown_name_message(uses: &Uses<'_>) -> Message {
    match uses.first.site {
        Site::Type(_) => names::unknown_type(&uses.name),
        _ => names::unknown_name(&uses.name),
    }
}

/// A local name of this spelling may be declared further down, or in a block that has ended.
fn declared_elsewhere(context: &Context<'_>, uses: &Uses<'_>) -> Option<Message> {
    let start = uses.first.range.start;
    let namesakes =
        context.analysis.locals.iter().map(|local| local.symbol).filter(|it| context.written(&it.range()) == uses.name);
    let nearest = namesakes.min_by_key(|symbol| symbol.range().start.abs_diff(start))?;
    let (source, place) = (&context.source, context.place_of(nearest));
    let is_in_block = source.ancestors(&nearest.range()).any(|node| Kind::of(node) == Kind::Block);
    let is_in_function = source.ancestors(&uses.first.range).any(|node| Kind::of(node).declares_function());
    if is_in_function && !is_in_block && source.outline.is_in_body(nearest.range().start) {
        return Some(names::hidden_from_functions(&uses.name, place));
    }
    Some(names::out_of_scope(&uses.name, place))
}

/// `total += 1` and `total++` need a variable that has a value already.
fn changed_in_place(context: &Context<'_>, uses: &Uses<'_>) -> Option<Message> {
    let after = context.source.text()[uses.first.range.end..].trim_start_matches([' ', '\t']);
    let is_counted = ["++", "--", "+=", "-="].iter().any(|operator| after.starts_with(operator));
    if is_counted { Some(names::declare_before_change(&uses.name)) } else { None }
}

/// The `=` after a name that a `:=` in its place would declare.
fn assignment_operator(context: &Context<'_>, name: &Range<usize>) -> Option<Range<usize>> {
    let [list, statement] = Vec::from_iter(context.source.ancestors(name).skip(1).take(2))[..] else {
        return None;
    };
    let assigns = matches!(Kind::of(statement), Kind::AssignmentStatement | Kind::RangeClause | Kind::ReceiveStatement);
    let are_names = || parts(list).iter().all(|part: &Node<'_>| Kind::of(*part).is_name());
    if !assigns || Kind::of(list) != Kind::ExpressionList || !are_names() {
        return None;
    }
    token(statement, "=").map(|operator| operator.byte_range()).filter(|operator| name.end <= operator.start)
}

fn missing_import(context: &Context<'_>, uses: &Uses<'_>) -> Option<Problem> {
    let is_before_dot = |range: &Range<usize>| context.source.text()[range.end..].starts_with('.');
    if !uses.ranges.iter().all(is_before_dot) {
        return None;
    }
    // JavaScript writes `Math.sqrt`.
    let name = uses.name.to_lowercase();
    let paths = ide::packages_named(context.model, &name);
    let is_imported = context.source.outline.imports.iter().any(|import| context.written(&import.name) == name);
    if paths.is_empty() || is_imported || !may_have_members(context, uses, &paths) {
        return None;
    }
    let mut problem = Problem::new(MISSING_IMPORT, uses.first.range.clone(), names::not_imported(&name));
    for path in paths.iter().filter(|_| context.wants_proposals()) {
        let mut edits = vec![ide::add_import(&context.source, path)];
        if name != uses.name {
            edits.extend(uses.replaced_by(&name));
        }
        let proposal = Proposal::new(names::add_import(path), edits).with_help(names::add_import_help(path));
        problem.proposals.push(Proposal { may_uncover_members: true, ..proposal });
    }
    Some(problem)
}

/// `user.name` is more likely a variable that was never declared than a use of the package `os/user`.
fn may_have_members(context: &Context<'_>, uses: &Uses<'_>, paths: &[String]) -> bool {
    let (model, text) = (context.model, context.source.text());
    let members = uses.ranges.iter().map(|range| &text[ide::word_at(text, range.end + 1)]);
    let has_one = |path: &String| {
        let package = Operand::Package(model.import(path, PackageId::OWN));
        members.clone().any(|member| {
            let site = Site::Member { operand: package.clone(), usage: Usage::Call };
            model.member_of_package(&package, member, Usage::Call).meaning != Meaning::Nothing
                || !guesses::similar_names(context, &site, member).is_empty()
        })
    };
    paths.iter().any(has_one)
}

fn member(context: &Context<'_>, uses: &Uses<'_>) -> Option<Problem> {
    let (model, site, name) = (context.model, &uses.first.site, uses.name.as_str());
    if let Site::Member { operand, usage } = site
        && model.select(context.file, operand, name, Usage::Call).meaning != Meaning::Nothing
    {
        // The member exists, but cannot be used in this way.
        return if *usage == Usage::Value { calls::function_without_arguments(context, uses.first) } else { None };
    }
    let owner = owner_of(context, site)?;
    let (message, is_guess) = match site {
        Site::Member { operand: Operand::Package(package), .. } | Site::TypeOfPackage(Operand::Package(package)) => {
            (names::not_in_package(&owner, name), model.package((*package)?).folder.is_none())
        }
        Site::Member { operand: Operand::Value(ty) | Operand::Type(ty), .. } => {
            (names::no_member(&owner, name), model.named_holders(ty).into_iter().any(|it| context.is_stand_in(it)))
        }
        Site::Key { literal: ty, .. } | Site::Keyword(ty) => {
            (names::no_field(&owner, name), model.named_holders(ty).first().is_some_and(|it| context.is_stand_in(*it)))
        }
        _ => return None,
    };
    let mut problem = Problem { is_guess, ..Problem::new(UNKNOWN_MEMBER, uses.first.range.clone(), message) };
    if context.wants_proposals() {
        problem.proposals = habits::for_member(context, uses);
        problem.proposals.extend(guesses::proposals(context, uses));
    }
    Some(problem)
}
