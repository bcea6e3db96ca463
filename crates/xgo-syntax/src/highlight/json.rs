//! Spans as JSON, for other tools.

use serde::Serialize;

use super::span;

#[derive(Serialize)]
struct Span {
    start_byte: usize,
    end_byte: usize,
    capture: Option<&'static str>,
}

#[derive(Serialize)]
struct Report {
    spans: Vec<Span>,
}

pub(super) fn render(spans: &[span::Span]) -> String {
    let spans = spans.iter().map(|it| Span { start_byte: it.range.start, end_byte: it.range.end, capture: it.capture });
    serde_json::to_string(&Report { spans: spans.collect() }).expect("numbers and strings always serialize")
}
