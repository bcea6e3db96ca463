//! Checks the syntax of class files: embedded fields, tags and static members.

use std::ops::Range;

use tree_sitter::Node;

use super::site::Site;
use crate::{
    diagnostics::Finding,
    languages::xgo::nodes::{Kind, MethodDeclaration, StaticMemberName, VarSpec, parts, token},
    messages::restrictions,
    syntax::FileKind,
};

const CLASS_FILE_ONLY: &str = "class-file-only";
const MISPLACED_TAG: &str = "misplaced-tag";
const VAR_WITHOUT_TYPE: &str = "var-without-type";

/// A class that is saved with a plain file's extension is one mistake, so all its class syntax gives one finding.
pub(super) fn merge(findings: &mut Vec<Finding>) {
    if let Some(first) = findings.iter().position(|finding| finding.code == CLASS_FILE_ONLY) {
        let first = findings.remove(first);
        findings.retain(|finding| ![CLASS_FILE_ONLY, MISPLACED_TAG, VAR_WITHOUT_TYPE].contains(&finding.code));
        findings.push(first);
    }
}

fn static_name_in_plain_file(range: Range<usize>) -> Finding {
    Finding::new(CLASS_FILE_ONLY, range, restrictions::static_name_in_plain_file())
        .with_help(restrictions::static_name_in_plain_file_help())
}

fn misplaced_embedded_field(site: &Site<'_>, class: Node<'_>) -> Finding {
    if site.file.kind == FileKind::Plain {
        Finding::new(CLASS_FILE_ONLY, class.byte_range(), restrictions::embedded_field_in_plain_file())
            .with_help(restrictions::embedded_field_in_plain_file_help())
    } else {
        Finding::new("misplaced-field", class.byte_range(), restrictions::misplaced_field())
            .with_help(restrictions::misplaced_field_help())
    }
}

pub(super) fn variable(site: &Site<'_>, spec: VarSpec<'_>) -> Option<Finding> {
    let is_top_level = matches!(site.ancestors, [first] | [first, _] if first.kind == Kind::VarDeclaration);
    let embedded = if spec.names().is_empty() { spec.ty() } else { None };
    if site.file.kind == FileKind::Class && is_top_level && !site.is_below_statement {
        return embedded.and_then(spaced_embedded_name).or_else(|| unended_field(site));
    }
    match (embedded, spec.tag()) {
        (Some(name), None) if Kind::of(name) == Kind::TypeIdentifier => {
            let written = site.written(name);
            let finding =
                Finding::new(VAR_WITHOUT_TYPE, name.byte_range(), restrictions::variable_without_type(written));
            Some(finding.with_help(restrictions::variable_without_type_help(written)))
        }
        (Some(class), _) if Kind::of(class) != Kind::TypeIdentifier => {
            spaced_embedded_name(class).or_else(|| Some(misplaced_embedded_field(site, class)))
        }
        (_, Some(tag)) => {
            let help = match spec.value() {
                Some(_) => restrictions::tag_after_value_help(),
                None => restrictions::tag_after_type_help(),
            };
            Some(Finding::new(MISPLACED_TAG, tag.byte_range(), restrictions::misplaced_tag()).with_help(help))
        }
        (_, None) => None,
    }
}

/// The compiler requires a line end after each field of a class, even the last.
fn unended_field(site: &Site<'_>) -> Option<Finding> {
    let next = site.token_after(site.node());
    (next.is_on_same_line && next.rest.starts_with(')')).then(|| {
        Finding::new("unended-field", next.first_character(), restrictions::unended_field())
            .with_help(restrictions::unended_field_help())
    })
}

pub(super) fn static_name(site: &Site<'_>, name: StaticMemberName<'_>) -> Option<Finding> {
    if name.ty().is_none() && site.file.kind == FileKind::Plain {
        return Some(static_name_in_plain_file(site.node().byte_range()));
    }
    space_at_dot(site.node())
}

pub(super) fn static_method(site: &Site<'_>, method: MethodDeclaration<'_>) -> Option<Finding> {
    if site.file.kind != FileKind::Plain || method.receiver().is_some() {
        return None;
    }
    let range = token(site.node(), ".")?.start_byte()..method.name()?.end_byte();
    Some(static_name_in_plain_file(range))
}

fn spaced_embedded_name(class: Node<'_>) -> Option<Finding> {
    space_at_dot(if Kind::of(class) == Kind::PointerType { parts(class).pop()? } else { class })
}

fn space_at_dot(name: Node<'_>) -> Option<Finding> {
    let dot = token(name, ".")?.byte_range();
    let is_apart = |part: &Node<'_>| part.end_byte() != dot.start && part.start_byte() != dot.end;
    parts(name).iter().any(is_apart).then(|| {
        Finding::new("space-at-dot", dot, restrictions::space_at_dot()).with_help(restrictions::space_at_dot_help())
    })
}
