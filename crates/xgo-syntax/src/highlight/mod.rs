//! Colours source text, for a terminal or as HTML.

mod html;
mod json;
mod terminal;

pub use html::{html_fragment, html_page};
pub use json::json;
pub use terminal::{plain, terminal};

pub use crate::machinery::analysis::Span;
use crate::{
    Error, Language,
    base::printable::printable_code,
    machinery::analysis::{self, theme::Role},
};

/// Splits `text` into spans that cover each byte once, in order. None of them splits a CRLF.
///
/// A name that the text defines has the colour of its definition wherever it is used.
pub fn spans(language: &Language, text: &str) -> Result<Vec<Span>, Error> {
    Ok(analysis::of(language, Language::injected, text)?.spans)
}

/// Splits each span at its line ends, and calls `write` with each printable piece and the line end after it, if any. If
/// a colour continued past a line end, a program that reads the output line by line would lose it.
fn for_each_piece(spans: &[Span], text: &str, mut write: impl FnMut(&Span, Role, &str, &str)) {
    for span in spans {
        let written = &text[span.range.clone()];
        // This is the fast path: most spans are one word or one operator.
        if written.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\t')) {
            write(span, span.role, written, "");
            continue;
        }
        for line in printable_code(written).split_inclusive('\n') {
            let (piece, line_end) = line.split_at(line.trim_end_matches(['\r', '\n']).len());
            write(span, if piece.is_empty() { Role::Plain } else { span.role }, piece, line_end);
        }
    }
}
