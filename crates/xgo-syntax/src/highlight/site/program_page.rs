//! The page of one program.

use std::ops::Range;

use super::{
    links::{CLASS_NAME, Definition, Line, Links, Uses},
    navigation::Navigation,
    outline::EntryId,
    source::Source,
};
use crate::{
    highlight::{
        html::{text, words},
        page::Page,
    },
    messages::pages,
};

pub(super) struct ProgramPage<'a> {
    pub(super) navigation: Navigation<'a>,
    pub(super) source: &'a Source,
    pub(super) links: &'a Links,
    /// The entry of each source.
    pub(super) entries: &'a [EntryId],
}

impl ProgramPage<'_> {
    pub(super) fn to_html(&self) -> String {
        let (navigation, listing) = (&self.navigation, &self.source.listing);
        let show_uses = words(&pages::show_uses(), navigation.locale);
        let mut boxes = String::new();
        let code = listing.code(&self.source.spans, |name| {
            if let Some(&definition) = self.links.definitions.get(name) {
                return Some(format!("href=\"{}\"", self.address_of(definition)));
            }
            boxes += &self.uses_box(name, self.links.uses.get(name)?);
            Some(format!("href=\"#{}\" class=\"defined\" title=\"{show_uses}\"", box_id(name)))
        });

        let mut shortcuts = navigation.short_pager() + &listing.link_to_errors("") + &listing.link_to_symbols();
        shortcuts += &navigation.link_to_files();
        if let Some(uses) = self.links.uses.get(&CLASS_NAME) {
            let label = words(&pages::uses_of_class(uses.count()), navigation.locale);
            shortcuts += &format!("<a href=\"#{}\">{label}</a>\n", box_id(&CLASS_NAME));
            boxes += &self.uses_box(&CLASS_NAME, uses);
        }
        let (files, symbols) = (navigation.sibling_list(), listing.symbol_list());
        let page = Page {
            locale: navigation.locale,
            title: &navigation.title(),
            heading: &navigation.heading(),
            shortcuts: &shortcuts,
            main: &(code + &navigation.pager()),
            side: &format!("<div class=\"side\">\n{files}{symbols}</div>\n{boxes}"),
            lines: listing.lines.count(),
            extra_style: concat!(include_str!("site.css"), include_str!("program_page.css")),
        };
        page.to_html()
    }

    fn address_of(&self, definition: Definition) -> String {
        match definition {
            Definition::Class(source) => self.navigation.address_of(self.entries[source.0]),
            Definition::Line(line) => self.address_of_line(line),
        }
    }

    fn address_of_line(&self, Line { source, number }: Line) -> String {
        if self.entries[source.0] == self.navigation.here {
            return format!("#L{number}");
        }
        format!("{}#L{number}", self.navigation.address_of(self.entries[source.0]))
    }

    /// The style sheet shows this box only while the address points at it.
    fn uses_box(&self, name: &Range<usize>, uses: &Uses) -> String {
        let locale = self.navigation.locale;
        let title = if *name == CLASS_NAME {
            pages::uses_of_class(uses.count())
        } else {
            pages::uses_of(uses.count(), &self.source.listing.text[name.clone()])
        };
        let by_file = uses.lines.chunk_by(|one, next| one.source == next.source);
        let mut items = String::from_iter(by_file.map(|lines| self.uses_in_file(lines)));
        if uses.unlisted > 0 {
            items += &format!("<li>{}</li>\n", words(&pages::unlisted_uses(uses.unlisted), locale));
        }
        format!(
            "<aside id=\"{}\" tabindex=\"-1\">\n<h2><a href=\"#L{}\">{}</a> {}</h2>\n<ul>\n{items}</ul>\n</aside>\n",
            box_id(name),
            self.source.listing.lines.line_number(name.start),
            words(&pages::close(), locale),
            words(&title, locale),
        )
    }

    fn uses_in_file(&self, uses: &[Line]) -> String {
        let mut item = format!("<li>{}:", text(&self.navigation.short_path(self.entries[uses[0].source.0])));
        for same_line in uses.chunk_by(|one, next| one == next) {
            item += &format!(" <a href=\"{}\">{}</a>", self.address_of_line(same_line[0]), same_line[0].number);
            if same_line.len() > 1 {
                item += &format!("<small>×{}</small>", same_line.len());
            }
        }
        item + "</li>\n"
    }
}

fn box_id(name: &Range<usize>) -> String {
    if *name == CLASS_NAME { "uses".into() } else { format!("uses-{}", name.start) }
}
