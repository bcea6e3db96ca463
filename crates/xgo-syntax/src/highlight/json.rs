//! Spans as JSON, for other tools.

use serde::Serialize;

use crate::{Error, Language};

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

/// Returns the [`spans`](super::spans) as JSON: `{"spans":[{"start_byte":0,"end_byte":4,"capture":"keyword"}]}`.
pub fn json(language: &Language, text: &str) -> Result<String, Error> {
    let spans = super::spans(language, text)?.into_iter();
    let spans = spans.map(|it| Span { start_byte: it.range.start, end_byte: it.range.end, capture: it.capture });
    Ok(serde_json::to_string(&Report { spans: spans.collect() }).expect("numbers and strings always serialize"))
}
