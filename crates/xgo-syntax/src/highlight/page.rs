//! A whole HTML page.

use super::{html::text, listing::Listing, span::Span};
use crate::{messages::Locale, resolve::KnownName, syntax::Document};

/// The parts of a page. All but the title are HTML.
pub(super) struct Page<'a> {
    pub(super) locale: Locale,
    pub(super) title: &'a str,
    /// It stays at the top of the window.
    pub(super) heading: &'a str,
    /// The links in the row below the heading.
    pub(super) shortcuts: &'a str,
    pub(super) main: &'a str,
    pub(super) side: &'a str,
    pub(super) lines: usize,
    pub(super) extra_style: &'a str,
}

impl Page<'_> {
    pub(super) fn to_html(&self) -> String {
        let shortcuts = match self.shortcuts {
            "" => String::new(),
            links => format!("<p class=\"shortcuts\">\n{links}</p>\n"),
        };
        format!(
            include_str!("page.html"),
            language = self.locale.tag(),
            title = text(self.title),
            style = include_str!("page.css"),
            extra_style = self.extra_style,
            digits = self.lines.to_string().len(),
            heading = self.heading,
            shortcuts = shortcuts,
            main = self.main,
            side = self.side,
        )
    }
}

/// The page of one document, whose names link to their definitions in it.
pub(super) fn standalone(
    document: &Document,
    spans: &[Span],
    names: &[KnownName],
    title: &str,
    locale: Locale,
) -> String {
    let listing = Listing::of(document, locale);
    let code = listing.code(spans, |name| {
        let known = &names[names.binary_search_by_key(&name.start, |known| known.range.start).ok()?];
        let definition = known.definition.as_ref()?;
        if known.range != *name || definition == name {
            return None;
        }
        Some(format!("href=\"#L{}\"", listing.lines.line_number(definition.start)))
    });
    let page = Page {
        locale,
        title,
        heading: &text(title),
        shortcuts: &(listing.link_to_errors("") + &listing.link_to_symbols()),
        main: &code,
        side: &listing.symbol_list(),
        lines: listing.lines.count(),
        extra_style: "",
    };
    page.to_html()
}
