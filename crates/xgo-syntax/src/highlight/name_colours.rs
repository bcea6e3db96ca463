//! Gives each name the colour of what it means. A query sees only where the name stands.

use super::{
    span::Span,
    theme::{CAPTURES, Role, index_of},
};
use crate::resolve::{KnownName, NameKind};

pub(super) fn apply(spans: &mut [Span], names: &[KnownName]) {
    let mut index = 0;
    for name in names {
        while spans[index].range.end <= name.range.start {
            index += 1;
        }
        if spans[index].range == name.range
            && let Some(capture) = capture_of(spans, &spans[index], name)
        {
            paint(&mut spans[index], capture);
        }
    }
}

/// Returns `None` to keep the colour that the query gave to `span`.
fn capture_of(spans: &[Span], span: &Span, name: &KnownName) -> Option<&'static str> {
    let is_declaration = name.definition.as_ref() == Some(&name.range);
    match name.kind {
        NameKind::Variable => Some("variable"),
        NameKind::Parameter => Some("variable.parameter"),
        NameKind::Constant => Some("constant"),
        // A keyword argument keeps the colour of a parameter, whatever it sets.
        NameKind::Field | NameKind::Method if span.capture == Some("variable.parameter") => None,
        NameKind::Field => Some("property"),
        NameKind::Function | NameKind::Method if span.role == Role::Function => None,
        NameKind::Function => Some("function"),
        NameKind::Method => Some("function.method"),
        NameKind::Type | NameKind::Package if is_declaration => None,
        NameKind::Type => Some("type"),
        NameKind::Package if span.capture == Some("tag") => None,
        NameKind::Package => Some("module"),
        NameKind::TypeParameter => Some("type.parameter"),
        NameKind::Label | NameKind::BuiltIn => None,
        NameKind::Defined => capture_of_definition(spans, name.definition.as_ref()?.start),
        // The query takes `a.B` in `new(a.B)` for a type.
        NameKind::MemberOfValue if span.role == Role::Type => Some("property"),
        // It is not known whether `io.EOF` is a constant, a variable or a function, but it is no field.
        NameKind::MemberOfPackage if span.role == Role::Property => Some("variable"),
        NameKind::MemberOfValue | NameKind::MemberOfPackage => None,
    }
}

fn capture_of_definition(spans: &[Span], start: usize) -> Option<&'static str> {
    let defined = spans.get(spans.partition_point(|span| span.range.end <= start))?;
    // A variable that has the name of a built-in is still coloured as a variable.
    if matches!(defined.role, Role::Type | Role::Builtin) { Some("variable") } else { defined.capture }
}

fn paint(span: &mut Span, capture: &'static str) {
    if span.capture != Some(capture) {
        span.capture = Some(capture);
        span.role = index_of(capture).map_or(Role::Plain, |index| CAPTURES[index].1);
    }
}
