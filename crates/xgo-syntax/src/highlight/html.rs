//! Source text as HTML, with the `pl-*` classes of GitHub's style sheets.

use html_escape::encode_quoted_attribute as escape;

use super::{for_each_piece, spans};
use crate::{
    Error, Language,
    base::position::line_finder,
    machinery::analysis::{self, theme::Role},
    names::{self, Symbol},
    printable,
};

fn push_piece(html: &mut String, role: Role, piece: &str) {
    match role.class() {
        Some(class) => html.extend(["<span class=\"", class, "\">", &escape(piece), "</span>"]),
        None => html.push_str(&escape(piece)),
    }
}

fn code_block(language: &Language, code: &str) -> String {
    format!("<div class=\"highlight highlight-source-{}\"><pre><code>{code}</code></pre></div>\n", language.name())
}

/// Returns `text` as an HTML block, for a page that has styles for GitHub's `pl-*` classes.
pub fn html_fragment(language: &Language, text: &str) -> Result<String, Error> {
    let mut code = String::new();
    for_each_piece(&spans(language, text)?, text, |_, role, piece, line_end| {
        push_piece(&mut code, role, piece);
        code.extend((!line_end.is_empty()).then_some('\n'));
    });
    Ok(code_block(language, &code))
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

/// Returns `text` as a whole HTML page, which needs no other file and no script.
///
/// The page has light and dark themes, line numbers and `#L12` links. Each name links to the line that defines it, and
/// a list of the file's symbols appears beside the code.
pub fn html_page(language: &Language, text: &str, title: &str) -> Result<String, Error> {
    let (analysis, symbols) =
        rayon::join(|| analysis::of(language, Language::injected, text), || names::symbols(language, text));
    let analysis = analysis?;
    let line_of = line_finder(text);
    let mut uses = analysis.links.iter().filter(|(name, definition)| name != definition).peekable();
    let mut code = String::new();
    let mut lines = 0_usize;
    let mut in_line = false;
    for_each_piece(&analysis.spans, text, |span, role, piece, line_end| {
        if !in_line {
            lines += 1;
            // The style sheet draws the number, so that it is not included when the reader copies the code.
            code += &format!(r##"<span class="line" id="L{lines}"><a href="#L{lines}" data-line="{lines}"></a>"##);
        }
        while uses.next_if(|(name, _)| name.start < span.range.start).is_some() {}
        match (uses.next_if(|(name, _)| *name == span.range), role.class()) {
            (Some((_, definition)), Some(class)) => {
                let line = line_of(definition.start);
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
    Ok(format!(
        include_str!("page.html"),
        title = escape(&printable(title)),
        style = include_str!("page.css"),
        digits = lines.to_string().len(),
        code = code_block(language, &code),
        symbols = symbol_list(&symbols?, line_of),
    ))
}
