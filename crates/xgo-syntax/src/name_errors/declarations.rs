//! Names that are declared twice.

use std::ops::Range;

use rustc_hash::FxHashMap;
use tree_sitter::Node;

use super::{
    context::Context,
    problem::{Problem, Proposal},
};
use crate::{
    languages::xgo::{
        literal,
        nodes::{Cast, ConstSpec, parts, token},
    },
    messages::{LineAt, names},
    semantic::{Conflict, Declaration, Operand, Owner, Sight, SourceFile, Symbol, SymbolKind, Type, Usage},
    text::Edit,
};

const REDECLARED: &str = "redeclared";

pub(super) fn check(context: &mut Context<'_>) {
    for conflict in &context.analysis.conflicts {
        match conflict {
            Conflict::Redeclared { name, earlier } => redeclared(context, name.clone(), *earlier),
            Conflict::NoNewVariable { statement, earlier } => no_new_variable(context, statement, *earlier),
        }
    }
    check_top_level(context);
    check_main(context);
}

fn redeclared(context: &mut Context<'_>, name: Range<usize>, other: Symbol) {
    let is_other_damaged = other.file == context.file && context.damage.touches(&other.range());
    let written = context.written(&name);
    // In `func f(int a, int b)`, the name is a type in the wrong place, and that has been reported.
    let is_misread = other.kind == SymbolKind::Parameter && context.damage.may_declare(written);
    if other.kind == SymbolKind::ImplicitVariable || is_other_damaged || is_misread {
        return;
    }
    let problem = Problem::new(REDECLARED, name, names::declared_twice(written));
    context.report(problem.with_help(names::other_declaration(context.place_of(other))));
}

/// At the top level, a constant may be declared again with the same value. Two enums can share a constant in that way.
fn may_be_equal_constants(context: &Context<'_>, one: Symbol, other: Symbol) -> bool {
    if one.kind != SymbolKind::Constant || other.kind != SymbolKind::Constant {
        return false;
    }
    let (home, other_home) = (context.model.source(one.file), context.model.source(other.file));
    let (Some(value), Some(other_value)) = (only_value(&home, one), only_value(&other_home, other)) else {
        return true;
    };
    match (literal::value(value, home.text()), literal::value(other_value, other_home.text())) {
        (Ok(first), Ok(second)) if value.kind_id() == other_value.kind_id() => first == second,
        _ => true,
    }
}

fn only_value(home: &SourceFile, constant: Symbol) -> Option<Node<'_>> {
    let spec = ConstSpec::cast(home.node_at(&constant.range())?.parent()?)?;
    let [value] = parts(*spec.value()?)[..] else { return None };
    Some(value)
}

fn no_new_variable(context: &mut Context<'_>, statement: &Range<usize>, earlier: Symbol) {
    let operator = context.source.node_at(statement).and_then(|node| token(node, ":=")).map(|it| it.byte_range());
    let Some(operator) = operator else { return };
    if earlier.kind == SymbolKind::ImplicitVariable || context.damage.touches(&earlier.range()) {
        return;
    }
    let name = context.written(&earlier.range());
    let mut problem =
        Problem::new("no-new-variable", operator.clone(), names::already_declared(name, context.place_of(earlier)));
    if matches!(earlier.kind, SymbolKind::Variable | SymbolKind::Parameter) {
        problem.help = Some(names::assign_without_colon());
        problem.proposals.push(Proposal::new(names::replace(":=", "="), vec![Edit::new(operator, "=")]));
    }
    context.report(problem);
}

fn check_top_level(context: &mut Context<'_>) {
    let (source, package) = (context.source.clone(), context.model.own());
    let mut seen = FxHashMap::default();
    for declaration in &source.outline.declarations {
        let (name, symbol) =
            (source.written(&declaration.name), Symbol::new(declaration.kind, context.file, declaration.name.clone()));
        let owner = match &declaration.owner {
            Owner::Package => None,
            Owner::Class => Some(package.class_name(context.file.index)),
            Owner::Type(ty) => Some(source.written(ty)),
        };
        let may_be_repeated =
            name == "_" || (name == "init" && owner.is_none()) || declaration.kind == SymbolKind::Overloads;
        if may_be_repeated || declaration.is_static {
            continue;
        }
        let first = *seen.entry((owner, name)).or_insert(symbol);
        let other = if first == symbol { in_other_file(context, owner, name) } else { Some(first) };
        if let Some(other) = other.or_else(|| field_of_receiver(context, declaration))
            && !may_be_equal_constants(context, symbol, other)
        {
            redeclared(context, declaration.name.clone(), other);
        }
    }
}

fn in_other_file(context: &Context<'_>, owner: Option<&str>, name: &str) -> Option<Symbol> {
    let (package, here) = (context.model.own(), context.file);
    let clashes = |other: &Symbol| {
        let see_each_other = [(here, other.file), (other.file, here)]
            .iter()
            .all(|(one, two)| package.sight(one.index, two.index) == Sight::Sees);
        let is_reported_there = other.file > here && context.request.shown_files.contains(&other.file);
        // `func main` in two files makes them separate scripts, and a class has no declaration to point at.
        let has_name = !other.range().is_empty() && other.kind != SymbolKind::Overloads;
        other.file != here && see_each_other && !is_reported_there && has_name && !context.damage.may_declare(name)
    };
    package.declarations_of(owner, name).into_iter().find(clashes)
}

/// A struct cannot have a field and a method of one name.
fn field_of_receiver(context: &Context<'_>, method: &Declaration) -> Option<Symbol> {
    let Owner::Type(receiver) = &method.owner else { return None };
    let Operand::Type(ty) = context.model.top_level(context.file, context.written(receiver), Usage::Go).operand else {
        return None;
    };
    let Type::Struct(of) = context.model.underlying(&ty) else { return None };
    let field = of.fields.iter().find(|field| field.name == context.written(&method.name))?;
    field.symbol.filter(|symbol| symbol.kind == SymbolKind::Field && symbol.file.is_own() && !of.is_tuple)
}

/// The statements at the top level are the function `main`.
fn check_main(context: &mut Context<'_>) {
    let source = context.source.clone();
    let is_main = |it: &&Declaration| {
        it.kind == SymbolKind::Function && it.owner == Owner::Package && source.written(&it.name) == "main"
    };
    let (Some(main), Some(start)) = (source.outline.declarations.iter().find(is_main), source.outline.body_start)
    else {
        return;
    };
    // A stray `}` ends `main` early, and leaves the rest of it outside.
    if source.outline.package == "main" && context.request.syntax_errors.is_empty() && !source.root().has_error() {
        let end = start + source.text()[start..].find(['\r', '\n']).unwrap_or(source.text().len() - start);
        let problem = Problem::new(REDECLARED, start..end, names::statement_beside_main());
        context.report(problem.with_help(names::statement_beside_main_help(LineAt(main.name.start))));
    }
}
