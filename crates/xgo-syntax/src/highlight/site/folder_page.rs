//! The page of one folder: its lesson, and what it holds.

use super::{
    navigation::{FILES_ID, Navigation},
    outline::EntryId,
};
use crate::{
    highlight::{html::words, listing::Listing, page::Page},
    messages::pages,
};

const STYLE: &str = concat!(include_str!("site.css"), include_str!("folder_page.css"));

/// `lesson` is HTML, or empty. `listing_of` returns `None` for a folder.
pub(super) fn to_html<'a>(
    navigation: &Navigation<'_>,
    lesson: &str,
    listing_of: impl Fn(EntryId) -> Option<&'a Listing>,
) -> String {
    let children = &navigation.outline[navigation.here].children;
    let (mut shortcuts, mut main) = (navigation.short_pager(), String::new());
    if !lesson.is_empty() {
        main += &format!("<article>\n{lesson}</article>\n");
    }
    if !children.is_empty() {
        let items = String::from_iter(children.iter().map(|&id| item(navigation, id, listing_of(id))));
        main += &format!("<ul class=\"index\" id=\"{FILES_ID}\">\n{items}</ul>\n");
        if !lesson.is_empty() {
            shortcuts += &navigation.link_to_files();
        }
    } else if lesson.is_empty() {
        main += &format!("<p class=\"empty\">{}</p>\n", words(&pages::empty_folder(), navigation.locale));
    }
    let siblings = navigation.sibling_list();
    let page = Page {
        locale: navigation.locale,
        title: &navigation.title(),
        heading: &navigation.heading(),
        shortcuts: &shortcuts,
        main: &(main + &navigation.pager()),
        side: &if siblings.is_empty() { siblings } else { format!("<div class=\"side\">\n{siblings}</div>\n") },
        lines: 0,
        extra_style: STYLE,
    };
    page.to_html()
}

fn item(navigation: &Navigation<'_>, id: EntryId, listing: Option<&Listing>) -> String {
    let page = navigation.address_of(id);
    let mut item = format!("<li><a href=\"{page}\">{}</a>\n", navigation.label(id));
    if let Some(listing) = listing {
        item += &listing.link_to_errors(&page);
        if !listing.symbols.is_empty() {
            item += &format!("<ul>\n{}</ul>", listing.symbol_items(&page));
        }
    }
    item + "</li>\n"
}
