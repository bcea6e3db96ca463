//! Gives each use of a name the colour of its definition.

use super::{
    span::Span,
    theme::{CAPTURES, Role, index_of},
};
use crate::resolve::{Definition, Link};

fn span_at(spans: &[Span], offset: usize) -> usize {
    spans.partition_point(|span| span.range.end <= offset).min(spans.len() - 1)
}

fn paint(span: &mut Span, capture: &'static str) {
    if span.capture != Some(capture) {
        (span.capture, span.role) = (Some(capture), index_of(capture).map_or(Role::Plain, |index| CAPTURES[index].1));
    }
}

/// Returns `None` to keep the colour that the query gave.
fn capture_of_use(spans: &[Span], used: &Span, link: &Link) -> Option<&'static str> {
    match link.kind {
        Definition::Value | Definition::Constant => {
            let defined = &spans[span_at(spans, link.definition.start)];
            // A variable that has the name of a builtin is still coloured as a variable.
            if matches!(defined.role, Role::Type | Role::Builtin) { Some("variable") } else { defined.capture }
        }
        Definition::Function => (used.role != Role::Function).then_some("function"),
        Definition::Type => (link.name != link.definition).then_some("type"),
        Definition::TypeParameter => Some("type.parameter"),
        Definition::Package => (link.name != link.definition).then_some("module"),
        Definition::Label => None,
    }
}

pub(super) fn apply(spans: &mut [Span], links: &[Link], text: &str) {
    let mut index = 0;
    for link in links {
        while spans[index].range.end <= link.name.start {
            index += 1;
        }
        if spans[index].range == link.name
            && let Some(capture) = capture_of_use(spans, &spans[index], link)
        {
            paint(&mut spans[index], capture);
        }
        if let [_, dot, member, ..] = &mut spans[index..]
            && matches!(member.role, Role::Type | Role::Property)
            && &text[dot.range.clone()] == "."
        {
            match (link.kind, member.role) {
                // The query takes `a.B` in `new(a.B)` for a type.
                (Definition::Value | Definition::Constant, _) => paint(member, "property"),
                // This file does not show whether `io.EOF` is a constant, a variable or a function, but it is no field.
                (_, Role::Property) => paint(member, "variable"),
                _ => {}
            }
        }
    }
}
