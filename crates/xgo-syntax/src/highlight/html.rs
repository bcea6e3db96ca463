//! Source text as HTML, with the `pl-*` classes of GitHub's style sheets.

use std::ops::Range;

use html_escape::encode_quoted_attribute as escape;

use super::{
    span::{Span, for_each_piece},
    theme::Role,
};
use crate::{
    resolve::{self, Link, Symbol},
    syntax::{Document, Language},
    text::{LineFinder, printable},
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

/// Returns a user's text as HTML on one line.
pub(super) fn text(text: &str) -> String {
    escape(&printable(text)).into()
}

/// `page` is the address of the page that has the symbols.
pub(super) fn symbol_items(symbols: &[Symbol], page: &str, lines: &LineFinder) -> String {
    let item = |symbol: &Symbol| {
        let line = lines.at(symbol.name_range.start);
        format!(
            "<li><a href=\"{page}#L{line}\" data-kind=\"{}\">{}</a></li>\n",
            text(&symbol.kind),
            text(&symbol.label)
        )
    };
    symbols.iter().map(item).collect()
}

pub(super) fn symbol_list(symbols: &[Symbol], lines: &LineFinder) -> String {
    match symbol_items(symbols, "", lines) {
        items if items.is_empty() => items,
        items => format!("<nav aria-label=\"Symbols\">\n<h2>Symbols</h2>\n<ul>\n{items}</ul>\n</nav>\n"),
    }
}

/// `link` is called for the range of each span in turn, and may return the attributes of a link.
pub(super) fn numbered_code(
    document: &Document,
    spans: &[Span],
    mut link: impl FnMut(&Range<usize>) -> Option<String>,
) -> String {
    let (mut code, mut lines, mut in_line) = (String::new(), 0_usize, false);
    for_each_piece(spans, document.text(), |span, role, piece, line_end| {
        if !in_line {
            lines += 1;
            // The style sheet draws the number, so that it is not included when the reader copies the code.
            code += &format!(r##"<span class="line" id="L{lines}"><a href="#L{lines}" data-line="{lines}"></a>"##);
        }
        match role.class().and_then(|class| Some((class, link(&span.range)?))) {
            Some((class, link)) => {
                code.extend(["<span class=\"", class, "\"><a ", &link, ">", &escape(piece), "</a></span>"])
            }
            None => push_piece(&mut code, role, piece),
        }
        in_line = line_end.is_empty();
        if !in_line {
            code.push_str("\n</span>");
        }
    });
    if in_line {
        code.push_str("</span>");
    }
    code_block(document.language(), &code)
}

/// The parts of a page. All but the title are HTML.
pub(super) struct Page<'a> {
    pub(super) title: &'a str,
    pub(super) heading: &'a str,
    pub(super) main: &'a str,
    pub(super) side: &'a str,
    pub(super) lines: usize,
    pub(super) extra_style: &'a str,
}

impl From<Page<'_>> for String {
    fn from(Page { title, heading, main, side, lines, extra_style }: Page<'_>) -> Self {
        let (title, style, digits) =
            (text(title), [include_str!("page.css"), extra_style].concat(), lines.to_string().len());
        format!(
            include_str!("page.html"),
            title = title,
            style = style,
            digits = digits,
            heading = heading,
            main = main,
            side = side
        )
    }
}

pub(super) fn page(document: &Document, spans: &[Span], links: &[Link], title: &str) -> String {
    let lines = LineFinder::new(document.text());
    let main = &numbered_code(document, spans, |name| {
        let link = &links[links.binary_search_by_key(&name.start, |link| link.name.start).ok()?];
        (link.name == *name && link.name != link.definition)
            .then(|| format!("href=\"#L{}\"", lines.at(link.definition.start)))
    });
    let side = &symbol_list(&resolve::symbols_of(document), &lines);
    Page { title, heading: &text(title), main, side, lines: lines.count(), extra_style: "" }.into()
}
