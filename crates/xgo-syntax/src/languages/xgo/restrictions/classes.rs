//! Checks the syntax of class files: embedded fields, tags and static members.

use std::ops::Range;

use tree_sitter::Node;

use super::site::{Site, parts, token};
use crate::{diagnostics::Finding, syntax::FileKind};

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

fn class_file_only(range: Range<usize>, what: &str, instead: &str) -> Finding {
    Finding::new(CLASS_FILE_ONLY, range, format!("only a class file can have {what}"))
        .with_help(format!("{instead}, or give the file a class's extension, such as `.gox`"))
}

pub(super) fn variable(site: &Site<'_>) -> Option<Finding> {
    let is_top_level = matches!(site.ancestors, [first] | [first, _] if first.kind == "var_declaration");
    let embedded = site.child("type").filter(|_| site.child("name").is_none());
    if site.file.kind == FileKind::Class && is_top_level && !site.is_below_statement {
        return embedded.and_then(spaced_embedded_name).or_else(|| unended_field(site));
    }
    let field_place = "in a class file, a `var` outside all functions and above the first statement";
    match (embedded, site.child("tag")) {
        (Some(name), None) if name.kind() == "type_identifier" => {
            let written = site.written(name);
            let message = format!("the variable `{written}` needs a type or a value");
            let help = format!("write `{written} int` or `{written} = 0`; only {field_place} can embed a class");
            Some(Finding::new(VAR_WITHOUT_TYPE, name.byte_range(), message).with_help(help))
        }
        (Some(class), _) if class.kind() != "type_identifier" => spaced_embedded_name(class).or_else(|| {
            let instead = "write a name before the type, as in `var part *Part`";
            Some(match site.file.kind {
                FileKind::Plain => class_file_only(class.byte_range(), "an embedded field", instead),
                _ => Finding::new("misplaced-field", class.byte_range(), "an embedded field is not allowed here")
                    .with_help(format!("{instead}, or move it to a `var` above the first statement")),
            })
        }),
        (_, tag) => {
            let sign = if site.child("value").is_some() { "an operator such as `+`" } else { "`=`" };
            let help = format!("write {sign} before it to use it as a value; only {field_place} can have a tag");
            Some(Finding::new(MISPLACED_TAG, tag?.byte_range(), "a string is not allowed here").with_help(help))
        }
    }
}

/// The compiler requires a line end after each field of a class, even the last.
fn unended_field(site: &Site<'_>) -> Option<Finding> {
    let next = site.token_after(site.node());
    (next.is_on_same_line && next.rest.starts_with(')')).then(|| {
        Finding::new("unended-field", next.first_character(), "in a class file, `)` cannot follow a field on its line")
            .with_help("put the `)` on a line of its own")
    })
}

pub(super) fn static_name(site: &Site<'_>) -> Option<Finding> {
    if site.child("type").is_none() && site.file.kind == FileKind::Plain {
        let instead = "delete the dot or write a type before it";
        return Some(class_file_only(site.node().byte_range(), "a name that starts with a dot", instead));
    }
    space_at_dot(site.node())
}

pub(super) fn static_method(site: &Site<'_>) -> Option<Finding> {
    if site.file.kind != FileKind::Plain || site.child("receiver").is_some() {
        return None;
    }
    let range = token(site.node(), ".")?.start_byte()..site.child("name")?.end_byte();
    Some(class_file_only(range, "a name that starts with a dot", "delete the dot or write a type before it"))
}

fn spaced_embedded_name(class: Node<'_>) -> Option<Finding> {
    space_at_dot(if class.kind() == "pointer_type" { parts(class).pop()? } else { class })
}

fn space_at_dot(name: Node<'_>) -> Option<Finding> {
    let dot = token(name, ".")?.byte_range();
    let is_apart = |part: &Node<'_>| part.end_byte() != dot.start && part.start_byte() != dot.end;
    parts(name).iter().any(is_apart).then(|| {
        Finding::new("space-at-dot", dot, "this name cannot have a space beside its dot")
            .with_help("write the name without spaces, as in `Shape.count`")
    })
}
