//! A program as a page shows it: with line numbers, links, errors and a list of symbols.

use std::ops::Range;

use html_escape::encode_quoted_attribute as escape;

use super::{
    error_notes::ErrorNotes,
    html::{code_block, push_piece, text, words},
    span::{Span, for_each_piece},
};
use crate::{
    messages::{Locale, pages},
    resolve::{self, Symbol},
    syntax::{Document, Language},
    text::LineIndex,
};

/// The `id` of the list of symbols. No heading of a lesson gets an `id` with a capital.
const SYMBOLS_ID: &str = "Symbols";

pub(super) struct Listing {
    pub(super) text: String,
    language: &'static Language,
    pub(super) lines: LineIndex,
    pub(super) symbols: Vec<Symbol>,
    errors: ErrorNotes,
    locale: Locale,
}

impl Listing {
    pub(super) fn of(document: &Document, locale: Locale) -> Self {
        let lines = LineIndex::new(document.text());
        let errors = ErrorNotes::of(document, &lines, locale);
        let symbols = resolve::symbols_of(document);
        Self { text: document.text().into(), language: document.language(), lines, symbols, errors, locale }
    }

    /// `link` is called for the range of each span in turn, and may return the attributes of a link.
    pub(super) fn code(&self, spans: &[Span], mut link: impl FnMut(&Range<usize>) -> Option<String>) -> String {
        if self.text.is_empty() {
            return format!("<p class=\"empty\" id=\"L1\">{}</p>\n", words(&pages::empty_file(), self.locale));
        }
        let (mut code, mut line, mut is_in_line) = (String::new(), 0, false);
        for_each_piece(spans, &self.text, |span, role, piece, line_end| {
            if !is_in_line {
                line += 1;
                code += &self.start_of_line(line);
            }
            if let Some(class) = role.class()
                && let Some(attributes) = link(&span.range)
            {
                // A drag that starts on the name must select text, and not carry the link away.
                code.extend(["<span class=\"", class, "\"><a ", &attributes, " draggable=\"false\">"]);
                code.extend([&escape(piece), "</a></span>"]);
            } else {
                push_piece(&mut code, role, piece);
            }
            is_in_line = line_end.is_empty();
            if !is_in_line {
                code.push_str("\n</span>");
            }
        });
        if is_in_line {
            code.push_str("</span>");
        }
        code_block(self.language, &code)
    }

    /// The style sheet draws the number and the errors, so that they are not included when the reader copies the code.
    /// The number has an element inside its link, because a browser starts no selection on a link itself.
    fn start_of_line(&self, line: usize) -> String {
        let errors = match self.errors.by_line.get(&line) {
            Some(notes) => format!(" data-errors=\"{}\"", escape(&notes.join("\n"))),
            None => String::new(),
        };
        format!(
            "<span class=\"line\" id=\"L{line}\"{errors}>\
             <a href=\"#L{line}\" tabindex=\"-1\" draggable=\"false\"><span data-line=\"{line}\"></span></a>"
        )
    }

    /// A link to the first error, which says how many there are. `page` is the address of the program's page.
    pub(super) fn link_to_errors(&self, page: &str) -> String {
        let Some(line) = self.errors.by_line.keys().next() else { return String::new() };
        let label = words(&pages::syntax_errors(self.errors.count), self.locale);
        format!("<a href=\"{page}#L{line}\" class=\"errors\">{label}</a>\n")
    }

    /// With this link, the keyboard reaches a definition without passing each name above it.
    pub(super) fn link_to_symbols(&self) -> String {
        if self.symbols.is_empty() {
            return String::new();
        }
        format!("<a href=\"#{SYMBOLS_ID}\">{}</a>\n", words(&pages::symbols(), self.locale))
    }

    /// `page` is the address of the program's page.
    pub(super) fn symbol_items(&self, page: &str) -> String {
        let item = |symbol: &Symbol| {
            let line = self.lines.line_number(symbol.name_range.start);
            let (kind, label) = (text(&symbol.kind), text(&symbol.label));
            format!("<li><a href=\"{page}#L{line}\" data-kind=\"{kind}\">{label}</a></li>\n")
        };
        self.symbols.iter().map(item).collect()
    }

    pub(super) fn symbol_list(&self) -> String {
        if self.symbols.is_empty() {
            return String::new();
        }
        let (title, items) = (words(&pages::symbols(), self.locale), self.symbol_items(""));
        format!("<nav id=\"{SYMBOLS_ID}\" aria-label=\"{title}\">\n<h2>{title}</h2>\n<ul>\n{items}</ul>\n</nav>\n")
    }
}
