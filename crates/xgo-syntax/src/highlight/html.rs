//! Source text as HTML, with the `pl-*` classes of GitHub's style sheets.

use html_escape::encode_quoted_attribute as escape;

use super::{
    span::{Span, for_each_piece},
    theme::Role,
};
use crate::{
    resolve::{self, Link, Symbol},
    syntax::{Document, Language},
    text::{line_finder, printable},
};

fn push_piece(html: &mut String, role: Role, piece: &str) {
    match role.class() {
        // GitHub's style sheets give an escape no colour, except that of the string around it.
        Some(class) if role == Role::Escape => {
            html.extend(["<span class=\"pl-s\"><span class=\"", class, "\">", &escape(piece), "</span></span>"]);
        }
        Some(class) => html.extend(["<span class=\"", class, "\">", &escape(piece), "</span>"]),
        None => html.push_str(&escape(piece)),
    }
}

fn code_block(language: &Language, code: &str) -> String {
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

fn symbol_list(symbols: &[Symbol], line_of: impl Fn(usize) -> usize) -> String {
    let item = |symbol: &Symbol| {
        let (line, label) = (line_of(symbol.name_range.start), printable(&symbol.label));
        format!("<li><a href=\"#L{line}\" data-kind=\"{}\">{}</a></li>\n", escape(&symbol.kind), escape(&label))
    };
    match symbols.iter().map(item).collect::<String>() {
        items if items.is_empty() => items,
        items => format!("<nav aria-label=\"Symbols\">\n<h2>Symbols</h2>\n<ul>\n{items}</ul>\n</nav>\n"),
    }
}

pub(super) fn page(document: &Document, spans: &[Span], links: &[Link], title: &str) -> String {
    let (language, text) = (document.language(), document.text());
    let line_of = line_finder(text);
    let mut uses = links.iter().filter(|link| link.name != link.definition).peekable();
    let mut code = String::new();
    let mut lines = 0_usize;
    let mut in_line = false;
    for_each_piece(spans, text, |span, role, piece, line_end| {
        if !in_line {
            lines += 1;
            // The style sheet draws the number, so that it is not included when the reader copies the code.
            code += &format!(r##"<span class="line" id="L{lines}"><a href="#L{lines}" data-line="{lines}"></a>"##);
        }
        while uses.next_if(|link| link.name.start < span.range.start).is_some() {}
        match (uses.next_if(|link| link.name == span.range), role.class()) {
            (Some(link), Some(class)) => {
                let line = line_of(link.definition.start);
                code += &format!(r##"<span class="{class}"><a href="#L{line}">{}</a></span>"##, escape(piece));
            }
            _ => push_piece(&mut code, role, piece),
        }
        in_line = line_end.is_empty();
        if !in_line {
            code.push_str("\n</span>");
        }
    });
    if in_line {
        code.push_str("</span>");
    }
    format!(
        include_str!("page.html"),
        title = escape(&printable(title)),
        style = include_str!("page.css"),
        digits = lines.to_string().len(),
        code = code_block(language, &code),
        symbols = symbol_list(&resolve::symbols_of(document), line_of),
    )
}
