//! The parts of a page that tell the reader where they are, and lead to the other pages.

use super::outline::{EntryId, Outline};
use crate::{
    highlight::html::{text, words},
    messages::{Locale, Message, pages},
};

/// The `id` of the list of files. No heading of a lesson gets an `id` with a capital.
pub(super) const FILES_ID: &str = "Files";
/// A page lists only this many of its neighbours, so that its size does not grow with the project.
const MOST_LISTED: usize = 20;
/// If the list is cut, it starts this far above the page itself.
const LISTED_ABOVE: usize = 3;

pub(super) struct Navigation<'a> {
    pub(super) outline: &'a Outline,
    pub(super) here: EntryId,
    pub(super) locale: Locale,
}

impl Navigation<'_> {
    /// The name of an entry in a list, as HTML.
    pub(super) fn label(&self, id: EntryId) -> String {
        let entry = &self.outline[id];
        text(&entry.name) + if entry.is_folder { "/" } else { "" }
    }

    pub(super) fn address_of(&self, id: EntryId) -> String {
        self.outline.address(self.here, id)
    }

    /// The path of an entry in the project, as plain text.
    fn path(&self, id: EntryId) -> String {
        Vec::from_iter(self.outline[id].path.iter().map(|name| name.to_string_lossy())).join("/")
    }

    /// The name of an entry, with its whole path if it is in another folder than this page.
    pub(super) fn short_path(&self, id: EntryId) -> String {
        if self.outline[id].parent == self.outline[self.here].parent {
            return self.outline[id].name.clone();
        }
        format!("/{}", self.path(id))
    }

    /// The plain text for the browser's tab.
    pub(super) fn title(&self) -> String {
        let project = self.outline.trail(self.here)[0];
        let name = &self.outline[project].name;
        if self.here == project { name.clone() } else { format!("{} - {name}", self.path(self.here)) }
    }

    /// The path of the page, in which each folder is a link.
    pub(super) fn heading(&self) -> String {
        let part = |id: EntryId| {
            let name = text(&self.outline[id].name);
            if id == self.here {
                format!("<span>{name}</span>")
            } else {
                format!("<a href=\"{}\">{name}</a>", self.address_of(id))
            }
        };
        Vec::from_iter(self.outline.trail(self.here).into_iter().map(part)).join(" / ")
    }

    fn neighbours(&self) -> impl Iterator<Item = (&'static str, Message, EntryId)> {
        let previous = self.outline.previous(self.here).map(|id| ("prev", pages::previous(), id));
        let next = self.outline.next(self.here).map(|id| ("next", pages::next(), id));
        previous.into_iter().chain(next)
    }

    /// Short links to the previous and the next page, for the top of this one.
    pub(super) fn short_pager(&self) -> String {
        let link = |(relation, label, id)| {
            format!("<a href=\"{}\" rel=\"{relation}\">{}</a>\n", self.address_of(id), words(&label, self.locale))
        };
        self.neighbours().map(link).collect()
    }

    /// The same links with the names of the pages, for the bottom.
    pub(super) fn pager(&self) -> String {
        let link = |(relation, label, id)| {
            let (address, label, name) = (self.address_of(id), words(&label, self.locale), self.label(id));
            format!("<a href=\"{address}\" rel=\"{relation}\"><small>{label}</small> {name}</a>\n")
        };
        let links = String::from_iter(self.neighbours().map(link));
        if links.is_empty() {
            return links;
        }
        format!("<footer aria-label=\"{}\">\n{links}</footer>\n", words(&pages::previous_and_next(), self.locale))
    }

    pub(super) fn link_to_files(&self) -> String {
        format!("<a href=\"#{FILES_ID}\">{}</a>\n", words(&pages::files(), self.locale))
    }

    /// Lists this page among the others of its folder. The page of a program gives the list the `id` [`FILES_ID`].
    pub(super) fn sibling_list(&self) -> String {
        let Some(parent) = self.outline[self.here].parent else { return String::new() };
        let siblings = &self.outline[parent].children;
        let is_cut = siblings.len() > MOST_LISTED;
        let first =
            if is_cut { siblings.partition_point(|&id| id < self.here).saturating_sub(LISTED_ABOVE) } else { 0 };
        let mut items = String::new();
        for &id in siblings[first..].iter().take(MOST_LISTED) {
            let current = if id == self.here { " aria-current=\"page\"" } else { "" };
            items += &format!("<li><a href=\"{}\"{current}>{}</a></li>\n", self.address_of(id), self.label(id));
        }
        if is_cut {
            let label = words(&pages::all_entries(siblings.len()), self.locale);
            items +=
                &format!("<li><a href=\"{}#{FILES_ID}\" class=\"all\">{label}</a></li>\n", self.address_of(parent));
        }
        let id = if self.outline[self.here].is_folder { String::new() } else { format!(" id=\"{FILES_ID}\"") };
        let (role, folder) = (words(&pages::files(), self.locale), self.label(parent));
        format!("<nav{id} aria-label=\"{role}\">\n<h2>{folder}</h2>\n<ul>\n{items}</ul>\n</nav>\n")
    }
}
