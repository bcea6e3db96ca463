//! Gives each use of a name the colour of its definition.

use super::{
    captures::Span,
    facts::Definition,
    scopes::Link,
    theme::{Role, role_of},
};

fn span_at(spans: &[Span], offset: usize) -> usize {
    spans.partition_point(|span| span.range.end <= offset).min(spans.len() - 1)
}

fn paint(span: &mut Span, capture: &'static str) {
    if span.capture != Some(capture) {
        (span.capture, span.role) = (Some(capture), role_of(capture));
    }
}

/// Returns `None` to keep the colour that the query gave.
fn capture_of_use(spans: &[Span], used: &Span, link: &Link) -> Option<&'static str> {
    match (link.kind, used.capture?) {
        (Definition::Value, _) => {
            let defined = &spans[span_at(spans, link.definition.start)];
            // A variable that has the name of a builtin is still coloured as a variable.
            if matches!(defined.role, Role::Type | Role::Builtin) { Some("variable") } else { defined.capture }
        }
        (Definition::Function, "function.builtin") => Some("function.call"),
        (Definition::Function, _) => (used.role != Role::Function).then_some("function"),
        (Definition::Type, _) => (link.name != link.definition).then_some("type"),
        (Definition::TypeParameter, _) => Some("type.parameter"),
        (Definition::Package, _) => (link.name != link.definition).then_some("module"),
        (Definition::Label, _) => None,
    }
}

/// Recolours the spans. Also removes the links of names that are fields, such as the first `x` of `Point{x: x}`.
pub(super) fn apply(spans: &mut [Span], links: &mut Vec<Link>, text: &str) {
    let mut index = 0;
    links.retain(|link| {
        while spans[index].range.end <= link.name.start {
            index += 1;
        }
        if spans[index].role == Role::Property {
            return false;
        }
        if spans[index].range == link.name
            && let Some(capture) = capture_of_use(spans, &spans[index], link)
        {
            paint(&mut spans[index], capture);
        }
        // This file does not show whether `io.EOF` is a constant, a variable or a function, but it is not a field.
        if link.kind != Definition::Value
            && let [_, dot, member, ..] = &mut spans[index..]
            && &text[dot.range.clone()] == "."
            && member.role == Role::Property
        {
            paint(member, "variable");
        }
        true
    });
}
