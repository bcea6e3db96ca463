//! Names from other languages, and how XGo writes the same thing.

use std::ops::Range;

use tree_sitter::Node;

use super::{
    context::Context,
    problem::{Problem, Proposal},
    uses::Uses,
};
use crate::{
    languages::xgo::nodes::{CallExpression, Cast, CommandCall, ForInClause, KeywordArgument, Kind, Typed, parts},
    messages::{Shortened, names},
    semantic::{Meaning, Operand, Reference, Site, Type, Usage},
    text::Edit,
};

/// Each row is XGo's word, and the foreign words for it.
type Table = &'static [(&'static str, &'static [&'static str])];

const VALUES: Table = &[
    ("nil", &["None", "null", "NULL", "nullptr", "undefined"]),
    ("this", &["self"]),
    ("echo", &["puts", "alert", "writeln"]),
    ("sprint", &["str", "String"]),
    ("float64", &["float", "double", "Number"]),
];
const TYPES: Table = &[
    ("float64", &["number", "float", "double", "Number", "Double", "Float"]),
    ("int", &["integer", "Integer", "long", "short"]),
    ("string", &["str", "String"]),
    ("bool", &["boolean", "Boolean"]),
    ("rune", &["char"]),
    ("any", &["object", "Object"]),
];
const METHODS: Table = &[
    ("len", &["length", "size", "Length", "Size"]),
    ("string", &["toString", "ToString"]),
    ("toUpper", &["upper", "toUpperCase"]),
    ("toLower", &["lower", "toLowerCase"]),
    ("hasPrefix", &["startsWith", "startswith"]),
    ("hasSuffix", &["endsWith", "endswith"]),
    ("contains", &["includes"]),
    ("index", &["indexOf", "find"]),
    ("trimSpace", &["strip"]),
];
const PRINTERS: [&str; 5] =
    ["console.log", "console.info", "System.out.println", "Console.WriteLine", "document.write"];
const APPENDERS: [&str; 5] = ["push", "append", "add", "Add", "push_back"];
const DECLARING_WORDS: [&str; 4] = ["let", "val", "auto", "local"];

fn word_for(table: Table, foreign: &str) -> Option<&'static str> {
    table.iter().find(|(_, words)| words.contains(&foreign)).map(|(word, _)| *word)
}

fn proposal(foreign: &str, word: &str, edits: Vec<Edit>) -> Proposal {
    Proposal::new(names::replace(foreign, word), edits).with_help(names::in_xgo_write(Shortened(word)))
}

pub(super) fn for_name(context: &Context<'_>, uses: &Uses<'_>) -> Vec<Proposal> {
    let table = if matches!(uses.first.site, Site::Type(_)) { TYPES } else { VALUES };
    if let Some(word) = word_for(table, &uses.name) {
        return vec![proposal(&uses.name, word, uses.replaced_by(word))];
    }
    if let Some(swapped) = with_type_first(context, uses.first) {
        return vec![swapped];
    }
    if uses.name == "enumerate" {
        return Vec::from_iter(without_enumerate(context, uses));
    }
    let printers = Vec::from_iter(uses.ranges.iter().filter_map(|range| printer_at(context, range)));
    let Some(first) = printers.first().filter(|first| first.start == uses.first.range.start) else { return Vec::new() };
    vec![proposal(
        context.written(first),
        "echo",
        printers.iter().map(|range| Edit::new(range.clone(), "echo")).collect(),
    )]
}

/// `var int n`, and `int n` in a struct, declare the name `int`.
fn with_type_first(context: &Context<'_>, name: &Reference) -> Option<Proposal> {
    let ty = context.analysis.reference_at(name.range.start.checked_sub(" ".len())?)?;
    let is_type = context.model.built_in(context.written(&ty.range)).symbol().is_some_and(|it| it.kind.is_type());
    if !is_type || !ty.is_declaration() || !matches!(name.site, Site::Type(_)) {
        return None;
    }
    let new = format!("{} {}", context.written(&name.range), context.written(&ty.range));
    let old = ty.range.start..name.range.end;
    Some(proposal(context.written(&old), &new, vec![Edit::new(old.clone(), &*new)]))
}

/// `for i, x in enumerate(xs)` becomes `for i, x in xs`.
fn without_enumerate(context: &Context<'_>, uses: &Uses<'_>) -> Option<Proposal> {
    let call = CallExpression::cast(context.source.node_at(&uses.first.range)?.parent()?)?;
    let has_index = ForInClause::cast(call.parent()?)?.key().is_some();
    let ([list], true) = (&parts(*call.arguments()?)[..], has_index) else { return None };
    let list = context.written(&list.byte_range());
    let proposal = Proposal::new(names::write(Shortened(list)), vec![Edit::new(call.byte_range(), list)]);
    Some(proposal.with_help(names::loop_gives_index(Shortened(list))))
}

/// The bytes of `console.log`, given those of `console`.
fn printer_at(context: &Context<'_>, name: &Range<usize>) -> Option<Range<usize>> {
    let selectors = context.source.ancestors(name).skip(1).take(2).map(|node| node.byte_range());
    selectors.into_iter().find(|range| PRINTERS.contains(&context.written(range)))
}

pub(super) fn for_member(context: &Context<'_>, uses: &Uses<'_>) -> Vec<Proposal> {
    let Site::Member { operand: operand @ Operand::Value(ty), .. } = &uses.first.site else { return Vec::new() };
    if APPENDERS.contains(&uses.name.as_str()) && matches!(context.model.underlying(ty), Type::Slice(_)) {
        return Vec::from_iter(appending(context, uses));
    }
    let Some(word) = word_for(METHODS, &uses.name) else { return Vec::new() };
    if context.model.select(context.file, operand, word, Usage::Call).symbol().is_some_and(|it| it.is_built_in()) {
        return vec![proposal(&uses.name, word, uses.replaced_by(word))];
    }
    if word != "len" || !matches!(context.model.underlying(ty), Type::Map { .. } | Type::Array { .. }) {
        return Vec::new();
    }
    Vec::from_iter(length_as_call(context, uses))
}

/// `xs.push 1` becomes `xs <- 1`.
fn appending(context: &Context<'_>, uses: &Uses<'_>) -> Option<Proposal> {
    let (mut edits, mut example) = (Vec::new(), None);
    for range in &uses.ranges {
        let Some((call, list, items)) = pushed_items(context, range) else { continue };
        let new = format!("{} <- {}", context.written(&list), context.written(&items));
        // A `push` inside the items of another is left for a later fix.
        if edits.last().is_none_or(|last: &Edit| last.range.end <= call.start) {
            edits.push(Edit::new(call, &*new));
        }
        example.get_or_insert(new);
    }
    let example = example?;
    Some(
        Proposal::new(names::write(Shortened(&example)), edits)
            .with_help(names::append_with_arrow(Shortened(&example))),
    )
}

/// The bytes of the statement `list.push items`, of its list and of its items.
fn pushed_items(context: &Context<'_>, name: &Range<usize>) -> Option<(Range<usize>, Range<usize>, Range<usize>)> {
    let [selector, call, statement] = Vec::from_iter(context.source.ancestors(name).skip(1).take(3))[..] else {
        return None;
    };
    let arguments = match Typed::of(call) {
        Typed::CommandCall(command) => command.arguments()?,
        Typed::CallExpression(call) => call.arguments()?,
        _ => return None,
    };
    let (Typed::SelectorExpression(selector), Kind::ExpressionStatement) = (Typed::of(selector), Kind::of(statement))
    else {
        return None;
    };
    let items = parts(*arguments);
    Some((call.byte_range(), selector.operand()?.byte_range(), items.first()?.start_byte()..items.last()?.end_byte()))
}

/// A map and an array have no method `len`, so `m.length` becomes `len(m)`.
fn length_as_call(context: &Context<'_>, uses: &Uses<'_>) -> Option<Proposal> {
    let selector = context.source.ancestors(&uses.first.range).nth(1)?;
    let Typed::SelectorExpression(typed) = Typed::of(selector) else { return None };
    let new = format!("len({})", context.written(&typed.operand()?.byte_range()));
    let mut old = selector.byte_range();
    if context.source.text()[old.end..].starts_with("()") {
        old.end += "()".len();
    }
    Some(
        Proposal::new(names::write(Shortened(&new)), vec![Edit::new(old, &*new)])
            .with_help(names::in_xgo_write(Shortened(&new))),
    )
}

/// `let n = 1` and `int n = 1` parse as commands with a keyword argument.
pub(super) fn check_declarations(context: &mut Context<'_>) {
    let source = context.source.clone();
    for (word, name) in context.analysis.references.iter().zip(context.analysis.references.iter().skip(1)) {
        if !matches!((&word.site, &name.site), (Site::Value { .. }, Site::Keyword(_))) {
            continue;
        }
        let (Some(start), Some(argument)) =
            (declaration_start(context, word), only_keyword_argument(source.node_at(&word.range)))
        else {
            continue;
        };
        let (Some(value), written) = (argument.value(), source.written(&word.range)) else { continue };
        let variable = source.written(&name.range);
        let new = match start {
            Start::Inferred if is_above_function(context, &word.range) => format!("var {variable} = "),
            Start::Inferred => format!("{variable} := "),
            Start::Typed(ty) => format!("var {variable} {ty} = "),
        };
        let example = new.clone() + source.written(&value.byte_range());
        let mut problem = Problem::new("foreign-declaration", word.range.clone(), names::foreign_declaration(written));
        problem.is_guess = word.lookup.meaning == Meaning::Nothing && context.is_in_guessed_spx();
        problem.proposals.push(Proposal::new(
            names::write(Shortened(&example)),
            vec![Edit::new(word.range.start..value.start_byte(), new)],
        ));
        context.report(problem.with_help(names::in_xgo_write(Shortened(&example))));
        context.damage.add_words(&format!("{written} {variable}"));
    }
}

enum Start {
    Inferred,
    Typed(String),
}

fn declaration_start(context: &Context<'_>, word: &Reference) -> Option<Start> {
    let written = context.written(&word.range);
    match (word.lookup.meaning, &word.lookup.operand) {
        (Meaning::Nothing, _) if DECLARING_WORDS.contains(&written) => Some(Start::Inferred),
        (Meaning::Nothing, _) => word_for(TYPES, written).map(|ty| Start::Typed(ty.into())),
        (_, Operand::Type(Type::Basic(_))) if word.lookup.is_certain => Some(Start::Typed(written.into())),
        _ => None,
    }
}

fn only_keyword_argument(function: Option<Node<'_>>) -> Option<KeywordArgument<'_>> {
    let command = CommandCall::cast(function?.parent()?)?;
    let [argument] = parts(*command.arguments()?)[..] else { return None };
    KeywordArgument::cast(argument)
}

/// There a statement would be an error, and the functions need the variable.
fn is_above_function(context: &Context<'_>, word: &Range<usize>) -> bool {
    let is_top_level = context.source.ancestors(word).all(|node| Kind::of(node) != Kind::Block);
    is_top_level && !context.source.outline.is_in_body(word.start)
}
