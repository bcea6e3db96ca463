//! A name that lacks what stands before its dot: `name` for `p.name` in a method, and `sqrt` for `math.sqrt`.

use std::ops::Range;

use super::{context::Context, problem::Proposal, uses::Uses};
use crate::{
    ide,
    languages::xgo::nodes::{Cast, Kind, MethodDeclaration, ParameterDeclaration, parts},
    messages::names,
    semantic::{Operand, Reference, Site, Usage},
    text::Edit,
};

/// Other languages have these functions built in.
const MATH: &str = "math";

pub(super) fn proposals(context: &Context<'_>, uses: &Uses<'_>) -> Vec<Proposal> {
    let Site::Value { usage, .. } = uses.first.site else { return Vec::new() };
    let mut found = Vec::from_iter(with_receiver(context, uses, usage));
    if usage == Usage::Call {
        found.extend(with_package(context, uses));
    }
    found
}

/// The bytes of the method around a name, and the name of its receiver.
fn receiver_around<'a>(context: &Context<'a>, name: &Range<usize>) -> Option<(Range<usize>, &'a Reference)> {
    let method = context.source.ancestors(name).find_map(MethodDeclaration::cast)?;
    let receiver = ParameterDeclaration::cast(parts(method.receiver()?).pop()?)?.names().pop()?;
    Some((method.byte_range(), context.analysis.reference_at(receiver.start_byte())?))
}

/// It changes only the uses in one method, because another method may have another receiver.
fn with_receiver(context: &Context<'_>, uses: &Uses<'_>, usage: Usage) -> Option<Proposal> {
    let (method, receiver) = receiver_around(context, &uses.first.range)?;
    let (name, receiver_name) = (uses.name.as_str(), context.written(&receiver.range));
    let (new, help) = if matches!(name, "self" | "this") {
        (receiver_name.to_owned(), names::receiver_is_called(receiver_name))
    } else if context.model.select(context.file, &receiver.lookup.operand, name, usage).is_found() {
        (format!("{receiver_name}.{name}"), names::member_of_receiver(name, receiver_name))
    } else {
        return None;
    };
    let inside = uses.ranges.iter().filter(|range| method.contains(&range.start));
    let edits = inside.map(|range| Edit::new(range.clone(), &*new)).collect();
    Some(Proposal { may_uncover_members: true, ..Proposal::new(names::replace(name, &new), edits).with_help(help) })
}

fn with_package(context: &Context<'_>, uses: &Uses<'_>) -> Option<Proposal> {
    for import in &context.source.outline.imports {
        if may_be_from(context, &import.path, uses) {
            return Some(qualified(uses, context.written(&import.name)));
        }
    }
    if !may_be_from(context, MATH, uses) {
        return None;
    }
    let mut proposal = qualified(uses, MATH);
    proposal.edits.insert(0, ide::add_import(&context.source, MATH));
    Some(proposal)
}

fn may_be_from(context: &Context<'_>, path: &str, uses: &Uses<'_>) -> bool {
    let mut around = context.source.ancestors(&uses.first.range).take(3);
    // `log "hi"` does not use a result, so it asks for no logarithm.
    if path == MATH && around.any(|node| Kind::of(node) == Kind::ExpressionStatement) {
        return false;
    }
    let package = Operand::Package(context.model.import(path, context.file.package));
    matches!(context.model.member_of_package(&package, &uses.name, Usage::Call).operand, Operand::Functions(_))
}

fn qualified(uses: &Uses<'_>, package: &str) -> Proposal {
    let new = format!("{package}.{}", uses.name);
    Proposal::new(names::replace(&uses.name, &new), uses.replaced_by(&new))
        .with_help(names::member_of_package(&uses.name, package))
}
