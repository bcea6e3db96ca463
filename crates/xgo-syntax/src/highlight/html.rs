//! Source text as HTML, with the `pl-*` classes of GitHub's style sheets.

use html_escape::encode_quoted_attribute as escape;

use super::{
    span::{Span, for_each_piece},
    theme::Role,
};
use crate::{
    messages::{Locale, Message},
    syntax::{Document, Language},
    text::printable,
};

pub(super) fn push_piece(html: &mut String, role: Role, piece: &str) {
    match role.class() {
        // GitHub's style sheets give an escape no colour, except that of the string around it.
        Some(class) if role == Role::Escape => {
            html.extend(["<span class=\"pl-s\"><span class=\"", class, "\">", &escape(piece), "</span></span>"]);
        }
        Some(class) => html.extend(["<span class=\"", class, "\">", &escape(piece), "</span>"]),
        None => html.push_str(&escape(piece)),
    }
}

pub(super) fn code_block(language: &Language, code: &str) -> String {
    format!("<div class=\"highlight highlight-source-{}\"><pre><code>{code}</code></pre></div>\n", language.name())
}

pub(super) fn fragment(document: &Document, spans: &[Span]) -> String {
    let mut code = String::new();
    for_each_piece(spans, document.text(), |_, role, piece, line_end| {
        push_piece(&mut code, role, piece);
        code.extend((!line_end.is_empty()).then_some('\n'));
    });
    code_block(document.language(), &code)
}

/// Returns a user's text as HTML on one line.
pub(super) fn text(text: &str) -> String {
    escape(&printable(text)).into()
}

/// Returns a message as HTML.
pub(super) fn words(message: &Message, locale: Locale) -> String {
    text(&message.word(locale))
}
