//! Source text as HTML, with the `pl-*` classes of GitHub's style sheets.

use html_escape::encode_quoted_attribute as escape;

use super::{for_each_piece, spans, theme::Role};
use crate::{Error, Language, printable};

fn push_piece(html: &mut String, role: Role, piece: &str) {
    match role.class() {
        Some(class) => html.extend(["<span class=\"", class, "\">", &escape(piece), "</span>"]),
        None => html.push_str(&escape(piece)),
    }
}

fn code_block(language: &Language, code: &str) -> String {
    format!("<div class=\"highlight highlight-source-{}\"><pre><code>{code}</code></pre></div>\n", language.name())
}

/// A block to put in a page that has styles for the classes.
pub fn html_fragment(language: &Language, text: &str) -> Result<String, Error> {
    let mut code = String::new();
    for_each_piece(&spans(language, text)?, text, |role, piece, line_end| {
        push_piece(&mut code, role, piece);
        code.extend((!line_end.is_empty()).then_some('\n'));
    });
    Ok(code_block(language, &code))
}

/// A page that needs no other file and no script, with light and dark themes, line numbers and `#L12` links.
pub fn html_page(language: &Language, text: &str, title: &str) -> Result<String, Error> {
    let mut code = String::new();
    let mut lines = 0_usize;
    let mut in_line = false;
    for_each_piece(&spans(language, text)?, text, |role, piece, line_end| {
        if !in_line {
            lines += 1;
            // The style sheet draws the number, so that a copy leaves it out.
            code += &format!(r##"<span class="line" id="L{lines}"><a href="#L{lines}" data-line="{lines}"></a>"##);
        }
        push_piece(&mut code, role, piece);
        in_line = line_end.is_empty();
        if !in_line {
            code.push_str("\n</span>");
        }
    });
    if in_line {
        code.push_str("</span>");
    }
    Ok(format!(
        include_str!("page.html"),
        title = escape(&printable(title)),
        style = include_str!("page.css"),
        digits = lines.to_string().len(),
        code = code_block(language, &code),
    ))
}
