//! The HTML of a site's pages, and the links between them.

use std::{
    collections::{BTreeMap, HashMap},
    ops::Range,
    path::{Path, PathBuf},
    sync::Arc,
};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};

use crate::{
    highlight::{
        html::{self, Page, text},
        span::Span,
    },
    resolve::{File, Package, Symbol},
    text::LineFinder,
};

pub(super) const INDEX: &str = "index.html";
/// A page lists only this many files, so that its size does not grow with the project. The index lists them all.
const MOST_LISTED: usize = 30;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_');

pub(super) struct Source {
    /// The paths of the file in the project, and of its page in the site.
    pub(super) path: PathBuf,
    pub(super) page: PathBuf,
    pub(super) file: Arc<File>,
    spans: Vec<Span>,
    symbols: Vec<Symbol>,
    lines: LineFinder,
}

impl Source {
    pub(super) fn new(path: &Path, file: Arc<File>, spans: Vec<Span>, symbols: Vec<Symbol>) -> Self {
        let mut page = path.as_os_str().to_owned();
        // A script may be named `index`.
        page.push(if page.eq_ignore_ascii_case("index") { ".source.html" } else { ".html" });
        Self {
            path: path.into(),
            page: page.into(),
            lines: LineFinder::new(file.document().text()),
            file,
            spans,
            symbols,
        }
    }

    fn title(&self) -> String {
        Vec::from_iter(self.path.iter().map(|part| part.to_string_lossy())).join("/")
    }
}

/// The address of the page `to`, as the page `from` must write it.
fn address(from: &Path, to: &Path) -> String {
    let folder = from.parent().unwrap_or(from);
    let shared = folder.iter().zip(to).take_while(|(one, other)| one == other).count();
    let down = to.iter().skip(shared).map(|part| percent_encode(part.as_encoded_bytes(), ESCAPED).to_string());
    Vec::from_iter(folder.iter().skip(shared).map(|_| "..".to_owned()).chain(down)).join("/")
}

/// The links of one file. Files are given by their indexes in the site.
#[derive(Default, Clone)]
pub(super) struct Links {
    /// For each name that is used, the file and the line of its definition. A class has no line.
    definitions: HashMap<Range<usize>, (usize, Option<usize>)>,
    /// For the start and end of each definition, the files and lines that use it.
    uses: BTreeMap<(usize, usize), Vec<(usize, usize)>>,
}

pub(super) struct Site<'a> {
    pub(super) name: &'a str,
    pub(super) sources: &'a [Source],
}

impl Site<'_> {
    /// Returns the links of each file of a package. Those files follow each other in the site, from `first` on.
    pub(super) fn links(&self, first: usize, package: &Package) -> Vec<Links> {
        let mut all = vec![Links::default(); package.files().len()];
        for user in 0..all.len() {
            for (name, place) in package.links(user).filter(|(name, place)| (place.file, &place.range) != (user, name))
            {
                let line =
                    (!place.range.is_empty()).then(|| self.sources[first + place.file].lines.at(place.range.start));
                let used = (first + user, self.sources[first + user].lines.at(name.start));
                all[user].definitions.insert(name, (first + place.file, line));
                let uses = all[place.file].uses.entry((place.range.start, place.range.end)).or_default();
                uses.extend((uses.last() != Some(&used)).then_some(used));
            }
        }
        all
    }

    fn address(&self, from: usize, to: usize) -> String {
        if from == to { String::new() } else { address(&self.sources[from].page, &self.sources[to].page) }
    }

    /// The style sheet shows this box only while the address points at it.
    fn uses_box(&self, index: usize, name: Range<usize>, uses: &[(usize, usize)]) -> String {
        let source = &self.sources[index];
        let written = if name.is_empty() { source.file.name() } else { &source.file.document().text()[name.clone()] };
        let item = |uses: &[(usize, usize)]| {
            let (user, page) = (uses[0].0, self.address(index, uses[0].0));
            let lines =
                String::from_iter(uses.iter().map(|(_, line)| format!(" <a href=\"{page}#L{line}\">{line}</a>")));
            format!("<li>{}:{lines}</li>\n", text(self.sources[user].file.name()))
        };
        format!(
            "<aside id=\"{}\" tabindex=\"-1\">\n<h2>Uses of {} <a href=\"#L{}\">Close</a></h2>\n<ul>\n{}</ul>\n</aside>\n",
            box_id(&name),
            text(written),
            source.lines.at(name.start),
            String::from_iter(uses.chunk_by(|one, other| one.0 == other.0).map(item)),
        )
    }

    fn file_list(&self, index: usize, home: &str) -> String {
        let first = index.saturating_sub(3).min(self.sources.len().saturating_sub(MOST_LISTED));
        let item = |(other, source): (usize, &Source)| {
            let current = if other == index { " aria-current=\"page\"" } else { "" };
            let page = address(&self.sources[index].page, &source.page);
            format!("<li><a href=\"{page}\"{current}>{}</a></li>\n", text(&source.title()))
        };
        let mut items = String::from_iter(self.sources.iter().enumerate().skip(first).take(MOST_LISTED).map(item));
        if self.sources.len() > MOST_LISTED {
            items += &format!("<li><a href=\"{home}\">All {} files</a></li>\n", self.sources.len());
        }
        format!("<nav id=\"files\" aria-label=\"Files\">\n<h2>Files</h2>\n<ul>\n{items}</ul>\n</nav>\n")
    }

    pub(super) fn page(&self, index: usize, links: &Links) -> String {
        let source = &self.sources[index];
        let (document, title, home) = (source.file.document(), source.title(), address(&source.page, Path::new(INDEX)));
        let mut shown = Vec::new();
        let code = html::numbered_code(document, &source.spans, |name| match links.definitions.get(name) {
            Some(&(file, Some(line))) => Some(format!("href=\"{}#L{line}\"", self.address(index, file))),
            Some(&(file, None)) => Some(format!("href=\"{}\"", address(&source.page, &self.sources[file].page))),
            None => links.uses.contains_key(&(name.start, name.end)).then(|| {
                shown.push(name.clone());
                format!("href=\"#{}\" class=\"defined\" title=\"Show the uses\"", box_id(name))
            }),
        });
        let mut heading = format!("<a href=\"{home}\">{}</a> / {}", text(self.name), text(&title));
        // An empty file has no line that the box could go back to.
        if links.uses.contains_key(&(0, 0)) && !document.text().is_empty() {
            heading += &format!(" <a href=\"#{}\">(uses)</a>", box_id(&(0..0)));
            shown.push(0..0);
        }
        heading += " <a href=\"#files\" class=\"skip\">Skip to the list of files</a>";
        let boxes =
            shown.into_iter().map(|name| self.uses_box(index, name.clone(), &links.uses[&(name.start, name.end)]));
        let lists = html::symbol_list(&source.symbols, &source.lines) + &self.file_list(index, &home);
        let side = format!("<div class=\"side\">\n{lists}</div>\n{}", String::from_iter(boxes));
        Page {
            title: &format!("{title} - {}", self.name),
            heading: &heading,
            main: &code,
            side: &side,
            lines: source.lines.count(),
            extra_style: STYLE,
        }
        .into()
    }

    pub(super) fn index(&self) -> String {
        let item = |source: &Source| {
            let page = address(Path::new(INDEX), &source.page);
            let symbols = html::symbol_items(&source.symbols, &page, &source.lines);
            format!("<li><a href=\"{page}\">{}</a>\n<ul>\n{symbols}</ul></li>\n", text(&source.title()))
        };
        let main = format!("<ul class=\"index\">\n{}</ul>\n", String::from_iter(self.sources.iter().map(item)));
        Page { title: self.name, heading: &text(self.name), main: &main, side: "", lines: 0, extra_style: STYLE }.into()
    }
}

const STYLE: &str = include_str!("site.css");

fn box_id(name: &Range<usize>) -> String {
    if name.is_empty() { "uses".into() } else { format!("uses-{}", name.start) }
}
