//! `xpos = 10` in a sprite. The name is a method, and can only be read. Another method changes the value: `setXpos 10`.

use std::ops::Range;

use super::{context::Context, problem::Proposal, uses::Uses};
use crate::{
    languages::xgo::nodes::{AssignmentStatement, Cast, token},
    messages::names,
    semantic::{Operand, Scope, Site, Usage, spelling::capitalised},
    text::Edit,
};

/// An operator, and the start of the name of the method that does its work.
const SETTERS: [(&str, &str); 2] = [("=", "set"), ("+=", "change")];

pub(super) fn proposal(context: &Context<'_>, uses: &Uses<'_>) -> Option<Proposal> {
    let Site::Value { scope, usage: Usage::Target } = uses.first.site else { return None };
    if !is_function(context, scope, &uses.name) {
        return None;
    }
    let edits = Vec::from_iter(uses.ranges.iter().filter_map(|name| with_setter(context, scope, name)));
    let setter = edits.first()?.text.trim_end().to_owned();
    let title = names::replace(context.written(&edits[0].range).trim_end(), &setter);
    Some(Proposal::new(title, edits).with_help(names::set_with_command(&uses.name, &setter)))
}

/// Replaces the name and its operator.
fn with_setter(context: &Context<'_>, scope: Scope, name: &Range<usize>) -> Option<Edit> {
    let assignment = AssignmentStatement::cast(context.source.ancestors(name).nth(2)?)?;
    let (_, verb) = SETTERS.into_iter().find(|(operator, _)| token(*assignment, operator).is_some())?;
    let setter = format!("{verb}{}", capitalised(context.written(name))?);
    if assignment.left()?.byte_range() != *name || !is_function(context, scope, &setter) {
        return None;
    }
    Some(Edit::new(name.start..assignment.right()?.start_byte(), setter + " "))
}

fn is_function(context: &Context<'_>, scope: Scope, name: &str) -> bool {
    matches!(context.model.outer_value(context.file, scope, name, Usage::Call, false).operand, Operand::Functions(_))
}
